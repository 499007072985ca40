import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import {
  closeEditors,
  codeFeatures,
  expectProblems,
  followLink,
  hoverAt,
  inWorkspace,
  openMarked,
  replaceText,
  write,
} from './editor';
import { MemoryFiles } from './memoryFiles';

const FAILING = 'a { color: #777; background: #fff }';

const expectHover = (place: Parameters<typeof hoverAt>[0], pattern: RegExp) =>
  eventually(async () => assert.match((await hoverAt(place))?.text ?? 'nothing', pattern));

describe('The language server', () => {
  afterEach(closeEditors);

  it('comes back after it is killed, with the unsaved text and the pinned color', async () => {
    const { server } = await codeFeatures();
    const place = await openMarked('crash.css', 'a { color: #1‸11; background: #fff }');
    await vscode.window.showTextDocument(place.document);
    await replaceText(place.document, FAILING);
    await vscode.commands.executeCommand('huescope.pinColor', '#112233');
    await expectProblems(place.document.uri, 1);

    const killed = (await server.ask((client) => client.processId))!;
    assert.notEqual(killed, process.pid);
    process.kill(killed, 'SIGKILL');
    await expectProblems(place.document.uri, 0);
    await expectProblems(place.document.uri, 1);
    assert.notEqual(await server.ask((client) => client.processId), killed);
    await expectHover(place, /4\.47:1[^]*pinned `#112233`/);
    await vscode.commands.executeCommand('huescope.unpinColor');
    await place.document.save();
  });

  it('checks and fixes an untitled document', async () => {
    const document = await vscode.workspace.openTextDocument({ language: 'css', content: FAILING });
    await vscode.window.showTextDocument(document);
    await expectProblems(document.uri, 1);
    await followLink((await hoverAt({ document, position: new vscode.Position(0, 13) }))!.text, /^Use/);
    await expectProblems(document.uri, 0);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  });

  it('follows files that are fixed, renamed, deleted or ignored outside the editor', async () => {
    const [fixed, named, inFolder, ignored, uses] = await Promise.all([
      ...['fixed', 'named', 'old/a', 'ignored'].map((name) => write(`disk/${name}.css`, FAILING, 1)),
      write('disk/uses.css', 'a { color: var(--on-disk); background: #fff }', 1),
      write('disk/tokens.css', ':root { --on-disk: #999 }', 1),
    ]);
    const onDisk = (name: string) => inWorkspace(`disk/${name}`, 1).fsPath;
    await vscode.commands.executeCommand('huescope.checkWorkspace');
    for (const uri of [fixed, named, inFolder, ignored, uses]) await expectProblems(uri, 1);
    fs.writeFileSync(onDisk('fixed.css'), '');
    fs.renameSync(onDisk('named.css'), onDisk('renamed.css'));
    fs.rmSync(onDisk('old'), { recursive: true });
    fs.writeFileSync(onDisk('.gitignore'), 'ignored.css');
    fs.writeFileSync(onDisk('tokens.css'), ':root { --on-disk: #111 }');
    for (const uri of [fixed, named, inFolder, ignored, uses]) await expectProblems(uri, 0);
    await expectProblems(inWorkspace('disk/renamed.css', 1), 1);
  });

  it("skips what the workspace's settings exclude", async () => {
    await write('hidden/tokens.css', ':root { --hidden: #123456 }', 1);
    const place = await openMarked('hidden.css', 'a { fill: var(--hi‸dden) }');
    const exclude = (value?: object) =>
      vscode.workspace
        .getConfiguration('search')
        .update('exclude', value, vscode.ConfigurationTarget.Workspace);
    await expectHover(place, /#123456/);
    await exclude({ hidden: true });
    await expectHover(place, /^nothing$/);
    await exclude();
    await expectHover(place, /#123456/);
  });

  it('reads, checks and follows a virtual folder that joins the workspace', async () => {
    const memory = new MemoryFiles();
    const virtual = (name: string) => vscode.Uri.from({ scheme: 'virtual', path: `/${name}` });
    memory.files.set('/tokens.css', Buffer.from(':root { --virtual: #999 }'));
    memory.files.set('/uses.css', Buffer.from('a { color: var(--virtual) }'));
    memory.files.set('/failing.css', Buffer.from(FAILING));
    const registration = vscode.workspace.registerFileSystemProvider('virtual', memory);
    const changeFolders = (removed: number, ...added: { uri: vscode.Uri }[]) =>
      new Promise((resolve) => {
        const listener = vscode.workspace.onDidChangeWorkspaceFolders(() => resolve(listener.dispose()));
        assert.ok(vscode.workspace.updateWorkspaceFolders(2, removed, ...added));
      });
    await changeFolders(0, { uri: virtual('') });
    try {
      const place = {
        document: await vscode.workspace.openTextDocument(virtual('uses.css')),
        position: new vscode.Position(0, 18),
      };
      await expectHover(place, /`#999999` · \[tokens\.css:1\]/);
      memory.writeFile(virtual('tokens.css'), Buffer.from(':root { --virtual: #222 }'));
      await expectHover(place, /`#222222`/);
      await followLink((await hoverAt(place))!.text, /^tokens/);
      assert.equal(vscode.window.activeTextEditor?.document.uri.toString(), 'virtual:/tokens.css');
      await vscode.commands.executeCommand('huescope.checkWorkspace');
      await expectProblems(virtual('failing.css'), 1);
    } finally {
      await changeFolders(1);
      registration.dispose();
    }
    await expectProblems(virtual('failing.css'), 0);
  });
});
