import assert from 'node:assert/strict';
import { type Files, colorsIn, itReads, markedWorkspace } from '../../support/source';

const one = (text: string) => ({ 'a.tsx': text });
const INK = { 'ink.ts': `export const ink = '#123456';` };

describe('Constants in JavaScript', () => {
  itReads([
    [
      'the nearest scope wins',
      one(`const a = '#111'; function f() { const a = '#222'; return g(‸a); }`),
      '#222222',
    ],
    ['a loop variable hides a constant', one(`const a = '#111'; for (const a of b) g(‸a);`), ''],
    ['a caught error hides a constant', one(`const a = '#111'; try {} catch (a) { g(‸a); }`), ''],
    [
      "a parameter's default may not apply",
      one(`const F = ({ ink = '#111' }) => <p style={{ color: ‸ink }} />;`),
      '',
    ],
    ['a later spread wins', one(`const a = { x: '#111' }, b = { x: '#222', ...a }; g(b.‸x);`), '#111111'],
    ['a later key wins', one(`const a = { x: '#111' }, b = { ...a, x: '#222' }; g(b.‸x);`), '#222222'],
    ['an unknown spread may override', one(`const b = { x: '#222', ...load() }; g(b.‸x);`), ''],
    [
      'destructuring',
      one(`const c = { a: { b: ['#111', '#222'] } }; const { a: { b: [, ] }, a: { b: [x, y] } } = c; g(‸y);`),
      '#222222',
    ],
    ['a list with a spread', one(`const a = ['#111'], b = [...a, '#222']; g(b[1]‸);`), '#222222'],
    ['a helper that sets the opacity', one(`g(‸changeOpacity('#112233', 0.2));`), '#11223333'],
    ['an enum', one(`enum Tone { Soft = '#999' } g(Tone.‸Soft);`), '#999999'],
    ['a static field', one(`class Tone { static soft = '#999'; hard = '#000' } g(Tone.‸soft);`), '#999999'],
    ['a computed key', one(`enum K { A = 'a' } const t = { [K.A]: '#999' }; g(t.‸a);`), '#999999'],
    ['a frozen object', one(`const t = Object.freeze({ a: '#999' } as const); g(t?.‸a!);`), '#999999'],
    [
      'a function of constants',
      one("const veil = (c, a = '80') => `${c}${a}`; g(‸veil('#112233'));"),
      '#11223380',
    ],
    ['a reassigned variable', one(`let a = '#111'; export function set(b) { a = b; } g(‸a);`), ''],
    ['a reassigned member', one(`const t = { a: '#111' }; t.a = load(); g(t.‸a);`), ''],
    [
      'a variable set in each theme',
      one(`function f(isDark) { let a; if (isDark) a = '#eee'; else a = '#111'; g(‸a); }`),
      'light=#111111 dark=#eeeeee',
    ],
    [
      'a variable set under an unknown condition',
      one(`function f(on) { let a = '#111'; if (on) a = '#eee'; g(‸a); }`),
      '',
    ],
    ['a choice that cannot be known', one(`const a = on ? '#111' : '#eee'; g(‸a);`), ''],
    ['a word where no color is asked for', one(`const fruit = 'orange'; g(‸fruit);`), ''],
    ['a word where one is', one(`const fruit = 'orange'; g({ color: ‸fruit });`), '#ffa500'],
    [
      'a custom property in a constant',
      { 'a.ts': `const a = 'var(--a)'; g(‸a);`, 'a.css': ':root{--a:#123}' },
      '#112233',
    ],
    ['a cycle', one(`const a = b, b = a, c = { ...c, d: c.d }; g(‸c.d, a);`), ''],
    ['a function without end', one(`const f = (a) => f(a + a); g(‸f('#1'));`), ''],
    [
      "a Vue template's use of its script",
      { 'a.vue': `<template><p :style="{ color: ‸a }"/></template><script setup>const a = '#123'</script>` },
      '#112233',
    ],
    ...['style:color={‸a}', 'style="top: 0; color: {‸a}"', 'fill="{‸a}"'].map(
      (attribute): [string, Files, string] => [
        `Svelte's ${attribute}`,
        { 'a.svelte': `<script>const a = '#123456'</script><p ${attribute}>x</p>` },
        '#123456',
      ],
    ),
    [
      "a Svelte component's prop",
      { 'a.svelte': `<script>export let a = '#123456'</script><p style:color={‸a}>x</p>` },
      '',
    ],
  ]);

  it('leads to the property that gives the value, through imports', () => {
    const { definition } = markedWorkspace({
      'a.ts': `import { t as tones } from './index'; const { soft } = tones; g(‸soft);`,
      'index.ts': `export * from './t';`,
      't.ts': `export const t = {\n  soft: '#999',\n};`,
    }).atCursor()!.readings[0];
    assert.deepEqual([definition?.name, definition?.path, definition?.line], ['soft', '/project/t.ts', 2]);
  });

  it('takes a word in a prop as a color only where the component does', () => {
    const icon = `import { X } from 'lucide-react';`;
    assert.equal(
      colorsIn('a.jsx', `${icon} <><Badge color="red"/><X color="teal"/><Badge color="white"/></>`),
      '#008080 #ffffff',
    );
  });
});

