import assert from 'node:assert/strict';
import { useWorkbench } from './session';

describe('The hover, through the UI', () => {
  const session = useWorkbench();

  it("shows its verdict and links under VS Code's picker without scrolling", async () => {
    const { workbench } = session;
    await workbench.openFile('styles.css');
    const hover = await workbench.hover('#fff', 'Fails AA');
    await hover.locator('.colorpicker-widget').waitFor();
    const frame = (await hover.boundingBox())!;
    const link = hover.getByText('rgb', { exact: true });
    for (const part of [hover.getByText('4.49:1').first(), link]) {
      const { y, height } = (await part.boundingBox())!;
      assert.ok(y + height <= frame.y + frame.height, `${await part.innerText()} is cut off`);
    }
    await link.click();
    await workbench.expectClipboard('rgb(255 255 255)');
  });
});
