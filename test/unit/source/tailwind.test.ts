import assert from 'node:assert/strict';
import resolveConfig from 'tailwindcss3/resolveConfig';
import flattenColorPalette from 'tailwindcss3/lib/util/flattenColorPalette';
import { parseCssColor } from '../../../src/color/css';
import { toHex } from '../../../src/color/hex';
import { colorsIn, itReads, markedWorkspace } from '../../support/source';

const manifest = (version: string, more = {}) =>
  JSON.stringify({ devDependencies: { tailwindcss: version }, ...more });
const page = (classes: string) => ({ 'a.html': `<p class="${classes}">` });
const v3 = (config: string) => ({
  'package.json': manifest('^3.4.0'),
  'tailwind.config.js': `module.exports = ${config}`,
});
const v4 = (css: string) => ({
  'package.json': manifest('^4.1.0'),
  'app.css': `@import "tailwindcss";\n${css}`,
});

describe('Tailwind 3', () => {
  const CONFIGS = [
    {
      theme: { extend: { colors: { gray: { 600: '#123' }, sea: { DEFAULT: '#234', 'deep-end': '#345' } } } },
    },
    {
      theme: {
        colors: { sea: '#456', 'sea-deep': { end: '#567' } },
        extend: { textColor: { gray: { 600: '#678' } } },
      },
    },
    {
      theme: { backgroundColor: { sea: '#789' } },
      presets: [{ theme: { extend: { colors: { sea: '#89a', red: '#9ab' } } } }],
    },
  ];
  const NAMES = ['gray-600', 'gray-700', 'sea', 'sea-deep-end', 'red', 'red-500', 'white'];
  for (const config of CONFIGS) {
    it(`agrees with Tailwind on ${JSON.stringify(config)}`, () => {
      const { theme } = resolveConfig({ content: [], ...config });
      for (const [utility, section] of [
        ['bg', 'backgroundColor'],
        ['text', 'textColor'],
      ]) {
        for (const name of NAMES) {
          const css = (flattenColorPalette.default ?? flattenColorPalette)(theme[section])[name];
          assert.equal(
            colorsIn('a.html', `<p class="${utility}-${name}">`, v3(JSON.stringify(config))),
            css ? toHex(parseCssColor(css)!.color) : '',
            `${utility}-${name}`,
          );
        }
      }
    });
  }

  itReads([
    [
      "another of Tailwind's hues",
      {
        ...v3(`{ theme: { extend: { colors: { primary: require('tailwindcss/colors').teal } } } }`),
        ...page('‸bg-primary-500'),
      },
      '#14b8a6',
    ],
    [
      'a function of the defaults',
      { ...v3(`{ theme: { colors: ({ colors }) => ({ ink: colors.slate[900] }) } }`), ...page('‸text-ink') },
      '#0f172a',
    ],
    [
      'a function of the opacity',
      {
        ...v3('{ theme: { colors: { ink: ({ opacityValue }) => `rgba(1, 2, 3, ${opacityValue})` } } }'),
        ...page('‸text-ink/20'),
      },
      '#01020333',
    ],
    [
      'a variable in each theme',
      {
        ...v3(`{ theme: { colors: { ink: 'rgb(var(--ink) / <alpha-value>)' } } }`),
        'a.css': ':root{--ink:1 2 3} .dark{--ink:4 5 6}',
        ...page('‸text-ink'),
      },
      'default=#010203 dark=#040506',
    ],
    ['a prefix', { ...v3(`{ prefix: 'tw-' }`), ...page('‸tw-bg-black') }, '#000000'],
    ['nothing without the prefix', { ...v3(`{ prefix: 'tw-' }`), ...page('‸bg-black') }, ''],
    [
      'nothing under a preset that cannot be read',
      { ...v3(`{ presets: [require('some-kit')] }`), ...page('‸bg-gray-600') },
      '',
    ],
    [
      'nothing from colors that cannot be read',
      { ...v3(`{ theme: { extend: { colors: load() } } }`), ...page('‸bg-gray-600') },
      '',
    ],
    ["nothing for version 2's palette", { 'package.json': manifest('^2.2.0'), ...page('‸bg-green-500') }, ''],
    [
      "a page's own config",
      {
        'a.html': `<script src="https://cdn.tailwindcss.com"></script><script>tailwind.config = { theme: { extend: { colors: { ink: '#123' } } } }</script><p class="‸text-ink">`,
      },
      '#112233',
    ],
    ['the keys given to clsx', { ...v3('{}'), 'a.jsx': `clsx({ '‸bg-red-500 p-2': on })` }, '#ef4444'],
    [
      'theme() with an opacity',
      { ...v3('{}'), 'a.css': `p { color: ‸theme('colors.red.500 / 20%') }` },
      '#ef444433',
    ],
  ]);
});