describe('Imports', () => {
  const use = (from: string) => `import { ink } from '${from}'; g(‸ink);`;
  const manifest = (name: string, more = {}) => JSON.stringify({ name, version: '1.0.0', ...more });
  itReads([
    ['with the extension of the output', { 'a.ts': use('./ink.js'), ...INK }, '#123456'],
    ['of a file that is not there', { 'a.ts': use('./absent'), ...INK }, ''],
    ['of a library', { 'a.ts': use('ink'), ...INK }, ''],
    ['as a namespace', { 'a.ts': `import * as all from './ink'; g(all.‸ink);`, ...INK }, '#123456'],
    [
      'under another name',
      { 'a.ts': `import c from './b'; g(‸c);`, 'b.ts': `export { ink as default } from './ink';`, ...INK },
      '#123456',
    ],
    [
      'in a circle',
      { 'a.ts': use('./b'), 'b.ts': `export * from './c';`, 'c.ts': `export * from './b';` },
      '',
    ],
    [
      'from the root of its package',
      { 'x/a.ts': use('y/ink'), 'package.json': manifest('a'), 'y/ink.ts': INK['ink.ts'] },
      '#123456',
    ],
    [
      'by require',
      { 'a.js': `const { ink } = require('./b'); g(‸ink);`, 'b.js': `module.exports = { ink: '#123' };` },
      '#112233',
    ],
    ['of JSON', { 'a.js': `import t from './t.json'; g(t.‸a);`, 't.json': '{ "a": "#112233" }' }, '#112233'],
    [
      'from a base URL in an extended config',
      {
        'x/a.ts': use('ink'),
        'tsconfig.json': '{ "extends": "./base" } // c',
        'base.json': '{ "compilerOptions": { "baseUrl": "." } }',
        ...INK,
      },
      '#123456',
    ],
    [
      "by a bundler's alias",
      {
        'x/a.ts': use('#c/ink'),
        'vite.config.js': `export default { resolve: { alias: { '#c': path.resolve(__dirname, '.') } } }`,
        ...INK,
      },
      '#123456',
    ],
    [
      'from a package of the workspace',
      {
        'app/a.ts': use('@x/kit/tones'),
        'kit/package.json': manifest('@x/kit', { exports: { './tones': { import: './dist/t.js' } } }),
        'kit/src/t.ts': INK['ink.ts'],
      },
      '#123456',
    ],
  ]);
});

