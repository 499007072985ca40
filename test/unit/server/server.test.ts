import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { CancellationTokenSource, WorkDoneProgress } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { eventually } from '../../support/eventually';
import { scratch } from '../../support/files';
import {
  CHANGED,
  CREATED,
  DELETED,
  type LanguageServer,
  startLanguageServer,
} from '../../support/languageServer';
import { type Files, ROOT, memoryFiles } from '../../support/source';

const FAILING = 'a { color: #777; background: #fff }';
const USES_INK = 'a { color: var(--i‸nk); background: #fff }';
const ink = (hex: string) => `:root { --ink: ${hex} }`;
const many = (count: number, nameOf: (index: number) => string, text: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [nameOf(index), text]));

describe('The language server', () => {
  let server: LanguageServer;
  let folder: string;
  const start = async (files: Files, options?) =>
    (server = await startLanguageServer((folder = scratch(files)), options));
  const onDisk = (name: string) => path.join(folder, name);
  const expectProblemsIn = (...names: string[]) =>
    eventually(() => assert.deepEqual([...server.problems.keys()].sort(), names));
  afterEach(() => server.stop());

  it('writes plain Markdown unless the client asks for more', async () => {
    await start({ 'my_tokens.css': ink('#999') });
    const text = await (await server.openMarked('a.css', USES_INK))();
    assert.match(
      text,
      /^\*\*2\.84:1\*\* ✗ Fails AA on `#ffffff` · Try #767676\n[^]*`#999999` · my\\_tokens\.css:1/,
    );
    assert.doesNotMatch(text, /<span|command:|\$\(|&\w+;|&#/);
  });

  it("links to a definition by the file's URI", async () => {
    await start({ '[a] 1%/b.css': `\n${ink('#999')}` }, { initializationOptions: { richHovers: true } });
    const [, query] = /revealDefinition\?(\S+)/.exec(await (await server.openMarked('a.css', USES_INK))())!;
    assert.deepEqual(JSON.parse(decodeURIComponent(query)), [server.uriOf('[a] 1%/b.css'), 2]);
  });

  it('counts lines from the top of a file that is read only near the cursor', async () => {
    await start({});
    const hover = await server.openMarked(
      'a.css',
      `${'b { top: 0 }\n'.repeat(200_000)}${ink('#999')}\n${USES_INK}`,
    );
    assert.match(await hover(), /`#999999` · a\.css:200001/);
  });

  it('keeps the problems of a workspace check in step with the disk', async () => {
    await start({
      ...many(2, (index) => `old/${index}.css`, FAILING),
      'fixed.css': FAILING,
      'ignored.css': FAILING,
      'named.css': FAILING,
      'tokens.css': ink('#999'),
      'uses.css': USES_INK.replace('‸', ''),
    });
    assert.deepEqual(await server.check(), {
      checked: 7,
      failing: 6,
      failingFiles: 6,
      judged: 6,
      unjudged: 0,
      leftOut: 0,
      skipped: [],
      isCanceled: false,
    });
    fs.writeFileSync(onDisk('fixed.css'), '');
    fs.writeFileSync(onDisk('.gitignore'), 'ignored.css');
    fs.renameSync(onDisk('named.css'), onDisk('renamed.css'));
    fs.rmSync(onDisk('old'), { recursive: true });
    await server.watched(CHANGED, 'fixed.css');
    await server.watched(CREATED, '.gitignore', 'renamed.css');
    await server.watched(DELETED, 'named.css', 'old');
    await expectProblemsIn('renamed.css', 'uses.css');

    fs.writeFileSync(onDisk('tokens.css'), ink('#111'));
    fs.writeFileSync(onDisk('.gitignore'), '');
    await server.watched(CHANGED, 'tokens.css', '.gitignore');
    await expectProblemsIn('ignored.css', 'renamed.css');
  });

  it("drops an open document's problems when it is deleted or closed", async () => {
    await start({ 'a.css': FAILING, 'b.css': FAILING });
    await Promise.all([server.open('a.css'), server.open('b.css')]);
    await expectProblemsIn('a.css', 'b.css');
    fs.rmSync(onDisk('a.css'));
    await server.watched(DELETED, 'a.css');
    await expectProblemsIn('b.css');
    await server.close('b.css');
    await expectProblemsIn();
  });

  it('takes no definition from an ignored or excluded file, but reads one that is opened', async () => {
    await start(
      {
        '.gitignore': 'dist',
        'dist/a.css': ink('#111'),
        'hidden/a.css': ink('#222'),
        'src/tokens.css': ink('#999'),
      },
      { settings: { 'search.exclude': { hidden: true } } },
    );
    assert.doesNotMatch(await (await server.openMarked('src/a.css', USES_INK))(), /nothing|#111111|#222222/);
    assert.match(
      await (
        await server.openMarked('dist/b.css', 'a { color: #7‸77; background: #fff }')
      )(),
      /4\.47:1/,
    );
  });

  it('finds a color resource among 2,600 translations', async () => {
    await start({
      ...many(
        2600,
        (index) => `app/res/values-l${index}/strings.xml`,
        '<resources><string name="a">b</string></resources>',
      ),
      'app/res/values/z.xml': '<resources><color name="ink">#123456</color></resources>',
    });
    const layout =
      '<TextView xmlns:android="http://schemas.android.com/apk/res/android" android:textColor="@color/i‸nk"/>';
    assert.match(await (await server.openMarked('app/res/layout/a.xml', layout))(), /`#123456`/);
    assert.deepEqual(server.shown, []);
  });

  it('tells of a limit once', async () => {
    await start({
      ...many(2, (index) => `big${index}.css`, ' '.repeat(2_000_001)),
      'a.min.css': ' '.repeat(2_000_001),
    });
    const hover = await server.openMarked('a.css', USES_INK);
    await hover();
    await server.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
    await hover();
    assert.equal(server.shown.length, 1);
    assert.match(server.shown[0], /big0\.css is above 2 MB/);
  });

  it('answers a hover during a workspace check, and stops when canceled', async () => {
    await start(many(1000, (index) => `${index}.css`, FAILING.repeat(20)));
    const hover = await server.openMarked('a.css', 'a { color: r‸ed }');
    const cancellation = new CancellationTokenSource();
    const begun = new Promise((resolve) =>
      server.connection.onProgress(
        WorkDoneProgress.type,
        'check',
        ({ kind }) => kind === 'report' && resolve(kind),
      ),
    );
    const summary = server.connection.sendRequest(
      'huescope/checkWorkspace',
      { workDoneToken: 'check' },
      cancellation.token,
    );
    await begun;
    assert.match(await hover(), /3\.99:1/);
    cancellation.cancel();
    const { checked, failing, isCanceled } = await summary;
    assert.ok(isCanceled && checked > 0 && checked < 1000, `${checked} files were checked`);
    assert.equal(server.problems.size, checked);
    assert.ok(failing >= checked);
  });

  it('asks its client for the files of a virtual workspace, in batches, and follows their changes', async () => {
    const files: Files = {
      ...many(50, (index) => `a/b/${index}.css`, 'a { top: 0 }'),
      'a/b/tokens.css': ink('#999'),
      'failing.css': FAILING,
    };
    const memory = memoryFiles(files);
    let requests = 0;
    const pathOf = (uri: string) => URI.parse(uri).path.replace(/\/$/, '');
    const readFiles = (asked) => {
      requests++;
      return {
        folders: asked.folders.map((uri) => memory.entries(pathOf(uri))),
        files: asked.files.map((uri) => ({ text: memory.read(pathOf(uri), asked.mostBytes) })),
      };
    };
    server = await startLanguageServer(`memory://host${ROOT}`, { readFiles });
    const hover = await server.openMarked('uses.css', USES_INK);
    for (const text of await Promise.all([hover(), hover()])) assert.match(text, /`#999999`/);
    assert.ok(requests < 15, `${requests} requests`);
    assert.equal((await server.check()).failing, 1);

    files['a/b/tokens.css'] = ink('#111');
    await server.watched(CHANGED, 'a/b/tokens.css');
    assert.match(await hover(), /`#111111`/);
    delete files['a/b/tokens.css'];
    await server.watched(DELETED, 'a/b/tokens.css');
    assert.equal(await hover(), 'nothing');
    files['c/d/tokens.css'] = ink('#222');
    await server.watched(CREATED, 'c/d/tokens.css');
    assert.match(await hover(), /`#222222`/);
  });
});
