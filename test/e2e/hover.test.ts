import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { eventually } from '../support/eventually';
import { useWorkbench } from './session';

const ESCAPED_FILE = 'My Project/[slug] 100%/note.js';

async function assertInSight(hover: Locator, part: Locator) {
  const [frame, box] = [(await hover.boundingBox())!, (await part.boundingBox())!];
  assert.ok(box.y + box.height <= frame.y + frame.height, `${await part.innerText()} is cut off`);
}

describe('Colors in code, through the UI', () => {
  const session = useWorkbench((workbench) => {
    workbench.write('fix.css', 'p {\n  color: rgb(153, 153, 153);\n  background: white;\n}\n');
    workbench.write(ESCAPED_FILE, `export const noteStyle = { color: '#999999', background: '#ffffff' };\n`);
  });

  /** The picker joins the hover only once the CSS language server has started. */
  const hoverWithPicker = (text: string, expected: string) =>
    eventually(async () => {
      const hover = await session.workbench.hover(text, expected);
      await hover.locator('.colorpicker-widget').waitFor({ timeout: 1500 });
      return hover;
    }, 120);

  it("shows the verdict and Copy under VS Code's picker without scrolling", async () => {
    const { workbench } = session;
    await workbench.openFile('web/styles.css');
    const hover = await hoverWithPicker('rgb(0 0 0 / 60%)', 'Passes AA');
    await assertInSight(hover, hover.getByText('5.74:1').first());
    await assertInSight(hover, hover.getByText('Copy', { exact: true }));
    await hover.getByText('Copy', { exact: true }).click();
    await workbench.expectClipboard('#00000099');
  });

  it('keeps the verdict and the fix in sight under a diagnostic too', async () => {
    const { workbench } = session;
    await workbench.openFile('web/styles.css');
    await workbench.page.locator('.squiggly-info').first().waitFor();
    const hover = await hoverWithPicker('#fff', 'Fails AA');
    await assertInSight(hover, hover.getByText('Use background #0078d6'));
    await assertInSight(hover, hover.getByText('Copy', { exact: true }));
  });

  it("shows a variable's value in each theme, and goes to its definition", async () => {
    const { workbench } = session;
    await workbench.openFile('web/styles.css');
    const hover = await workbench.hover('var(--hint)', /#8a8f98 default[^]*#9fb3af dark/);
    await hover.getByText('tokens.css:12').click();
    await workbench.page.locator('.tab.active', { hasText: 'tokens.css' }).waitFor();
    await workbench.page.locator('.statusbar').getByText('Ln 12').waitFor();
  });

  it('fixes a failing pair in its own notation, in one step that can be undone', async () => {
    const { workbench } = session;
    const { page } = workbench;
    await workbench.openFile('fix.css');
    await page.locator('.squiggly-info').waitFor();
    const action = page.locator('.action-widget').getByText('Change text to rgb(118, 118, 118)');
    await eventually(async () => {
      const { x, y } = await workbench.pointOf('153, 153, 153');
      await page.mouse.click(x, y);
      await page.keyboard.press('Control+.');
      await action.waitFor({ timeout: 3000 });
    });
    await page.keyboard.press('Enter');
    await page.locator('.squiggly-info').waitFor({ state: 'detached' });
    await workbench.expectText(/rgb\(118, 118, 118\)/);
    await page.keyboard.press('Control+z');
    await workbench.expectText(/rgb\(153, 153, 153\)/);
  });

  it("applies the hover's fix in a folder whose URI has escapes", async () => {
    const { workbench } = session;
    await workbench.openFile(ESCAPED_FILE);
    await (await workbench.hover('#999999', 'Fails AA')).getByText('Use #767676').click();
    await workbench.expectText(/color: '#767676'/);
    await workbench.command('File: Revert File');
  });

  it('draws one swatch for each Android color, with alpha first, and copies for Compose', async () => {
    const { workbench } = session;
    await workbench.openFile('android/res/values/colors.xml');
    await eventually(async () => {
      const colors = await workbench.page
        .locator('.colorpicker-color-decoration')
        .evaluateAll((boxes) => boxes.map((box) => getComputedStyle(box).backgroundColor));
      assert.deepEqual(colors, ['rgba(20, 47, 41, 0.5)', 'rgb(138, 143, 152)', 'rgb(253, 246, 236)']);
    });
    await (await workbench.hover('#80142F29', 'alpha first')).getByText('more', { exact: true }).click();
    await workbench.pick('Compose');
    await workbench.expectClipboard('Color(0x80142F29)');
  });

  it("opens the panel from an image path's hover", async () => {
    const { workbench } = session;
    await workbench.openFile('web/styles.css');
    const hover = await workbench.hover('lake.jpg', '1500 × 1000');
    await hover.getByRole('img', { name: 'Palette' }).waitFor();
    await hover.getByText('Extract Palette').click();
    await workbench.panel.getByRole('heading', { name: 'lake.jpg' }).waitFor();
  });
});