describe('Theme objects', () => {
  const THEMES = {
    'themes.js': `export const light = { ink: '#111' }; export const dark = { ...light, ink: '#eee' };`,
  };
  const provider = (theme: string) =>
    `import { ThemeProvider } from 'styled-components'; import { light, dark } from './themes';
     export const App = ({ on }) => <ThemeProvider theme={${theme}}/>;`;
  const STYLED = { 'a.js': 'styled.p`color: ${({ theme }) => theme.‸ink};`' };
  itReads([
    ["a provider's theme", { ...STYLED, ...THEMES, 'App.jsx': provider('light') }, '#111111'],
    [
      'one of two',
      { ...STYLED, ...THEMES, 'App.jsx': provider('on ? dark : light') },
      'light=#111111 dark=#eeeeee',
    ],
    [
      'the one that the app starts with',
      {
        ...STYLED,
        ...THEMES,
        'App.jsx': `import { useState } from 'react'; ${provider('(() => { const [own] = useState(load() ?? light); return { ...own, ...load() }; })()')}`,
      },
      '#111111',
    ],
    [
      'from a hook that reads settings',
      {
        'a.js': `import { useTheme } from './t'; g(useTheme().‸ink);`,
        't.js': `import { light } from './themes'; export function useTheme() { const accent = load(); return accent ? { ...light, ink: accent } : light; }`,
        ...THEMES,
      },
      '#111111',
    ],
    [
      'through a provider that is exported again',
      {
        ...STYLED,
        ...THEMES,
        's.js': `export { ThemeProvider } from 'styled-components';`,
        'App.jsx': provider('dark').replace('styled-components', './s'),
      },
      '#eeeeee',
    ],
    [
      "as a prop, from the project's hook",
      {
        'a.jsx': `const F = ({ theme }) => g(theme.‸ink);`,
        't.js': `import { dark } from './themes'; export const useTheme = () => dark;`,
        ...THEMES,
      },
      '#eeeeee',
    ],
    [
      'from a function that reads settings',
      {
        'a.js': `import { themeColor } from './t'; g(‸themeColor('ink'));`,
        't.js': `import { light, dark } from './themes'; export function themeColor(key) { switch (load()) { case 'sea': return light[key]; default: return dark[key]; } }`,
        ...THEMES,
      },
      '#eeeeee',
    ],
    [
      'a color kept as its two values',
      one(`const ink = { light: '#111', dark: '#eee' }; <Text color={‸ink}/>`),
      'light=#111111 dark=#eeeeee',
    ],
    [
      "the app's, and not that of a sample",
      {
        ...STYLED,
        ...THEMES,
        'A.jsx': provider('dark'),
        'z/App.jsx': provider('light')
          .replace('./themes', '../themes')
          .replace('/>;', '>{children}</ThemeProvider>;'),
      },
      '#111111',
    ],
    ['none without a provider', { ...STYLED, ...THEMES }, ''],
    ["none from a test's provider", { ...STYLED, ...THEMES, 'App.test.jsx': provider('light') }, ''],
    [
      "none from another app's",
      {
        'x/a.js': STYLED['a.js'],
        'x/package.json': '{"private":true}',
        'y/package.json': '{"private":true}',
        'y/themes.js': THEMES['themes.js'],
        'y/App.jsx': provider('light'),
      },
      '',
    ],
    [
      'through a helper',
      {
        'a.js': "const t = (key) => (p) => p.theme[key]; css`color: ${‸t('ink')}`",
        ...THEMES,
        'App.jsx': provider('dark'),
      },
      '#eeeeee',
    ],
    [
      'inside a CSS function',
      { 'a.js': "const rgb = '1, 2, 3'; css`color: ‸rgba(${rgb}, 0.2)`" },
      '#01020333',
    ],
    [
      "in a global style's variable",
      {
        'a.js': 'css`color: ‸var(--a)`',
        'g.js': "import { ink } from './ink'; createGlobalStyle`:root { --a: ${ink}; }`",
        ...INK,
      },
      '#123456',
    ],
    [
      'by the color scheme',
      one(
        `const C = { light: { a: '#111' }, dark: { a: '#eee' } }; const F = () => g(C[useScheme() ?? 'light'].‸a);`,
      ),
      'light=#111111 dark=#eeeeee',
    ],
    [
      "through the project's own context",
      {
        'a.tsx': `import { useTheme } from './t'; const F = () => { const { colors } = useTheme(); return g(colors.‸ink); };`,
        't.tsx': `import React from 'react'; import { useColorScheme } from 'react-native'; import { light, dark } from './themes';
        const ThemeContext = React.createContext(null); export const useTheme = () => React.useContext(ThemeContext);
        export const P = () => <ThemeContext.Provider value={{ colors: useColorScheme() === 'dark' ? dark : light }}/>;`,
        ...THEMES,
      },
      'light=#111111 dark=#eeeeee',
    ],
    [
      'given to a function of styles',
      one(`const styles = (c) => ({ a: { color: c.‸ink } }); styles({ ink: '#123' });`),
      '#112233',
    ],
    [
      'unless its callers differ',
      one(
        `const styles = (c) => ({ a: { color: c.‸ink } }); styles({ ink: '#123' }); styles({ ink: '#456' });`,
      ),
      '',
    ],
  ]);
});

