import assert from 'node:assert/strict';
import path from 'node:path';
import { huescope } from '../../support/cli';
import { scratch } from '../../support/files';
import { startLanguageServer } from '../../support/languageServer';

const FAILING = 'a { color: #777; background: #fff }';
const FAILS_AAA = 'a { color: #666; background: #fff }';
const THEME = '{ "colors": { "editor.background": "#101820", "editor.foreground": "#405060" } }';

const settings = (values: object) => ({ '.vscode/settings.json': JSON.stringify(values) });
const all = (names: string[], text = FAILING) => Object.fromEntries(names.map((name) => [name, text]));

function failingFiles(cwd: string, ...args: string[]) {
  const found = huescope(['check', '--json', ...args], { cwd }).json();
  return [...new Set(found.map(({ file }) => file.replaceAll(path.sep, '/')))];
}

describe('The files that are checked', () => {
  const copies = {
    ...all(['a.css', 'a.min.css', 'vendor/b.css']),
    'packed.css': FAILING + 'b{top:0}'.repeat(300),
  };

  it('leave out minified and vendored copies, unless they are named or brought back', () => {
    const cwd = scratch(copies);
    assert.deepEqual(failingFiles(cwd, '.'), ['a.css']);
    assert.match(huescope(['check', '.'], { cwd }).stdout, /Skipped 3 excluded, minified or vendored files/);
    assert.deepEqual(failingFiles(cwd, '.', 'packed.css', 'vendor'), ['a.css', 'packed.css', 'vendor/b.css']);
    assert.deepEqual(failingFiles(cwd, '.', '--exclude', '!vendor'), ['a.css', 'vendor/b.css']);
  });

  it('leave out a framework by its banner, but not a file that only mentions one', () => {
    const long = FAILING + '\nb { top: 0 }'.repeat(2000);
    const cwd = scratch({
      'a.css': `/*\n * # Semantic UI - 2.4.0\n */${long}`,
      'b.css': `@charset "UTF-8";\n/*! Bootstrap  v5.3.3 */${long}`,
      'borrows.css': `/*! Bootstrap v5.3.3 */${FAILING}`,
      'overrides.css': `/* Overrides for Bootstrap 5.3 */${long}`,
      'theme.css': `/*!\n * Start Bootstrap - Agency v7.0.12\n */\n/*!\n * Bootstrap v5.2.3\n */${long}`,
    });
    assert.deepEqual(failingFiles(cwd, '.'), ['borrows.css', 'overrides.css', 'theme.css']);
  });

  it('still take names from files that are left out', () => {
    const cwd = scratch({
      'a.css': 'a { color: var(--ink); background: var(--paper) }',
      'vendor/ink.css': ':root { --ink: #777 }',
      'old/paper.css': ':root { --paper: #fff }',
    });
    assert.deepEqual(failingFiles(cwd, '.', '--exclude', 'old'), ['a.css']);
  });

  it('follow the globs of the settings, and then those of the flags', () => {
    const cwd = scratch({
      ...all(['a.css', 'src/a.css', 'src/b.old.scss', 'src/legacy/c.css']),
      ...settings({ 'huescope.check.exclude': ['legacy', '*.old.{css,scss}'] }),
    });
    assert.deepEqual(failingFiles(cwd, '.'), ['a.css', 'src/a.css']);
    assert.deepEqual(failingFiles(cwd, '.', '--exclude', './a.css', '--exclude', '!legacy'), [
      'src/a.css',
      'src/legacy/c.css',
    ]);
    assert.deepEqual(failingFiles(cwd, 'a.css', 'src/a.css', '--exclude', 'src/**'), ['a.css']);
  });

  it('match a glob however its accents are stored', () => {
    const cwd = scratch(all(['a.css', 'é/a.css'.normalize('NFD'), 'ü/a.css']));
    assert.deepEqual(failingFiles(cwd, '.', '--exclude', 'é', '--exclude', 'ü'.normalize('NFD')), ['a.css']);
  });

  it('include color themes, and no other JSON', () => {
    const cwd = scratch(all(['a-color-theme.json', 'data.json', 'themes/b.json', 'themes/b/c.json'], THEME));
    assert.deepEqual(failingFiles(cwd, '.'), ['a-color-theme.json', 'themes/b.json']);
  });

  it('are the same in the editor, open or not', async () => {
    const cwd = scratch({
      ...copies,
      ...all(['legacy/c.css']),
      ...all(['d.css', 'd.scss'], FAILS_AAA),
      ...settings({ 'huescope.check.exclude': ['legacy'], '[scss]': { 'huescope.contrast.level': 'aaa' } }),
    });
    const server = await startLanguageServer(cwd, {
      settings: {
        huescope: { check: { exclude: ['legacy'] } },
        '[scss].huescope': { contrast: { level: 'aaa' } },
      },
    });
    try {
      await Promise.all([server.open('a.min.css'), server.open('legacy/c.css')]);
      assert.deepEqual(await server.check(), {
        ...{ checked: 3, failing: 2, failingFiles: 2, judged: 3, unjudged: 0, leftOut: 4 },
        ...{ skipped: [], isCanceled: false },
      });
      assert.deepEqual([...server.problems.keys()].sort(), ['a.css', 'd.scss']);
      assert.deepEqual(failingFiles(cwd, '.'), ['a.css', 'd.scss']);
    } finally {
      await server.stop();
    }
  });
});

