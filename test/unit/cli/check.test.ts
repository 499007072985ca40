import assert from 'node:assert/strict';
import { huescope } from '../../support/cli';
import { assertNear } from '../../support/colors';
import { scratch } from '../../support/files';

const FAILING = '/* café */\np {\n  color: #777;\n  background: var(--paper);\n}\n';
const TOKENS = { 'theme/tokens.css': ':root { --paper: #fff }' };

describe('huescope check', () => {
  it('reports a failing pair with its place and a passing color, and exits with 1', () => {
    const result = huescope(['check', '.', '--json'], { cwd: scratch({ 'a.css': FAILING, ...TOKENS }) });
    const [{ file, line, column, foreground, background, ratio, suggestion }] = result.json();
    assert.deepEqual(
      [result.status, file, line, column, foreground, background, suggestion],
      [1, 'a.css', 3, 10, '#777777ff', '#ffffffff', '#767676ff'],
    );
    assertNear(ratio, 4.4781, 0.0001);
  });

  it('exits with 0 when all pass, and skips dependencies and ignored files', () => {
    const cwd = scratch({
      'node_modules/a.css': FAILING,
      'dist/a.css': FAILING,
      '.gitignore': 'dist/',
      'b.css': 'p{color:#666;background:#fff}',
      ...TOKENS,
    });
    assert.deepEqual(
      [huescope(['check', '.'], { cwd }).status, huescope(['check', '.', '--level', 'aaa'], { cwd }).status],
      [0, 1],
    );
  });

  it('exits with 2 for a missing or binary file, or when there is nothing to check', () => {
    const cwd = scratch({ 'a.css': Buffer.from([0, 1, 0, 0, 2, 0, 0, 0]), 'empty/a.txt': '' });
    assert.deepEqual(
      ['absent.css', 'a.css', 'empty'].map((target) => huescope(['check', target], { cwd }).status),
      [2, 2, 2],
    );
  });

  for (const [name, bytes] of Object.entries({
    'a byte order mark': Buffer.from(`\ufeff${FAILING}`),
    'UTF-16': Buffer.from(`\ufeff${FAILING}`, 'utf16le'),
    'big-endian UTF-16 without a mark': Buffer.from(FAILING, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(FAILING, 'latin1'),
    // 0x95 0x5c is one character, though its second byte is a backslash in ASCII.
    'declared Shift JIS': Buffer.from(
      FAILING.replace('/* café */', '@charset "shift_jis"; a{content:"\x95\x5c"}'),
      'latin1',
    ),
    CRLF: FAILING.replaceAll('\n', '\r\n'),
    CR: FAILING.replaceAll('\n', '\r'),
  })) {
    it(`reads ${name}`, () => {
      const found = huescope(['check', 'a.css', '--json'], {
        cwd: scratch({ 'a.css': bytes, ...TOKENS }),
      }).json();
      assert.deepEqual(
        found.map(({ line, column }) => [line, column]),
        [[3, 10]],
      );
    });
  }
});
