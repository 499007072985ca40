import assert from 'node:assert/strict';
import { toHex } from '../../../src/color/hex';
import { colorAt } from '../../../src/source/inspect';
import { type Files, ROOT, itReads, markedWorkspace, valuesAt } from '../../support/source';

const readingAt = (files: Files) => markedWorkspace(files).atCursor()!.readings[0];

/** Rows of one file, which is their title. */
const inFile = (name: string, rows: [string, string][]) =>
  itReads(rows.map(([text, expected]) => [text, { [name]: text }, expected]));

const PACKAGE = '{"version":"1.0.0"}';

describe('Sass', () => {
  inFile('a.scss', [
    ['$a:#111; p{color:‸$a} $a:#222;', '#111111'],
    ['$a:#111; $a:#222 !default; b{$a:#333} p{color:‸$a}', '#111111'],
    ['$my_a:#ccc; $my-a:darken($my-a,20%); p{color:‸$my-a}', '#999999'],
    ['$c:red; @mixin m($c){color:‸$c}', ''],
    ['@mixin m{color:‸$c} $c:red; $c:blue;', '#0000ff'],
    ['@mixin m($c){color:‸$c} a{@include m(red)} b{@include m(blue)}', ''],
    ['$c:red; @each $c in a,b{p{color:‸$c}}', ''],
    ['$a:red; p{color:‸my-shade($a,20%)}', ''],
    ['$a:red; @if false {p{color:‸$a}}', '#ff0000'],
    ['$a:red; @if $unknown {$a:blue} p{color:‸$a}', ''],
    ['$a:red; $b:red; @if $unknown {$a:blue} p{color:‸$b}', '#ff0000'],
    ['@function f($x){@if $x {@return red} @return blue} p{color:‸f($unknown)}', ''],
    ['@function f($x){@if $x {@error "no"} @return blue} p{color:‸f($unknown)}', '#0000ff'],
    ['$a:red; @function f($x){@return $a} b{c:f(1)} $a:blue; p{color:‸f(1)}', '#0000ff'],
    ['$a:red; p{@include unknown{color:‸$a}}', '#ff0000'],
    ['$a:red; p{--a:‸$a}', ''],
    ['$a:1, 2, 3; p{--a:‸rgba(#{$a}, .2)}', '#01020333'],
    ['$a:#111; :root{--a:#{$a}} p{color:‸var(--a)}', '#111111'],
    [':root{--a:1,2,3} $a:var(--a); p{color:‸rgba($a,.2)}', '#01020333'],
    [':root{--a:#{$unknown}} p{color:‸var(--a,red)}', ''],
  ]);
  inFile('a.sass', [
    ['$a: #111\n=m($c)\n  @if $c == $a\n    $a: blue !global\np\n  +m(#111)\n  color: ‸$a', '#0000ff'],
  ]);

  itReads([
    [
      'takes the module that is used',
      { 'a.scss': '@use "b/ink" as c; p{color:c.‸$a}', '_ink.scss': '$a:#111;', 'b/_ink.scss': '$a:#222;' },
      '#222222',
    ],
    [
      'does not see a hidden member',
      { 'a.scss': '@use "b"; p{color:b.‸$a}', '_b.scss': '@forward "c" hide $a;', '_c.scss': '$a:red;' },
      '',
    ],
    [
      'gives a partial one value for each entry',
      { '_p.scss': 'p{color:‸$a}', 'one.scss': '$a:#111; @import "p";', 'two.scss': '$a:#222; @import "p";' },
      'one.scss=#111111 two.scss=#222222',
    ],
    [
      'gives none where entries call a mixin differently',
      {
        '_p.scss': '@mixin m($a){color:‸$a}',
        'one.scss': '@use "p"; a{@include p.m(red)}',
        'two.scss': '@use "p"; a{@include p.m(blue)}',
      },
      '',
    ],
    [
      'reads a component',
      { 'a.vue': '<style lang="scss">@use "@/ink" as *; p{color:‸$a}</style>', 'src/_ink.scss': '$a:#111;' },
      '#111111',
    ],
    [
      'finds a file on a load path',
      { 'css/a.scss': '@import "base/ink"; p{color:‸$a}', '_sass/base/_ink.scss': '$a:#111;' },
      '#111111',
    ],
    ...['kit/scss/ink', '~kit/scss/ink', 'pkg:kit'].map((url): [string, Files, string] => [
      `imports ${url}`,
      {
        'a.scss': `$b:#111; @import "${url}"; p{color:‸$a}`,
        'node_modules/kit/package.json': '{"sass":"scss/_ink.scss"}',
        'node_modules/kit/scss/_ink.scss': '$b:red !default; $a:$b;',
      },
      '#111111',
    ]),
    [
      'offers what a loop writes out',
      { 'a.css': 'p{color:‸var(--x-b)}', 't.scss': ':root{@each $n,$c in (a:red,b:blue){--x-#{$n}:#{$c}}}' },
      '#0000ff',
    ],
    [
      'offers what mixins write out under each selector',
      {
        'a.css': 'p{color:‸var(--a)}',
        '_m.scss': '@mixin m($c){--a:#{$c}}',
        't.scss': '@use "m"; :root{@include m.m(#111)} .dark{@include m.m(#eee)}',
      },
      'default=#111111 dark=#eeeeee',
    ],
    [
      'offers what a configured library writes out',
      {
        'a.css': 'p{color:‸var(--a)}',
        't.scss': '@use "kit" with ($a:#111);',
        'node_modules/kit/_index.scss': '$a:red !default; :root{--a:#{$a}}',
      },
      '#111111',
    ],
    [
      'does not choose between two definitions',
      { 'a.scss': 'p{color:‸$a}', '_b.scss': '$a:#111;', '_c.scss': '$a:#222;' },
      '',
    ],
    [
      'takes nothing from an unrelated package',
      {
        'x/a.scss': 'p{color:‸$a}',
        'x/package.json': PACKAGE,
        'y/_b.scss': '$a:#111;',
        'y/package.json': PACKAGE,
      },
      '',
    ],
    [
      'does not guess what a missing import may define',
      { 'a.scss': '@import "gone"; p{color:‸$a}', '_b.scss': '$a:#111;' },
      '',
    ],
  ]);
});

