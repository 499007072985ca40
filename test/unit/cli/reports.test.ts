import assert from 'node:assert/strict';
import path from 'node:path';
import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { Progress } from '../../../src/cli/check/progress';
import { huescope } from '../../support/cli';
import { scratch } from '../../support/files';

const FAILING = 'a { color: #777; background: #fff }\n';

describe("huescope check's summary", () => {
  const files = {
    'a.css': `${FAILING}b { color: #888; background: #fff }`,
    'b.css': 'i { color: var(--absent) }',
  };
  const SUMMARY = '2 failing pairs in 1 of 2 files. 2 text colors judged; 1 could not be.\n';

  it('counts the files with failures, and the colors that were judged', () => {
    assert.ok(huescope(['check', '.'], { cwd: scratch(files) }).stdout.endsWith(`\n${SUMMARY}`));
  });

  it('goes to stderr with --json', () => {
    const result = huescope(['check', '.', '--json'], { cwd: scratch(files) });
    assert.deepEqual([result.json().length, result.stderr], [2, SUMMARY]);
  });

  it('says when there was nothing to judge', () => {
    const { stdout } = huescope(['check', '.'], { cwd: scratch({ 'a.css': 'a { top: 0 }' }) });
    assert.equal(stdout, 'No failing pairs in 1 file. No text colors were found to judge.\n');
  });
});

describe('huescope check --format', () => {
  function sarif(files: Record<string, string>, ...more: string[]) {
    const { status, stdout } = huescope(['check', '.', ...more, '--format', 'sarif'], {
      cwd: scratch(files),
    });
    const log = JSON.parse(stdout);
    // One of the schema's patterns is not valid in Unicode mode.
    const ajv = addFormats(new Ajv({ unicodeRegExp: false, strict: false }));
    assert.ok(ajv.validate(schema, log), ajv.errorsText());
    return { status, ...log.runs[0] };
  }

  it('writes valid SARIF, with a URI and a region for each failure', () => {
    const { status, results } = sarif({ 'my app/[é] #1.css': FAILING });
    const { artifactLocation, region } = results[0].locations[0].physicalLocation;
    assert.deepEqual(
      [status, artifactLocation.uri, region],
      [1, 'my%20app/%5B%C3%A9%5D%20%231.css', { startLine: 1, startColumn: 12, endLine: 1, endColumn: 16 }],
    );
  });

  it('writes valid SARIF with no failures, and names a file that could not be read', () => {
    const { status, results, invocations } = sarif({ 'a.css': '' }, 'absent.css');
    const [{ executionSuccessful, toolExecutionNotifications }] = invocations;
    assert.deepEqual(
      [status, results, executionSuccessful, toolExecutionNotifications.length],
      [2, [], false, 1],
    );
  });

  it('gives each result its own fingerprint, which outlasts a move', () => {
    const prints = (text: string) =>
      sarif({ 'a.html': text }).results.map(({ partialFingerprints }) => partialFingerprints['pair/v1']);
    const page = '<p style="color: #777; background: #fff">Text</p>\n'.repeat(2);
    assert.equal(new Set(prints(page)).size, 2);
    assert.deepEqual(prints(`\n\n${page}`), prints(page));
  });

  it("writes escaped annotations for GitHub, with paths from the repository's root", () => {
    const cwd = path.join(scratch({ '.git/HEAD': '', 'web/a,100%.css': FAILING }), 'web');
    const { status, stdout } = huescope(['check', '.', '--format', 'github'], { cwd });
    assert.equal(status, 1);
    assert.equal(
      stdout.split('\n')[0],
      '::error file=web/a%2C100%25.css,line=1,endLine=1,col=12,endColumn=16,title=Low contrast::' +
        'web/a,100%25.css:1:12: #777777 on #ffffff is 4.47:1; WCAG AA needs 4.5:1. Try #767676 for the text.',
    );
  });

  it('refuses an unknown format, and two at once', () => {
    const cwd = scratch({ 'a.css': FAILING });
    for (const flags of [
      ['--format', 'xml'],
      ['--format', 'sarif', '--json'],
    ]) {
      const { status, stdout } = huescope(['check', '.', ...flags], { cwd });
      assert.deepEqual([status, stdout], [2, '']);
    }
  });
});

describe('Progress', () => {
  function written(isTTY: boolean, times: number[]) {
    const texts: string[] = [];
    let now = 0;
    const progress = new Progress(9, { isTTY, write: (text) => texts.push(text) }, () => now);
    for (const [done, time] of times.entries()) {
      now = time;
      progress.show(done);
    }
    progress.clear();
    return texts;
  }

  it('shows after a second, redraws ten times a second at most, and is erased', () => {
    assert.deepEqual(written(true, [0, 1000, 1050, 1100]), [
      '\r\x1b[KChecked 1 of 9 files',
      '\r\x1b[KChecked 3 of 9 files',
      '\r\x1b[K',
    ]);
  });

  it('stays out of short runs and of logs', () => {
    assert.deepEqual([written(true, [0, 999]), written(false, [0, 5000])], [[], []]);
  });
});