describe("The workspace's settings on the command line", () => {
  it('give the level by language, unless a flag does', () => {
    const cwd = scratch({
      ...all(['a.css', 'a.less', 'a.scss'], FAILS_AAA),
      '.vscode/settings.json': `{ // Ours
        "[less]": { "huescope": { "contrast.level": "aaa" } },
        "[scss][less]": { "huescope.contrast.level": "aa" },
        "huescope.contrast.level": "aaa",
      }`,
    });
    assert.deepEqual(failingFiles(cwd, '.'), ['a.css', 'a.less']);
    assert.deepEqual(failingFiles(cwd, '.', '--level', 'aa'), []);
  });

  it('are found from a subfolder and from elsewhere, but not beyond the repository', () => {
    const root = scratch({
      ...all(['src/a.css', 'other/a.css'], FAILS_AAA),
      'other/.git/HEAD': '',
      ...settings({ 'huescope.contrast.level': 'aaa' }),
    });
    assert.deepEqual(failingFiles(path.join(root, 'src'), '.'), ['a.css']);
    assert.equal(failingFiles(scratch(), path.join(root, 'src')).length, 1);
    assert.deepEqual(failingFiles(path.join(root, 'other'), '.'), []);
  });

  it('give the alpha order', () => {
    const cwd = scratch({
      'a.ts': 'const ink = "#80112233";',
      ...settings({ '[typescript]': { 'huescope.alphaOrder': 'argb' } }),
    });
    const hex = (...flags: string[]) =>
      huescope(['inspect', 'a.ts', '--json', ...flags], { cwd }).json()[0].hex;
    assert.deepEqual([hex(), hex('--alpha-order', 'auto')], ['#11223380', '#80112233']);
  });

  it('stop the run with one message if a value is bad', () => {
    const cwd = scratch({ ...all(['a.css', 'b.css']), ...settings({ 'huescope.contrast.level': 'high' }) });
    const { status, stdout, stderr } = huescope(['check', '.'], { cwd });
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /^huescope: \.vscode.settings\.json: huescope\.contrast\.level must be .*\n$/);
  });

  it('count despite a syntax error, which is named', () => {
    const cwd = scratch({
      'a.css': FAILS_AAA,
      '.vscode/settings.json': '{ "a": 1\n"huescope.contrast.level": "aaa" }',
    });
    const { status, stderr } = huescope(['check', '.'], { cwd });
    assert.equal(status, 1);
    assert.match(stderr, /^huescope: \.vscode.settings\.json:2: This is not valid JSON.*\n$/);
  });
});
