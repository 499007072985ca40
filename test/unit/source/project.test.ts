import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toHex } from '../../../src/color/hex';
import { allColors } from '../../../src/source/inspect';
import { Cache } from '../../../src/source/project/cache';
import { Project } from '../../../src/source/project/project';
import { type Files, ROOT, memoryFiles } from '../../support/source';

const projectOf = (files: Files, options = {}) =>
  new Project({ roots: [ROOT], fileSystem: memoryFiles(files), ...options });
const named = (paths: readonly string[]) => paths.map((path) => path.slice(ROOT.length + 1)).sort();
const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

describe("A project's files", () => {
  it('leave out what a .gitignore names, in the case that it is written', () => {
    const files = {
      ...empty('Debug/a', 'src/debug/a', 'src/a.gen', 'src/b.gen'),
      '.gitignore': 'Debug/\n*.gen',
      'src/.gitignore': '!b.gen',
    };
    assert.deepEqual(named(projectOf(files).files()), ['src/b.gen', 'src/debug/a']);
  });

  const hiding = {
    ...empty(
      'out/a',
      'src/out/a',
      'src/a.x',
      'src/a.y',
      'src/a.z',
      'lib/a',
      'package.json',
      'tailwind.config.js',
      'a.js',
    ),
    '.vscode/settings.json': `{ // Comments are allowed.
      "files.exclude": { "out/**": true, "**/*.z": false, "*.js*": true, "src": { "when": "x" } },
      "search.exclude": { "**/*.{x,y}": true } }`,
  };

  it("leave out what VS Code's settings exclude, except for configuration", () => {
    const project = projectOf(hiding, { excludes: new Map([[ROOT, ['lib']]]) });
    assert.deepEqual(named(project.files()), ['package.json', 'src/a.z', 'src/out/a', 'tailwind.config.js']);
  });

  it('include those of an excluded folder that is asked for', () => {
    assert.deepEqual(named(projectOf(hiding).files([`${ROOT}/out`])), ['out/a']);
  });

  it('are not listed again when one is saved by renaming', () => {
    const project = projectOf(empty('src/a.css'));
    const before = project.files();
    project.createdOrDeleted([`${ROOT}/src/a.css`]);
    assert.equal(project.files(), before);
  });
});

describe('The cache', () => {
  it('forgets what came from a result that was dropped for its weight', () => {
    const cache = new Cache(1);
    let text = 'old';
    const heavy = (key: string) =>
      cache.get(
        key,
        () => (cache.uses('text'), text),
        () => 2,
      );
    const derived = () => cache.get('derived', () => heavy('first'));
    derived();
    heavy('second');
    text = 'new';
    cache.invalidate('text');
    assert.equal(derived(), 'new');
  });

  it('remembers nothing of results that were dropped or went stale', () => {
    const cache = new Cache(10);
    for (let edit = 0; edit < 1000; edit++) {
      cache.get(
        `weighed ${edit}`,
        () => cache.uses(`name ${edit}`),
        () => 1,
      );
      cache.get(`typed ${edit}`, () => ['text', `word ${edit}`].forEach((key) => cache.uses(key)));
      cache.invalidate('text');
    }
    assert.ok(cache.size <= 22, `${cache.size} keys`);
  });
});

