import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { imageFixture } from '../support/files';
import { closeEditors, extract, inWorkspace, panels, settledView, write } from './editor';

const FLAG = ['#d9480f', '#1c7ed6', '#2f9e44'];

describe('Extract Palette', () => {
  afterEach(closeEditors);

  it('gives the exact colors of a flat image, whatever its name', async () => {
    const name = 'spaces & ünï 色 #1%.PNG';
    const { palette } = await extract(await write(name, imageFixture('flag.png')));
    assert.deepEqual(
      palette?.swatches.map(({ hex }) => hex),
      FLAG,
    );
  });

  it('takes the active image when it is given none', async () => {
    await vscode.commands.executeCommand('vscode.open', inWorkspace('images/lake.jpg'));
    await eventually(() =>
      assert.ok(vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputCustom),
    );
    await vscode.commands.executeCommand('huescope.extractPalette');
    assert.equal((await settledView('lake.jpg')).info?.width, 1500);
  });

  it('names the cause for a damaged file, and then works again', async () => {
    assert.match((await extract(await write('cut.png', imageFixture('cut-short.png')))).error!, /truncated/);
    assert.match((await extract(inWorkspace('absent.png'))).error!, /deleted or moved/);
    assert.equal(
      (await extract(await write('whole.png', imageFixture('flag.png')))).palette?.swatches.length,
      3,
    );
  });

  it('reuses the panel of an image that is already open', async () => {
    await extract(inWorkspace('images/lake.jpg'));
    await extract(inWorkspace('images/lake.jpg'));
    assert.equal((await panels()).open.size, 1);
  });
});
