import fs from 'node:fs';
import { eventually } from '../support/eventually';
import { projectFile } from '../support/files';
import { Workbench } from '../support/workbench';

export const testExtension = (name: string) => projectFile(`test/extensions/${name}`);

/** Needs the extension `held-files`, which reads no file while another with `.hold` after its name lies beside it. */
export async function extractHeld(workbench: Workbench, files: string[]) {
  await workbench.command('Test: Open Held Images');
  const input = workbench.page.getByPlaceholder('Held images');
  await eventually(async () => {
    await input.fill(files.join(' '));
    await input.press('Enter');
    await input.waitFor({ state: 'hidden', timeout: 5000 });
  });
}

/** One VS Code for the enclosing `describe`. A failing test leaves a screenshot in out/failures. */
export function useWorkbench(
  prepare?: (workbench: Workbench) => unknown,
  options?: Parameters<typeof Workbench.start>[0],
) {
  const session = {} as { workbench: Workbench };
  before(async function () {
    // The first run installs VS Code.
    this.timeout(900_000);
    session.workbench = await Workbench.start(options);
    await prepare?.(session.workbench);
    await session.workbench.open();
  });
  afterEach(async function () {
    const { page } = session.workbench;
    if (this.currentTest?.state === 'failed') {
      fs.mkdirSync(projectFile('out/failures'), { recursive: true });
      await page.screenshot({
        path: projectFile(`out/failures/${this.currentTest.title.replace(/\W+/g, '-')}.png`),
      });
    }
    await page.keyboard.press('Escape');
    await session.workbench.closeEditors();
    // What one test has copied must not satisfy the next.
    await eventually(() => page.evaluate(() => navigator.clipboard.writeText('')));
  });
  after(() => session.workbench?.stop());
  return session;
}
