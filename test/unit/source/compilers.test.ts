// Random programs, read by Huescope and compiled by Sass and Less.
import assert from 'node:assert/strict';
import path from 'node:path';
import less from 'less';
import * as sass from 'sass';
import { parseCssColor } from '../../../src/color/css';
import { toHex8 } from '../../../src/color/hex';
import { colorAt } from '../../../src/source/inspect';
import { assertNearHex } from '../../support/colors';
import { scratch, vectors } from '../../support/files';
import { randomNumbers } from '../../support/random';
import { type Files, markedWorkspace, workspace } from '../../support/source';

/** Each `<rule>` is replaced by one of its alternatives. Past some depth only the first, which must end, is taken. */
type Grammar = Record<string, string[] | ((random: () => number) => string)>;

function generator(grammar: Grammar, seed: number) {
  const random = randomNumbers(seed);
  let uses = 0;
  const expand = (text: string, depth = 0): string =>
    text.replace(/<(\w+)>/g, (_, name) => {
      if (name === 'n') return String(uses++);
      const rule = grammar[name];
      if (typeof rule === 'function') return rule(random);
      return expand(rule[depth > 4 ? 0 : Math.floor(random() * rule.length)], depth + 1);
    });
  return expand;
}

const upTo = (most: number) => (random: () => number) => String(Math.floor(random() * (most + 1)));

const TERMS: Grammar = {
  hex: (random) =>
    `#${Math.floor(random() * 2 ** 24)
      .toString(16)
      .padStart(6, '0')}`,
  byte: upTo(255),
  hue: upTo(359),
  p: upTo(100),
  d: upTo(9),
  literal: [
    '<hex>',
    '<hex>',
    '<hex>',
    'teal',
    'white',
    '#888',
    'rgba(<byte>, <byte>, <byte>, 0.<d>5)',
    'hsl(<hue>, <p>%, <p>%)',
    'rgb(<byte> <byte> <byte> / <p>%)',
  ],
};

const SHARED_CALLS = [
  '<literal>',
  'lighten(<c>, <p>%)',
  'darken(<c>, <d>.5%)',
  'saturate(<c>, <p>%)',
  'desaturate(<c>, <p>%)',
  'mix(<c>, <c>, <p>%)',
  'mix(<c>, <c>)',
  'rgb(red(<c>), green(<c>), blue(<c>))',
  'hsla(hue(<c>), saturation(<c>), lightness(<c>), alpha(<c>))',
];

const SASS_COLORS: Grammar = {
  ...TERMS,
  space: ['oklch', 'oklab', 'lab', 'lch', 'hsl', 'hwb', 'srgb', 'srgb-linear', 'display-p3', 'xyz'],
  modern: [
    'oklch(<p>% 0.1<d> <hue>)',
    'lab(<p>% <d> -<p>)',
    'color(display-p3 0.<d> 0.<d> 0.<d>)',
    'color.to-space(<hex>, <space>)',
  ],
  c: [
    ...SHARED_CALLS,
    'adjust-hue(<c>, -<hue>deg)',
    'complement(<c>)',
    'grayscale(<c>)',
    'invert(<c>, <p>%)',
    'rgba(<c>, 0.<d>)',
    'transparentize(<c>, 0.<d>)',
    'opacify(<c>, 0.<d>)',
    'color.adjust(<c>, $lightness: -<d>%, $hue: <hue>deg)',
    'color.adjust(<c>, $red: <byte>, $alpha: -0.<d>)',
    'color.adjust(<c>, $whiteness: <p>%)',
    'scale-color(<c>, $lightness: <p>%, $saturation: -<p>%)',
    'color.change(<c>, $blue: <byte>, $alpha: 0.5)',
    'color.mix($color2: <c>, $color1: <c>, $weight: math.div(<p>%, 2))',
    'list.nth(<c> <c> <c>, -2)',
    'map.get((a: (b: <c>)), a, b)',
    'if(<d> > <d>, <c>, <c>)',
  ],
  any: [
    '<c>',
    '<c>',
    '<c>',
    'color.mix(<hex>, <modern>, <p>%, <space>)',
    'color.mix(<literal>, <hex>, $method: oklch longer hue)',
    'color.adjust(<hex>, $lightness: <d>%, $space: oklch)',
    'color.scale(<modern>, $chroma: -<p>%, $space: lch)',
    'color.change(<modern>, $alpha: 0.<d>)',
    'color.invert(<hex>, $space: <space>)',
    'color.grayscale(<modern>)',
    'color.complement(<hex>, oklch)',
    'oklch(color.channel(<hex>, "lightness", $space: oklch) 0.05 <hue>)',
  ],
};

