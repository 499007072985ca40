import assert from 'node:assert/strict';
import less from 'less';
import * as sass from 'sass';
import { parseCssColor } from '../../../src/color/css';
import { toHex, toHex8 } from '../../../src/color/hex';
import { assertNearHex } from '../../support/colors';
import { workspace } from '../../support/source';

/** "label=hex" for each value at the cursor; a single value has no label. */
function valuesAt(path: string, marked: string, others?) {
  const readings = workspace(path, marked, others).atCursor()?.readings ?? [];
  return readings
    .map(({ label, color }) => (readings.length > 1 ? `${label}=` : '') + toHex(color))
    .join(' ');
}

describe('Variables', () => {
  const rows: [string, string, string, Record<string, string>?][] = [
    ['a.css', ':root{--a:#111} .dark{--a:#eee} p{color:‸var(--a)}', 'default=#111111 dark=#eeeeee'],
    [
      'a.css',
      'p{color:‸var(--b)}',
      'default=#111111 dark=#eeeeee',
      { 't.css': ':root{--a:#111;--b:var(--a)} @media (prefers-color-scheme:dark){:root{--a:#eee}}' },
    ],
    ['a.css', ':root{--a:#111} [data-theme=dark]{--a:#eee} .dark p{color:‸var(--a)}', '#eeeeee'],
    ['a.css', 'p{color:‸light-dark(#111,#eee)}', 'light=#111111 dark=#eeeeee'],
    ['a.css', '.a{--c:#111} .b{--c:#222} p{color:‸var(--c)}', '.a=#111111 .b=#222222'],
    ['a.css', '.a{--c:#111} .b{--c:#222;color:‸var(--c)}', 'default=#222222 .a=#111111'],
    ['a.css', ':root{--c:#111} p{color:‸var(--c)}', '#111111', { 'b.css': ':root{--c:#222}' }],
    [
      'x/a.css',
      'p{color:‸var(--c)}',
      'x/t.css=#111111 y/t.css=#222222',
      { 'y/t.css': ':root{--c:#222}', 'x/t.css': ':root{--c:#111}' },
    ],
    ['a.css', ':root{--rgb:1, 2, 3;--o:.2} p{color:‸rgba(var(--rgb),var(--o))}', '#01020333'],
    ['a.css', ':root{--a:var(--a)} p{color:‸var(--a,var(--b,red))}', '#ff0000'],
    ['a.css', '@property --a{syntax:"<color>";initial-value:teal} p{color:‸var(--a)}', '#008080'],
    ['a.html', '<p class="‸text-gray-400">', '#333333', { 't.css': '@theme{--color-gray-400:#333}' }],
    ['a.css', ':root{--gap:4px} p{margin:‸var(--gap)}', ''],
    ['a.scss', '$a:#111; :root{--a:#{$a}} p{color:‸var(--a)}', '#111111'],
    ['a.scss', '$a:#111; p{color:‸$a} $a:#222;', '#111111'],
    ['a.scss', '$a:#111; $a:#222 !default; b{$a:#333} p{color:‸$a}', '#111111'],
    ['a.scss', '$my_a:#ccc; $my-a:darken($my-a,20%); p{color:‸$my-a}', '#999999'],
    ['a.scss', '$c:red; @mixin m($c){color:‸$c}', ''],
    ['a.scss', '$c:red; @each $c in a,b{p{color:‸$c}}', ''],
    [
      'a.scss',
      '@use "b/colors" as c; p{color:c.‸$a}',
      '#222222',
      { '_a.scss': '$a:#111;', 'b/_colors.scss': '$a:#222;' },
    ],
    ['a.scss', 'p{color:‸$a}', '#222222', { '_lib.scss': '$a:#111 !default;', '_mine.scss': '$a:#222;' }],
    ['a.scss', '$a:red; p{color:‸my-shade($a,20%)}', ''],
    ['a.less', 'p{color:‸@a} @a:#111; @a:#222;', '#222222'],
    ['a.less', '@a:@b; @b:@a; p{color:‸@a}', ''],
    [
      'res/layout/a.xml',
      '<a android:tint="‸@color/b"/>',
      'default=#111111 dark=#eeeeee',
      {
        'res/values/c.xml':
          '<resources><color name="a">#111</color><color name="b">@color/a</color></resources>',
        'res/values-night/c.xml': '<resources><color name="a">#eee</color></resources>',
      },
    ],
  ];
  for (const [path, marked, expected, others] of rows)
    it(marked, () => assert.equal(valuesAt(path, marked, others), expected));

  it('lead to their definition', () => {
    const { definition } = workspace('a.css', 'p{color:‸var(--a)}', {
      't.css': ':root{\n--b:red;\n--a:var(--b)}',
    }).atCursor()!.readings[0];
    assert.deepEqual([definition?.path, definition?.line], ['/project/t.css', 3]);
  });

  it('give up on definitions that double at each step', () => {
    const chain = Array.from(
      { length: 60 },
      (_, i) => `--a${i + 1}:color-mix(in srgb,var(--a${i}),var(--a${i}))`,
    ).join(';');
    assert.equal(valuesAt('a.css', `:root{--a0:red;${chain}} p{color:‸var(--a60)}`), '');
  });
});

describe('Color functions', () => {
  const SHARED = [
    'lighten(C, 12%)',
    'darken(C, 7.5%)',
    'saturate(C, 20%)',
    'desaturate(C, 30%)',
    'mix(C, #fe8, 30%)',
    'mix(C, white)',
    'darken(lighten(C, 3%), 9%)',
  ];
  const SASS = [
    'adjust-hue(C, -40deg)',
    'complement(C)',
    'grayscale(C)',
    'invert(C)',
    'invert(C, 30%)',
    'rgba(C, 0.4)',
    'transparentize(C, 0.2)',
    'opacify(C, 0.1)',
    'color.adjust(C, $lightness: -10%, $hue: 20deg)',
    'color.adjust(C, $red: 20, $alpha: -0.1)',
    'color.scale(C, $lightness: 30%, $saturation: -20%)',
    'color.change(C, $blue: 7, $alpha: 0.5)',
    'color.mix(C, black, $weight: 80%)',
  ];
  const LESS = [
    'spin(C, 200)',
    'greyscale(C)',
    'fade(C, 40%)',
    'fadeout(C, 20%)',
    'fadein(C, 10%)',
    'tint(C, 30%)',
    'shade(C, 30%)',
  ];

  async function compare(
    path: string,
    calls: string[],
    compile: (source: string) => string | Promise<string>,
  ) {
    for (const color of ['#1c7ed6', '#8a5a44', 'rgba(200, 30, 90, 0.6)']) {
      for (const call of calls) {
        const source = `a { color: ‸${call.replace('C', color)} }`;
        const compiled = /color: (.*);/.exec(await compile(source.replace('‸', '')))![1];
        // The compilers round some exact halves the other way.
        assertNearHex(
          toHex8(workspace(path, source).atCursor()!.readings[0].color),
          toHex8(parseCssColor(compiled)!.color),
          1,
          source,
        );
      }
    }
  }

  it('agree with the Sass compiler', () =>
    compare(
      'a.scss',
      [...SHARED, ...SASS],
      (source) => sass.compileString(`@use "sass:color"; ${source}`, { logger: sass.Logger.silent }).css,
    ));
  it('agree with the Less compiler', () =>
    compare('a.less', [...SHARED, ...LESS], async (source) => (await less.render(source)).css));
});