describe('A project that has been through changes', () => {
  const colors = (write: (hex: string) => string) => ['#111111', '#777777'].map(write);
  /** The texts that each file can have. */
  const VERSIONS: Record<string, string[]> = {
    '.gitignore': ['', 'lib/', 'dark.css'],
    'lib/.gitignore': ['deep', '*.css'],
    '.vscode/settings.json': ['{}', '{ "files.exclude": { "lib/deep": true } }'],
    'package.json': [
      '{ "dependencies": { "tailwindcss": "4" } }',
      '{ "dependencies": { "tailwindcss": "3" } }',
      '{',
    ],
    'lib/package.json': ['{ "name": "lib", "version": "1" }'],
    'tsconfig.json': ['lib', 'lib/deep'].map(
      (to) => `{ "compilerOptions": { "paths": { "@/*": ["./${to}/*"] } } }`,
    ),
    'tailwind.config.js': colors((hex) => `module.exports = { theme: { colors: { ink: '${hex}' } } }`),
    'app.css': [
      ...colors((hex) => `@import 'tailwindcss'; @theme { --color-ink: ${hex} }`),
      'a { color: var(--ink) }',
    ],
    'dark.css': ['.dark { --ink: #eeeeee }', '.text-ink { color: #333333 }'],
    'lib/tokens.css': [...colors((hex) => `:root { --ink: ${hex} }`), ':root { --ink: var(--deep) }'],
    'lib/deep/tokens.css': [':root { --deep: #444444 }', ':root { --ink: #555555 }'],
    'lib/colors.ts': [...colors((hex) => `export const ink = '${hex}';`), `export * from './deep/colors';`],
    'lib/deep/colors.ts': [`export const ink = '#222222';`, `export * from '../colors';`],
    'lib/_colors.scss': colors((hex) => `$ink: ${hex};`),
    'src/a.tsx': ['@/colors', '../lib/colors'].map(
      (from) =>
        `import { ink } from '${from}'; <p className="text-ink bg-red-500" style={{ color: ink, fill: 'var(--ink)' }} />`,
    ),
    'src/a.scss': [`@use '../lib/colors'; a { color: colors.$ink; fill: var(--ink) }`],
    'res/values/colors.xml': colors((hex) => `<resources><color name="ink">${hex}</color></resources>`),
    'res/values-night/colors.xml': ['<resources><color name="ink">#dddddd</color></resources>'],
    'res/layout/a.xml': ['<TextView android:textColor="@color/ink"/>'],
  };
  const NAMES = Object.keys(VERSIONS);

  const answersOf = (project: Project, names: string[]) =>
    names.map((name) => {
      const file = project.source(`${ROOT}/${name}`);
      const found = file ? allColors(project, file) : [];
      return found.map(
        ({ text, readings }) =>
          `${text} ${readings.map(({ label, color, definition }) => `${label} ${toHex(color)} ${definition?.path}`)}`,
      );
    });

  const step = fc.record({
    action: fc.constantFrom('write', 'write', 'writeInNewFolder', 'delete', 'deleteFolder', 'open', 'close'),
    name: fc.constantFrom(...NAMES),
    version: fc.nat(5),
    asked: fc.subarray(NAMES),
  });

  it('answers as a fresh one does', () => {
    let valuesSeen = 0;
    const property = fc.property(
      fc.subarray(NAMES, { minLength: 10 }),
      fc.array(step, { minLength: 5, maxLength: 20 }),
      (present, steps) => {
        const files = Object.fromEntries(present.map((name) => [name, VERSIONS[name][0]]));
        const buffers = new Map<string, string>();
        const project = projectOf(files);
        for (const { action, name, version, asked } of steps) {
          const [path, text] = [`${ROOT}/${name}`, VERSIONS[name][version % VERSIONS[name].length]];
          const top = name.split('/')[0];
          const isInTop = (other: string) => other.split('/')[0] === top;
          if (action === 'open') {
            buffers.set(path, text);
            project.open({ path, text });
          } else if (action === 'close') {
            buffers.delete(path);
            project.close(path);
          } else if (action === 'write') {
            const isNew = !(name in files);
            files[name] = text;
            if (isNew) project.createdOrDeleted([path]);
            else project.changed(path);
          } else if (action === 'delete') {
            delete files[name];
            project.createdOrDeleted([path]);
          } else {
            // A watcher reports a folder without what is in it.
            for (const other of Object.keys(files).filter(isInTop)) delete files[other];
            if (action === 'writeInNewFolder') files[name] = text;
            project.createdOrDeleted([`${ROOT}/${top}`]);
          }
          const fresh = projectOf(files);
          for (const [path, text] of buffers) fresh.open({ path, text });
          const answers = answersOf(project, asked);
          assert.deepEqual(answers, answersOf(fresh, asked));
          if (version % 2 === 0) assert.deepEqual(project.files(), fresh.files());
          valuesSeen += answers.flat().length;
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 50 });
    assert.ok(valuesSeen > 1000, `only ${valuesSeen} values were compared`);
  });
});
