import assert from 'node:assert/strict';
import { huescope } from '../../support/cli';
import { scratch } from '../../support/files';

const FILES = {
  'a.css': '.card {\n  color: var(--ink);\n  background: #fff;\n  font-size: 32px;\n}',
  'tokens.css': '\n:root { --ink: #777 }',
};

describe('huescope inspect, on a project', () => {
  const inspect = (files: Record<string, string>, ...args: string[]) =>
    huescope(['inspect', ...args], { cwd: scratch(files) });

  it("gives a color's place, role, definition and pair", () => {
    const [{ file, line, column, role, definition, notes, pair }] = inspect(FILES, 'a.css', '--json').json();
    assert.deepEqual(
      [file, line, column, role, definition, notes],
      ['a.css', 2, 10, 'text', { name: '--ink', file: 'tokens.css', line: 2 }, []],
    );
    assert.deepEqual(
      [pair.origin, pair.certain, pair.assumption, pair.subject],
      ['.card', true, null, 'large'],
    );
  });

  it('says why a pair is only assumed', () => {
    const [, { pair }] = inspect(
      { 'a.css': 'body { background: #fff } .note { color: #777 }' },
      '.',
      '--json',
    ).json();
    assert.deepEqual([pair.background, pair.origin, pair.certain], ['#ffffffff', 'body', false]);
    assert.match(pair.assumption, /\w/);
  });

  it('takes folders and several files, each once', () => {
    const found = inspect(FILES, '.', 'tokens.css', '--json').json();
    assert.deepEqual(
      found.map(({ file }) => file),
      ['a.css', 'a.css', 'tokens.css'],
    );
    assert.match(inspect(FILES, '.').stdout, /^a\.css:2:10 /);
  });

  it('goes on after a missing file, and exits with 2', () => {
    const result = inspect(FILES, 'absent.css', 'tokens.css', '--json');
    assert.deepEqual([result.status, result.json().length], [2, 1]);
  });
});