describe('Less', () => {
  inFile('a.less', [
    ['p{color:‸@a} @a:#111; @a:#222;', '#222222'],
    ['@a:@b; @b:@a; p{color:‸@a}', ''],
    ['@a:red; .m(){color:‸@a}', '#ff0000'],
    ['@a:red; .m(@a){color:‸@a}', ''],
    ['@a:red; .m(@x;@y){} p{.m(1; ‸@a);}', '#ff0000'],
    ['@a:red; .m() when (@unknown){@a:blue} p{.m(); color:‸@a}', ''],
    ['@a:~`script()`; p{color:‸@a}', ''],
    ['@tones:{ink:#111; @b:red}; p{color:‸@tones[ink]}', '#111111'],
    ['@a:#111; .m(){--a:@a} :root{--a:red; .m();} p{color:‸var(--a)}', '#111111'],
  ]);
  itReads([
    [
      'gives a partial the variables of its entry',
      { 'p.less': '@a:red; p{color:‸@a}', 'a.less': '@import (reference) "p"; @a:#111;' },
      '#111111',
    ],
  ]);
});

describe('A value of Sass or Less', () => {
  const guesses: [string, Files, boolean][] = [
    [
      'injected',
      { 'a.scss': 'p{color:‸$b}', '_lib.scss': '$a:red !default; $b:$a !default;', '_mine.scss': '$a:#111;' },
      true,
    ],
    ['injected into Less', { 'a.less': 'p{color:‸@a}', 'b.less': '@b:#111; @a:@b;' }, true],
    ['set before a missing import', { 'a.scss': '$a:#111; @import "gone"; $b:$a; p{color:‸$b}' }, true],
    [
      'a default after a missing import',
      { 'a.scss': '@import "gone"; $a:#111 !default; p{color:‸$a}' },
      true,
    ],
    ['set after a missing import', { 'a.scss': '@import "gone"; $a:#111; p{color:‸$a}' }, false],
    ['next to a missing module', { 'a.scss': '@use "gone"; $a:#111 !default; p{color:‸$a}' }, false],
    ['set before a missing import of Less', { 'a.less': '@a:#111; @import "gone"; p{color:‸@a}' }, true],
    ['set after a missing import of Less', { 'a.less': '@import "gone"; @a:#111; p{color:‸@a}' }, false],
  ];
  for (const [title, files, isGuess] of guesses)
    it(`is ${isGuess ? 'a guess' : 'sure'} if it is ${title}`, () => {
      const { color, guessed } = readingAt(files);
      assert.deepEqual([toHex(color), guessed], ['#111111', isGuess]);
    });

  it('leads to the definition in effect', () => {
    const { definition } = readingAt({
      'a.scss': '@use "t" with (\n$a: red);\np{color:t.‸$a}',
      '_t.scss': '$a:blue !default;',
    });
    assert.deepEqual([definition?.path, definition?.line], [`${ROOT}/a.scss`, 2]);
  });

  it('follows a change to a file that was imported', () => {
    const { project, file, text } = markedWorkspace({
      'a.scss': '@use "t"; p{color:t.‸$a}',
      '_t.scss': '$a:red;',
    });
    const read = () => toHex(colorAt(project, file, text.indexOf('$a'))!.readings[0].color);
    assert.equal(read(), '#ff0000');
    project.open({ path: `${ROOT}/_t.scss`, text: '$a:blue;' });
    assert.equal(read(), '#0000ff');
  });

  const endless: [string, string][] = [
    ['a.scss', '@function f($x){@return f($x + 1)} p{color:‸f(1)}'],
    ['a.scss', '$a:red; @while true {$a:($a, $a)} p{color:‸$a}'],
    ['a.scss', '$a:red; @while true {@while true {$a:blue}} p{color:‸$a}'],
    ['a.scss', `$a:${'('.repeat(5000)}red; p{color:‸$a}`],
    ['a.scss', `$a:1${'/1'.repeat(20_000)}; p{color:‸$a}`],
    ['a.less', '.m(@i){.m(@i + 1); color:‸@i} .m(1);'],
  ];
  for (const [name, text] of endless)
    it(`is given up on in ${text.slice(0, 60)}`, () => assert.equal(valuesAt({ [name]: text }), ''));
});
