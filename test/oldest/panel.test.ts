import assert from 'node:assert/strict';
import { extractHeld, testExtension, useWorkbench } from '../e2e/session';
import { assertNearHex } from '../support/colors';
import { encode } from '../support/encode';
import { eventually } from '../support/eventually';
import { paint } from '../support/images';
import { countInSight, resizePanel, seenAt, shown } from '../support/panel';

describe('The panel in the oldest VS Code, through the UI', () => {
  const session = useWorkbench(
    async (workbench) => {
      const lines = paint(1200, 800, (x) => (x % 4 === 0 ? '#000000' : '#ffffff'));
      workbench.write('lines.png', await encode(lines, '.png'));
    },
    {
      release: 'oldest',
      settings: { 'workbench.colorTheme': 'Default Light Modern' },
      extensions: [testExtension('held-files')],
    },
  );

  it('has its first screen, with swatches that fill their cells, and opens every tab', async () => {
    const { workbench } = session;
    const panel = await workbench.extract('images/lake.jpg');
    await resizePanel(workbench, 520, 800);
    await eventually(async () => assert.equal(await countInSight(panel.locator('.swatch, .profile')), 23));
    const swatch = panel.locator('.swatch').first();
    const hex = await swatch.locator('.mono').innerText();
    assert.deepEqual(await seenAt(swatch, [0.08, 0.3], [0.92, 0.3]), [hex, hex]);
    for (const tab of await panel.getByRole('tab').all()) {
      await tab.click();
      await shown(workbench, tab);
    }
  });

  it('averages the fine lines of an image that is shown small', async () => {
    const panel = await session.workbench.extract('lines.png');
    await resizePanel(session.workbench, 520, 700);
    const across = Array.from({ length: 30 }, (_, step) => [0.2 + step / 50, 0.5]);
    // One column in four is black: 3/4 of 255 is 0xbf.
    await eventually(async () => {
      for (const hex of await seenAt(panel.getByRole('img', { name: 'lines.png' }), ...across))
        assertNearHex(hex, '#bfbfbf', 8);
    });
  });

  it('keeps Cancel in sight in a page that is scrolled', async () => {
    const { workbench } = session;
    const { panel } = workbench;
    await extractHeld(workbench, ['images/lake.jpg']);
    await panel.locator('.swatch').first().waitFor();
    workbench.write('images/lake.jpg.hold', '');
    await extractHeld(workbench, ['images/lake.jpg']);
    const cancel = panel.getByRole('button', { name: 'Cancel' });
    await cancel.waitFor();
    await panel.getByText('Luminance').scrollIntoViewIfNeeded();
    assert.equal(await countInSight(panel.getByRole('tab')), 0);
    assert.equal(await countInSight(cancel), 1);
  });
});