const LESS_COLORS: Grammar = {
  ...TERMS,
  blend: [
    'multiply',
    'screen',
    'overlay',
    'softlight',
    'hardlight',
    'difference',
    'exclusion',
    'average',
    'negation',
  ],
  c: [
    ...SHARED_CALLS,
    'spin(<c>, -<hue>)',
    'greyscale(<c>)',
    'fade(<c>, <p>%)',
    'fadeout(<c>, <p>%)',
    'fadein(<c>, <d>%, relative)',
    'lighten(<c>, <p>%, relative)',
    'tint(<c>, <p>%)',
    'shade(<c>, (<p>% / 2))',
    'contrast(<c>, <c>, <c>)',
    '<blend>(<c>, <c>)',
    'hsv(<hue>, hsvsaturation(<c>), hsvvalue(<c>))',
    'if((luma(<c>) > 30%), <c>, <c>)',
    'extract(<c> <c>, 2)',
    'rgba(<c>, 0.<d>5)',
  ],
  any: ['<c>', '<c>', '<c>', '<c> + #111', '(<c> / 2)', '<c> * 1.<d> - <d>'],
};

/** A use is a declaration with a name of its own, by which its values are found in the compiled CSS. */
const SASS_PROGRAMS: Grammar = {
  ...TERMS,
  v: ['$a', '$b', '$c-c', '$c_c'],
  c: [
    '<v>',
    '<v>',
    '<hex>',
    'mix(<v>, <hex>)',
    'pick(<v>, <hex>)',
    'pick($y: <v>, $x: <v>)',
    'kit.$k-tone',
    'kit.k-soft(<v>)',
    'map.get(map.merge($tones, (x: <v>)), <key>)',
  ],
  key: ['x', '"y"'],
  test: ['<d> > 4', '<v> == <v>', 'not ($tones == null) and red(<v>) % 2 == 0', 'map-has-key($tones, <key>)'],
  flag: ['', '', ' !default', ' !global'],
  use: ['p { use<n>-color: <c>; }'],
  plain: [
    '<use>',
    '<use>',
    '<v>: <c><flag>;',
    '<v>: <c><flag>;',
    'div { <plain> <plain> }',
    '@if <test> { <plain> } @else if <test> { <plain> } @else { <plain> }',
    '@each $key, <v> in $tones { <plain> }',
    '@for $i from 1 through 2 { <plain> }',
  ],
  s: [
    '<plain>',
    '<plain>',
    '<plain>',
    '@include paint(<c>) { <plain> }',
    '@include paint { <plain> }',
    '@import "part";',
    'nav { @import "part"; }',
  ],
};

const SASS_FILES: Files = {
  'main.scss': `@use "sass:map"; @use "kit" with ($k-base: <hex>);
    $a: <hex>; $b: <hex>; $c-c: <hex>; $tones: (y: <hex>, z: <hex>);
    @function pick($x, $y: $a) { @if red($x) > 128 { @return $x; } @return $y; }
    @mixin paint($b: $a) { <plain> @content; <plain> }
    <s> <s> <s> <s> <s> <s> <use>`,
  '_part.scss': '@use "sass:map"; @use "kit"; <plain> <plain>',
  'kit/_index.scss': '@forward "tones" as k-* hide $k-other with ($accent: <hex> !default);',
  'kit/_tones.scss': `$base: <hex> !default; $accent: <hex> !default; $other: red; $tone: mix($base, $accent);
    @function soft($c) { @return mix($c, $tone); } p { use<n>-color: $tone; }`,
};

