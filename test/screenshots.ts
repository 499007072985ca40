// npm run screenshots: retakes the pictures in media/ from the packaged extension in a real VS Code.
import fs from 'node:fs';
import { projectFile } from './support/files';
import { Workbench } from './support/workbench';

async function main() {
  const workbench = await Workbench.start({
    viewport: { width: 1480, height: 820 },
    deviceScaleFactor: 1.5,
    settings: { 'workbench.activityBar.location': 'hidden' },
  });
  const { page } = workbench;
  const take = async (name: string, clip?) => {
    await page.waitForTimeout(1000);
    fs.writeFileSync(projectFile(`media/${name}.png`), await page.screenshot({ clip }));
  };
  try {
    await workbench.open();
    const panel = await workbench.extract('images/lake.jpg');
    await page.mouse.move(100, 500);
    await take('panel');
    await panel.getByRole('tab', { name: 'Blend' }).click();
    await take('blend', await page.locator('iframe.webview').boundingBox());

    await workbench.closeEditors();
    await workbench.openFile('web/styles.css');
    await page.waitForTimeout(2000);
    await workbench.hover('var(--hint)', 'tokens.css');
    const editor = (await page.locator('.editor-instance').boundingBox())!;
    await take('hover', { ...editor, width: 860, height: 480 });

    await page.keyboard.press('Escape');
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    await workbench.command('Huescope: Project Colors');
    await panel.getByRole('button', { name: '--hint' }).waitFor();
    await page.mouse.move(500, 780);
    await take('project', { ...(await page.locator('.part.editor').boundingBox())!, height: 540 });
  } finally {
    await workbench.stop();
  }
}

void main();
