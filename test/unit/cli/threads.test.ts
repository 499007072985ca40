import assert from 'node:assert/strict';
import { huescope } from '../../support/cli';
import { scratch } from '../../support/files';

describe('A check on several threads', () => {
  it('reports each file once and in order, as one thread does', () => {
    const names = Array.from({ length: 150 }, (_, index) => `sheet${1000 + index}.css`);
    const rules = 'b { color: #111; background: #fff }\n'.repeat(5);
    const cwd = scratch({
      'tokens.css': ':root { --ink: #777 }',
      ...Object.fromEntries(names.map((name) => [name, `${rules}a { color: var(--ink); background: #fff }`])),
    });
    const [alone, together] = ['1', '2'].map((HUESCOPE_THREADS) =>
      huescope(['check', '--json', '.', 'missing.css'], { cwd, env: { HUESCOPE_THREADS } }),
    );
    assert.deepEqual(
      together.json().map(({ file }) => file),
      names,
    );
    assert.deepEqual([together.stdout, together.stderr, together.status], [alone.stdout, alone.stderr, 2]);
  });
});