const LESS_PROGRAMS: Grammar = {
  ...TERMS,
  v: ['@a', '@b', '@c'],
  c: ['<v>', '<v>', 'mix(<v>, <hex>)', '@@name'],
  set: ['@a: <hex>;', '@b: mix(@a, <hex>);', '@b: <hex>;', '@c: darken(@b, <d>%);', '@c: @a;'],
  use: ['p { use<n>-color: <c>; }'],
  plain: [
    '<use>',
    '<use>',
    '<set>',
    '<set>',
    'div { <plain> <plain> }',
    '& when (red(<v>) > 128) { <plain> }',
  ],
  call: [
    '.paint(<hex>);',
    '.paint(@x: <hex>; @n: <d>);',
    '#kit > .tone();',
    '.kind(<kind>, <hex>);',
    '.wrap({ <use> });',
  ],
  kind: ['light', 'dark'],
  s: ['<plain>', '<plain>', 'nav { <call> <plain> }', 'nav { <plain> <call> <use> }', '@import "part";'],
};

const LESS_FILES: Files = {
  'main.less': `@a: <hex>; @b: <hex>; @c: <hex>; @name: "b";
    .paint(@x; @n: 2) when (@n > 4) { use<n>-color: @x; <plain> }
    .paint(@x; @n: 2) when (default()) { use<n>-color: mix(@x, <v>); <plain> }
    .kind(light, @x) { use<n>-color: @x; } .kind(dark, @x) { <plain> } .wrap(@rules) { b { @rules(); } }
    #kit { .tone() { <set> <use> } }
    <s> <s> <s> <s> <s> <s> <use>`,
  'part.less': '<plain> <plain>',
};

const compileSass = (file: string) => sass.compile(file, { logger: sass.Logger.silent }).css;

async function compile(files: Files, entry: string) {
  const filename = path.join(scratch(files), entry);
  return entry.endsWith('.less')
    ? (await less.render(files[entry], { filename })).css
    : compileSass(filename);
}

/** Checks each use that the compiler reached, and counts those that have a value. */
async function compare(files: Files) {
  const [entry] = Object.keys(files);
  const compiled = new Map<string, Set<string>>();
  for (const [, name, css] of (await compile(files, entry)).matchAll(/(use\d+-color): (.*);/g))
    compiled.set(name, (compiled.get(name) ?? new Set<string>()).add(css));
  let agreed = 0;
  for (const [name, text] of Object.entries(files)) {
    const { project, file, all } = workspace(name, text, files);
    const colors = all();
    for (const { 0: written, 1: use, 2: value, index } of text.matchAll(/(use\d+-color): (.*?);/g)) {
      const [css, ...others] = compiled.get(use) ?? [];
      if (!css) continue;
      const start = index + written.indexOf(value, use.length);
      const found = colors.find(
        ({ expression }) => !expression.nested && expression.start >= start && expression.start < start + 2,
      );
      const label = `${written} in ${name} of ${files[entry].length < 5000 ? JSON.stringify(files, null, 1) : entry}`;
      if (others.length > 0) assert.equal(found, undefined, `The compiler has several values for ${label}`);
      else {
        assert.ok(found && colorAt(project, file, start + 1), `No value for ${label}`);
        assertNearHex(toHex8(found.readings[0].color), toHex8(parseCssColor(css)!.color), 1, label);
        assert.deepEqual(
          found.readings.map(({ guessed }) => guessed),
          [false],
          label,
        );
        agreed++;
      }
    }
  }
  return agreed;
}

async function compareRandom(grammar: Grammar, templates: Files, rounds: number) {
  const expand = generator(grammar, 20_261_219);
  let agreed = 0;
  for (let round = 0; round < rounds; round++)
    agreed += await compare(
      Object.fromEntries(Object.entries(templates).map(([name, text]) => [name, expand(text)])),
    );
  assert.ok(agreed >= 150, `Only ${agreed} values were compared`);
}

describe('Huescope agrees with the compiler', () => {
  const uses = 'p { use<n>-color: <any>; }\n'.repeat(400);
  const modules = '@use "sass:color"; @use "sass:list"; @use "sass:map"; @use "sass:math";';
  it('on Sass colors', () => compareRandom(SASS_COLORS, { 'main.scss': modules + uses }, 1));
  it('on Less colors', () => compareRandom(LESS_COLORS, { 'main.less': uses }, 1));
  it('on Sass programs', () => compareRandom(SASS_PROGRAMS, SASS_FILES, 50));
  it('on Less programs', () => compareRandom(LESS_PROGRAMS, LESS_FILES, 50));

  for (const { id, files, hex } of vectors('compilers.jsonl'))
    it(`on the reference case ${id}`, () =>
      assertNearHex(toHex8(markedWorkspace(files).atCursor()!.readings[0].color), hex, 1));
});