describe('Tailwind 4', () =>
  itReads([
    ['a hue that is removed', { ...v4('@theme { --color-red-*: initial; }'), ...page('‸bg-red-500') }, ''],
    ['the others stay', { ...v4('@theme { --color-red-*: initial; }'), ...page('‸bg-black') }, '#000000'],
    [
      'a variable outside the theme makes no class',
      { ...v4(':root { --color-ink: #123; }'), ...page('‸bg-ink') },
      '',
    ],
    [
      'a theme in an imported file',
      { ...v4('@import "./t.css";'), 't.css': '@theme { --color-ink: #123; }', ...page('‸bg-ink') },
      '#112233',
    ],
    [
      'a default that a theme changes',
      { ...v4('.dark { --color-white: #eee; }'), ...page('‸bg-white') },
      'default=#ffffff dark=#eeeeee',
    ],
    [
      "a utility's own namespace",
      { ...v4('@theme { --color-ink: #123; --text-color-ink: #456; }'), ...page('‸text-ink') },
      '#445566',
    ],
    [
      'a legacy config',
      {
        ...v4('@config "./c.js";'),
        'c.js': `export default { theme: { extend: { colors: { ink: '#123' } } } }`,
        ...page('‸bg-ink'),
      },
      '#112233',
    ],
    [
      'a theme under a selector',
      {
        ...v4('.sea { --a: #111; @theme inline { --color-a: var(--a); } } .sea.dark { --a: #eee; }'),
        ...page('‸bg-a'),
      },
      '.sea=#111111 .sea.dark=#eeeeee',
    ],
    ['a size is no color', { ...v4('@theme { --text-tiny: 12px; }'), ...page('‸text-tiny') }, ''],
    [
      "the project's own utility",
      { ...v4('@utility text-black { color: #123; }'), ...page('hover:‸text-black') },
      '#112233',
    ],
  ]));

describe('A class', () =>
  it('leads to the variable of each theme, past the entry that names it', () => {
    const files = {
      ...v4(':root { --a: #111; }\n.dark { --a: #eee; }\n@theme inline { --color-a: var(--a); }'),
      ...page('‸bg-a'),
    };
    assert.deepEqual(
      markedWorkspace(files)
        .atCursor()!
        .readings.map(({ definition }) => definition?.line),
      [2, 3],
    );
  }));

describe('Which Tailwind', () => {
  const MONOREPO = {
    'old/package.json': manifest('^3.4.0', { dependencies: { kit: '*' } }),
    'old/tailwind.config.js': `module.exports = { theme: { extend: { colors: { ink: '#111' } } } }`,
    'new/package.json': manifest('^4.1.0'),
    'new/app.css': '@import "tailwindcss"; @theme { --color-ink: #222; }',
    'kit/package.json': '{ "name": "kit", "private": true }',
    'plain/package.json': '{ "private": true }',
  };
  const inPackage = (folder: string, name: string) => ({
    ...MONOREPO,
    [`${folder}/a.jsx`]: `<p className="‸${name}"/>`,
  });
  itReads([
    ['a package on version 3', inPackage('old', 'text-ink'), '#111111'],
    ['a package on version 4', inPackage('new', 'text-ink'), '#222222'],
    ['a library takes that of the app that uses it', inPackage('kit', 'text-ink'), '#111111'],
    ['a package without it', inPackage('plain', 'text-white'), ''],
    [
      'a page with another framework',
      { 'a.html': '<link rel="stylesheet" href="//x.test/kit.css"><p class="‸text-gray-600">' },
      '',
    ],
  ]);
});

describe("Tailwind 3 with Flowbite's plugin", () => {
  const config = v3(
    `{ theme: { extend: { colors: { red: { 500: '#123456' } } } }, plugins: [require('flowbite/plugin')] }`,
  );
  itReads([
    ['a shade that the plugin replaces', { ...config, ...page('‸text-purple-500') }, ''],
    ['a gray, which it keeps', { ...config, ...page('‸text-gray-900') }, '#111827'],
    ["the project's own shade", { ...config, ...page('‸text-red-500') }, '#123456'],
  ]);
});