// The values are those that @mui/material 9 gives for the same calls.
describe('MUI', () => {
  const app = (options: string, use: string) => ({
    'theme.js': `import { createTheme } from '@mui/material/styles'; import { red } from '@mui/material/colors'; export default createTheme(${options});`,
    'a.jsx': `import { Box, Button, alpha, useTheme } from '@mui/material'; const F = () => { const theme = useTheme(); return ${use}; };`,
  });
  const BLUE = `{ palette: { primary: { main: '#336699' } } }`;
  itReads([
    ['a light shade that is left out', app(BLUE, `<Box sx={{ color: '‸primary.light' }}/>`), '#5b84ad'],
    ['a dark shade that is left out', app(BLUE, `<Box bgcolor="‸primary.dark"/>`), '#23476b'],
    ['the text on it', app(BLUE, `g(theme.palette.primary.‸contrastText)`), '#ffffff'],
    ['a default', app(BLUE, `<Button color="‸error"/>`), '#d32f2f'],
    [
      'a default in the dark mode',
      app(`{ palette: { mode: 'dark' } }`, `<Box color="‸text.secondary"/>`),
      '#ffffffb3',
    ],
    [
      'a whole hue as an intent',
      app(`{ palette: { secondary: red } }`, `g(theme.palette.secondary.‸main)`),
      '#ff1744',
    ],
    [
      'both color schemes',
      app(`{ colorSchemes: { dark: true } }`, `g(theme.vars.palette.background.‸paper)`),
      'light=#ffffff dark=#121212',
    ],
    ['alpha()', app(BLUE, `g(‸alpha(\n  theme.palette.primary.main,\n  0.2,\n))`), '#33669933'],
    ['its CSS variables', app(BLUE, `<Box color="‸var(--mui-palette-primary-main)"/>`), '#336699'],
    ['nothing from options that cannot be known', app('load()', `<Box color="‸primary.main"/>`), ''],
  ]);
});

// The values are those that the libraries give.
describe('Color libraries', () => {
  const call = (from: string, code: string) => one(`import ${from}; g(‸${code});`);
  itReads([
    ['polished', call(`{ darken } from 'polished'`, `darken(0.1, '#336699')`), '#264d73'],
    ['color', call(`Color from 'color'`, `Color('#3a67a4').darken(0.3).alpha(0.2).string()`), '#29487333'],
    ['tinycolor2', call(`tiny from 'tinycolor2'`, `tiny('#3a67a4').lighten(13).toHexString()`), '#5b88c5'],
  ]);
});
