import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { huescope } from '../../support/cli';
import { scratch } from '../../support/files';

const rule = (name: string, color = '#777') => `.${name} { color: ${color}; background: #fff }\n`;
const paragraph = (words: string) => `<p style="color: #777; background: #fff">${words}</p>\n`;

/** A repository with a baseline of its failures. */
function adopted(files: Record<string, string>) {
  const cwd = scratch({ '.git/HEAD': '', ...files });
  assert.equal(huescope(['check', '.', '--write-baseline', 'known.json'], { cwd }).status, 0);
  const check = (...args: string[]) => huescope(['check', '--baseline', 'known.json', ...args], { cwd });
  return {
    cwd,
    check,
    baseline: fs.readFileSync(path.join(cwd, 'known.json'), 'utf8'),
    write: (name: string, text: string | Buffer) => fs.writeFileSync(path.join(cwd, name), text),
    newLines: () =>
      check('.', '--json')
        .json()
        .map(({ line }) => line),
  };
}

describe('huescope check with a baseline', () => {
  it('passes known failures after lines move and are reformatted', () => {
    const { check, write } = adopted({ 'a.css': rule('a>b') + rule('c', '#888') });
    write('a.css', `\n\n${rule('c', '#888')}.a > b {\r\n  background: white;\r\n  color: #777777;\r\n}`);
    const { status, stdout } = check('.');
    assert.equal(status, 0);
    assert.match(stdout, /^No new failing pairs in 1 file\..*\nThe baseline excuses 2 known failures\.\n$/);
  });

  it('fails a changed color, and the same colors in another rule', () => {
    const { check, write, newLines } = adopted({ 'a.css': rule('a') + rule('b') + rule('c') });
    write('a.css', rule('a', '#888') + rule('b') + rule('d'));
    assert.deepEqual([check('.').status, newLines()], [1, [1, 3]]);
  });

  it('fails a second copy, and points at the one that was added', () => {
    const { write, newLines } = adopted({ 'a.html': paragraph('Old') });
    write('a.html', paragraph('New') + paragraph('Old'));
    assert.deepEqual(newLines(), [1]);
    write('a.html', paragraph('Old').repeat(2));
    assert.deepEqual(newLines(), [2]);
  });

  it('tells of entries that no longer occur, among the paths that were checked', () => {
    const { cwd, check, write } = adopted({ 'a.css': rule('a'), 'b.css': rule('b'), 'c.css': rule('c') });
    write('a.css', rule('a', '#000'));
    fs.rmSync(path.join(cwd, 'b.css'));
    const { status, stdout } = check('.');
    assert.equal(status, 0);
    assert.match(stdout, /2 that no longer occur.*\n.* a\.css: #777777ff on #ffffffff\n.* b\.css: /);
    assert.doesNotMatch(check('c.css').stdout, /no longer/);
  });

  it('writes the same sorted file whatever the order and the line ends', () => {
    const { baseline } = adopted({ 'src/b.css': rule('z') + rule('y'), 'a.css': rule('x') });
    const reordered = `\n${rule('y')}${rule('z')}`.replaceAll('\n', '\r\n');
    assert.equal(adopted({ 'a.css': rule('x'), 'src/b.css': reordered }).baseline, baseline);
    assert.deepEqual(
      JSON.parse(baseline).failures.map(({ file, origin }) => `${file} ${origin}`),
      ['a.css .x', 'src/b.css .y', 'src/b.css .z'],
    );
  });

  it('works from a subfolder, and after Windows has saved it', () => {
    const { cwd, baseline, write } = adopted({ 'src/a.css': rule('a') });
    write('known.json', Buffer.from(`\ufeff${baseline.replaceAll('\n', '\r\n')}`, 'utf16le'));
    const args = ['check', '.', '--baseline', '../known.json'];
    assert.equal(huescope(args, { cwd: path.join(cwd, 'src') }).status, 0);
  });

  it('takes comments, a trailing comma and decomposed accents', () => {
    const { check, baseline, write } = adopted({ 'é.css': rule('café') });
    write('known.json', baseline.normalize('NFD').replace('"}', '"}, // Agreed with design'));
    assert.equal(check('.').status, 0);
  });

  for (const [text, cause] of [
    [undefined, 'no such file'],
    ['{"huescopeBaseline": 1, "fail', 'Line 1 is not valid JSON'],
    ['null', 'not a Huescope baseline'],
    ['{"huescopeBaseline": 2}', 'another version'],
    ['{"huescopeBaseline": 1, "failures": [{"file": "a.css"}]}', 'failures[0].foreground is missing'],
    ['{\n<<<<<<< HEAD\n', 'merge conflict'],
  ]) {
    it(`says in one line: ${cause}`, () => {
      const cwd = scratch({ 'a.css': rule('a'), ...(text && { 'b.json': text }) });
      const { status, stdout, stderr } = huescope(['check', '.', '--baseline', 'b.json'], { cwd });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^huescope: b\.json: .*\n$/);
      assert.ok(stderr.includes(cause!), stderr);
    });
  }

  it('replaces no other file, and writes no partial baseline', () => {
    const cwd = scratch({ 'a.css': rule('a'), 'b.css': rule('b') });
    assert.equal(huescope(['check', '--write-baseline', 'a.css', 'b.css'], { cwd }).status, 2);
    assert.equal(fs.readFileSync(path.join(cwd, 'a.css'), 'utf8'), rule('a'));
    assert.equal(huescope(['check', '.', 'absent.css', '--write-baseline', 'c.json'], { cwd }).status, 2);
    assert.ok(!fs.existsSync(path.join(cwd, 'c.json')));
  });
});
