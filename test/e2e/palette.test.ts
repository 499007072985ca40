import assert from 'node:assert/strict';
import fs from 'node:fs';
import { encode } from '../support/encode';
import { eventually } from '../support/eventually';
import { imageFixture } from '../support/files';
import { paint } from '../support/images';
import { dragAcross, pixelOf } from '../support/panel';
import { useWorkbench } from './session';

describe("The palette's controls, through the UI", () => {
  const session = useWorkbench(async (workbench) => {
    workbench.write('flag.png', imageFixture('flag.png'));
    workbench.write('notes.scss', '// colors\n');
    workbench.write('set/cut.png', imageFixture('cut-short.png'));
    workbench.write('set/white.png', imageFixture('white-logo.png'));
    // Its preview, being smaller, is gray all over.
    workbench.write(
      'stripes.png',
      await encode(
        paint(2000, 2000, (x) => (x % 2 ? '#000000' : '#ffffff')),
        '.png',
      ),
    );
    workbench.configure({
      'huescope.palette.targets': [{ name: '<b>Any</b>' }, { name: 'Bad', lightness: { target: 74 } }],
    });
  });
  const expectSwatches = (...hexes: string[]) =>
    eventually(async () =>
      assert.deepEqual(await session.workbench.panel.locator('.swatch .mono').allInnerTexts(), hexes),
    );
  const type = async (label: string, text: string) => {
    await session.workbench.panel.getByLabel(label, { exact: true }).fill(text);
    await session.workbench.page.keyboard.press('Enter');
  };

  it('shows a custom target as text, and names the field of a bad one', async () => {
    const panel = await session.workbench.extract('flag.png');
    await panel.locator('.profile', { hasText: '<b>Any</b>' }).getByText('#1c7ed6').waitFor();
    await session.workbench.page
      .locator('.notification-toast')
      .getByText('huescope.palette.targets[1].lightness.target must be a number from 0 to 1')
      .waitFor();
    await session.workbench.command('Notifications: Clear All Notifications');
  });

  it('takes a region by dragging, typing or keyboard, and clears it', async () => {
    const panel = await session.workbench.extract('flag.png');
    const image = panel.getByRole('application', { name: 'Region' });
    await dragAcross(image, [0.2, 0.55], [0.8, 0.7]);
    await expectSwatches('#1c7ed6');
    await panel.getByRole('button', { name: 'Options' }).click();
    await type('Region', '0 50 10 10');
    await expectSwatches('#2f9e44');
    await type('Region', '900, 0, 5, 5');
    await panel.getByRole('alert').getByText('outside the image').waitFor();
    await panel.getByRole('button', { name: 'Clear region' }).click();
    await expectSwatches('#d9480f', '#1c7ed6', '#2f9e44');
    await image.press('ArrowDown');
    await expectSwatches('#1c7ed6', '#d9480f');
    await image.press('Shift+ArrowDown');
    await expectSwatches('#1c7ed6', '#d9480f', '#2f9e44');
    assert.equal(await panel.getByLabel('Region', { exact: true }).inputValue(), '16, 16, 32, 34');
  });

  it('switches the preset, and ignores a color', async () => {
    const panel = await session.workbench.extract('flag.png');
    await panel.getByLabel('Preset').selectOption('android');
    await expectSwatches('#d84808', '#1878d0', '#289840');
    await panel.getByText('androidx.palette').waitFor();
    await panel.locator('.swatch').first().click();
    await panel.getByRole('button', { name: 'Options' }).click();
    await panel.getByRole('button', { name: 'Ignore #d84808' }).click();
    await expectSwatches('#1878d0', '#289840');
    await type('Colors', '0');
    await panel.getByRole('alert').getByText('from 1 to 256').waitFor();
  });

  it('lets go of a selected swatch that the new palette lacks', async () => {
    const panel = await session.workbench.extract('flag.png');
    await panel.locator('.swatch').nth(1).click();
    await panel.getByLabel('Preset').selectOption('android');
    await panel.locator('.swatch[aria-current=true]', { hasText: '#d84808' }).waitFor();
  });

  it('lights up where a swatch is', async () => {
    const panel = await session.workbench.extract('flag.png');
    await panel.locator('.swatch').nth(1).hover();
    const dimming = async (y: number) => (await pixelOf(panel.locator('.spotlight canvas'), 0.5, y))[3];
    assert.deepEqual(
      [(await dimming(0.2)) > 0, (await dimming(0.6)) > 0, (await dimming(0.9)) > 0],
      [true, false, true],
    );
  });

  it("reads a full-size pixel with the eyedropper, not the preview's", async () => {
    const { workbench } = session;
    const panel = await workbench.extract('stripes.png');
    await panel.getByRole('button', { name: 'Eyedropper' }).click();
    await panel.getByRole('application', { name: 'Eyedropper' }).press('Enter');
    await workbench.expectClipboard('#ffffff');
    await workbench.page.keyboard.press('Control+ArrowRight');
    await workbench.page.keyboard.press('Enter');
    await workbench.expectClipboard('#000000');
  });

  it('filters the contrast matrix, and shows details and previews', async () => {
    const panel = await session.workbench.extract('flag.png');
    await panel.getByRole('tab', { name: 'Contrast' }).click();
    await panel.getByLabel('Show').selectOption('aaa');
    assert.deepEqual(await panel.locator('.grade').allInnerTexts(), ['AAA', 'AAA']);
    await panel.getByRole('tab', { name: 'Details' }).click();
    await type('Color', 'black');
    await panel.getByText('137 of 255').waitFor();
    await panel.getByRole('tab', { name: 'In use' }).click();
    await panel.locator('.mock-notification').nth(1).waitFor();
  });

  it('copies, inserts and saves an export, and asks before overwriting', async () => {
    const { workbench } = session;
    const { page } = workbench;
    await workbench.openFile('notes.scss');
    const panel = await workbench.extract('flag.png');
    await panel.getByRole('tab', { name: 'Export' }).click();
    await panel.getByLabel('Format').selectOption('scss');
    await panel.getByRole('button', { name: 'Copy', exact: true }).click();
    await workbench.expectClipboard(/^\$flag-dominant: #d9480f;/);
    await panel.getByRole('button', { name: 'Insert at cursor' }).click();
    await page.locator('.view-lines').getByText('$flag-dominant').waitFor();
    await workbench.command('File: Revert File');

    await workbench.save(panel.getByRole('button', { name: 'Save' }), 'flag_palette.scss');
    await eventually(() =>
      assert.match(fs.readFileSync(workbench.file('flag_palette.scss'), 'utf8'), /#d9480f/),
    );
    workbench.write('flag_palette.scss', 'mine');
    await workbench.save(panel.getByRole('button', { name: 'Save' }), 'flag_palette.scss');
    await page
      .getByText(/already exists/)
      .first()
      .waitFor();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Escape');
    assert.equal(fs.readFileSync(workbench.file('flag_palette.scss'), 'utf8'), 'mine');
  });

  it("gives a folder an overview that goes on after a bad file and opens an image's panel", async () => {
    const { workbench } = session;
    const { panel } = workbench;
    await workbench.contextMenu(await workbench.explorerRow('set'), 'Extract Palettes in Folder');
    await panel.getByRole('button', { name: /cut\.png.*truncated/ }).waitFor();
    await panel.getByRole('button', { name: 'white.png' }).click();
    await expectSwatches('#ffffff');
  });
});
