import { itReads } from '../../support/source';

const token = (value: unknown, key = '$value') => JSON.stringify({ [key]: value });

describe('Design tokens', () =>
  itReads([
    [
      'an alias of an alias',
      { 'a.json': `{ "a": ${token('‸{b}')}, "b": ${token('{c.d}')}, "c": { "d": ${token('#123')} } }` },
      '#112233',
    ],
    ['a circle', { 'a.json': `{ "a": ${token('‸{b}')}, "b": ${token('{a}')} }` }, ''],
    ['a size', { 'a.json': `{ "a": ${token('‸{b}')}, "b": ${token('4px')} }` }, ''],
    [
      "Style Dictionary's form",
      { 'a.json': `{ "a": ${token('‸{b.value}', 'value')}, "b": ${token('#123', 'value')} }` },
      '#112233',
    ],
    [
      'a pointer',
      { 'a.json': `{ "a": ${token({ $ref: '‸#/b/$value' })}, "b": ${token('#123')} }` },
      '#112233',
    ],
    [
      'HSL with alpha',
      {
        'a.tokens':
          `{ "a": ${token({ colorSpace: '‸hsl', components: [210, 50, 40], alpha: 0.2 })} }`.replace(
            '"‸hsl',
            '‸"hsl',
          ),
      },
      '#33669933',
    ],
    [
      'a file for each theme',
      {
        'a.json': `{ "a": ${token('‸{b}')} }`,
        'light.json': `{ "b": ${token('#111')} }`,
        'dark.json': `{ "b": ${token('#eee')} }`,
      },
      'light=#111111 dark=#eeeeee',
    ],
  ]));

describe('Bare channels', () =>
  itReads([
    [
      'take the function that they are used in',
      { 'a.css': ':root{--a:‸51 102 153}', 'b.css': 'p{color:rgb(var(--a) / 50%)}' },
      '#336699',
    ],
    ['are nothing where nothing tells', { 'a.css': ':root{--a:‸51 102 153}' }, ''],
  ]));

describe('The reach of a custom property', () => {
  const PRIVATE = '{ "private": true }';
  itReads([
    [
      'not from another app',
      {
        'x/package.json': PRIVATE,
        'x/a.css': 'p{color:‸var(--a)}',
        'y/package.json': PRIVATE,
        'y/t.css': ':root{--a:#111}',
      },
      '',
    ],
    [
      'from a package that is depended on',
      {
        'x/package.json': '{ "dependencies": { "y": "*" } }',
        'x/a.css': 'p{color:‸var(--a)}',
        'y/package.json': '{ "name": "y", "private": true }',
        'y/t.css': ':root{--a:#111}',
      },
      '#111111',
    ],
    [
      "not from another page's stylesheet",
      {
        'a.html': '<link rel="stylesheet" href="a.css">',
        'a.css': 'p{color:‸var(--a)}',
        'b.html': '<link rel="stylesheet" href="b.css">',
        'b.css': ':root{--a:#111}',
      },
      '',
    ],
    [
      'from the stylesheet that shares its page',
      {
        'a.html': '<link rel="stylesheet" href="t.css"><link rel="stylesheet" href="a.css">',
        'a.css': 'p{color:‸var(--a)}',
        't.css': ':root{--a:#111}',
        'u.css': ':root{--a:#222}',
      },
      '#111111',
    ],
    [
      'a file overrides what it imports',
      {
        'a.css': 'p{color:‸var(--a)}',
        'b.css': ':root{--a:#111}',
        'c.css': '@import "b.css"; :root{--a:#222}',
      },
      '#222222',
    ],
    [
      'a dark file that imports the light one is a theme',
      {
        'a.css': ':root{--a:#111} p{color:‸var(--a)}',
        'theme-light.css': '@import "a.css";',
        'theme-dark.css': '@import "theme-light.css"; :root{--a:#eee}',
      },
      'default=#111111 dark=#eeeeee',
    ],
    [
      'and leaves the light value of what it overrides',
      {
        'a.css': 'p{color:‸var(--a)}',
        'light.css': ':root{--a:#111}',
        'dark.css': '@import "light.css"; :root{--a:#eee}',
      },
      'default=#111111 dark=#eeeeee',
    ],
    [
      'from a package that a script imports',
      {
        'a.css': 'p{color:‸var(--a)}',
        'main.js': `import 'kit/t.css';`,
        'node_modules/kit/t.css': ':root{--a:#111}',
      },
      '#111111',
    ],
    [
      "not from another component's style",
      { 'a.js': 'css`color: ‸var(--a)`', 'b.jsx': `<p style={{ '--a': '#111' }}/>` },
      '',
    ],
    [
      'no fallback where a script sets it',
      { 'a.jsx': "<p style={{ '--a': ink }}/>; css`color: ‸var(--a, #111)`" },
      '',
    ],
    [
      'not from an ignored copy',
      { '.gitignore': 'dist', 'a.css': 'p{color:‸var(--a)}', 'dist/t.css': ':root{--a:#111}' },
      '',
    ],
  ]);
});
