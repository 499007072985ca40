import assert from 'node:assert/strict';
import fs from 'node:fs';
import { eventually } from '../support/eventually';
import { imageFixture } from '../support/files';
import { extractHeld, testExtension, useWorkbench } from './session';

/** Read as HTML, it would lose its character references. Windows forbids the angle brackets themselves. */
const MARKUP_NAME = '&lt;b&gt;R&amp;D.png';

describe('A working day in Restricted Mode, through the UI', () => {
  const session = useWorkbench(
    (workbench) => {
      workbench.write(MARKUP_NAME, imageFixture('flag.png'));
      for (const name of ['loading', 'busy', 'first', 'second'])
        workbench.write(`held/${name}.png`, imageFixture('flag.png'));
      workbench.write('cut.png', imageFixture('cut-short.png'));
    },
    {
      asksForTrust: true,
      settings: { 'security.workspace.trust.startupPrompt': 'never' },
      extensions: [testExtension('held-files')],
    },
  );

  const button = (name: string) => session.workbench.panel.getByRole('button', { name }).first();
  const hold = (name: string) => session.workbench.write(`held/${name}.hold`, '');
  const release = (name: string) => fs.rmSync(session.workbench.file(`held/${name}.hold`));
  const openHeld = (...names: string[]) =>
    extractHeld(
      session.workbench,
      names.map((name) => `held/${name}`),
    );

  it('extracts and hovers without trust', async () => {
    const { workbench } = session;
    await workbench.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    await workbench.openFile('web/styles.css');
    await workbench.hover('var(--hint)', 'tokens.css');
    await (await workbench.extract('images/lake.jpg')).locator('.swatch').first().waitFor();
  });

  it('brings a panel back with its options after hiding it and after a reload', async () => {
    const { workbench } = session;
    const { page } = workbench;
    const panel = await workbench.extract('images/lake.jpg');
    await panel.getByLabel('Preset').selectOption('go');
    await panel.getByText('gives a Go program').waitFor();
    await panel.getByLabel('Colors', { exact: true }).fill('5');
    await page.keyboard.press('Enter');
    await eventually(async () => assert.equal(await panel.locator('.swatch').count(), 5));
    await panel.getByRole('tab', { name: 'Preview' }).click();
    const assertRestored = async () => {
      await panel.getByRole('tab', { name: 'Preview', selected: true }).waitFor({ timeout: 60_000 });
      assert.equal(await panel.locator('.swatch-picker button').count(), 5);
    };

    await workbench.openFile('web/tokens.css');
    await page.locator('.tab', { hasText: 'Palette: lake.jpg' }).click();
    await assertRestored();
    await Promise.all([page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
    await assertRestored();
    await panel.getByRole('tab', { name: 'Palette' }).click();
    assert.equal(await panel.getByLabel('Preset').inputValue(), 'go');
  });

  it("shows markup in a file's name as text, under a policy that lets the page load and run nothing else", async () => {
    const panel = await session.workbench.extract(MARKUP_NAME);
    assert.equal(await panel.getByRole('heading', { level: 1 }).innerText(), MARKUP_NAME);
    const refusals = await panel.locator('body').evaluateHandle((body) => {
      const directives: string[] = [];
      document.addEventListener('securitypolicyviolation', (event) =>
        directives.push(event.effectiveDirective),
      );
      body.append(Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }));
      fetch('data:,').catch(() => undefined);
      return directives;
    });
    await eventually(async () =>
      assert.deepEqual((await refusals.jsonValue()).sort(), ['connect-src', 'script-src-elem']),
    );
  });

  it('cancels an image that is loading, and tries it again', async () => {
    hold('loading.png');
    await openHeld('loading.png');
    await button('Cancel').click();
    await session.workbench.panel.getByText('The extraction was canceled.').waitFor();
    release('loading.png');
    await button('Try again').click();
    await button('#1c7ed6').waitFor();
  });

  it('cancels an image that is busy, and keeps its last palette', async () => {
    await openHeld('busy.png');
    await button('#1c7ed6').waitFor();
    hold('busy.png');
    await openHeld('busy.png');
    await button('Cancel').click();
    await session.workbench.panel.getByText('The extraction was canceled.').waitFor();
    await button('Cancel').waitFor({ state: 'detached' });
    await button('#1c7ed6').waitFor();
    release('busy.png');
  });

  it('cancels an overview, and goes on from there', async () => {
    const { panel } = session.workbench;
    hold('second.png');
    await openHeld('first.png', 'second.png');
    await panel.getByText('1 of 2 images').waitFor();
    await button('Cancel').click();
    await button('Continue').waitFor();
    release('second.png');
    await button('Continue').click();
    await button('second.png').waitFor();
    assert.equal(await panel.getByRole('button', { name: '.png' }).count(), 2);
  });

  it('writes a problem to the log', async () => {
    const { workbench } = session;
    await (await workbench.extract('cut.png')).getByRole('alert').waitFor();
    await workbench.command('Output: Show Output Channels');
    await workbench.pick('Huescope');
    await workbench.page
      .locator('.panel .view-lines')
      .getByText(/truncated/)
      .waitFor();
    await workbench.command('View: Toggle Panel Visibility');
  });

  it('has a walkthrough', async () => {
    const { workbench } = session;
    await workbench.command('Welcome: Open Walkthrough');
    await workbench.pick('Huescope');
    const picture = workbench.page.getByAltText('The palette panel');
    await eventually(async () =>
      assert.ok(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth)),
    );
  });

  it('works with no folder open', async () => {
    const { workbench } = session;
    const { page } = workbench;
    await workbench.open({ ew: 'true' });
    await workbench.command('File: New Untitled Text File');
    await page.locator('.editor-instance .view-lines').click();
    await page.keyboard.insertText('brand #0078d7');
    await workbench.hover('#0078d7', '4.49:1');
    await workbench.closeEditors();
    await workbench.command('Huescope: Extract Palette');
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).waitFor();
    // The dialog resets its text once it has listed the home folder.
    await eventually(async () => {
      const input = workbench.quickInput;
      if (await input.isVisible()) {
        await input.fill(workbench.file('images/lake.jpg'));
        await workbench.quickPickRow('lake.jpg').waitFor({ timeout: 3000 });
        await input.press('Enter');
      }
      await workbench.panel.locator('.swatch').first().waitFor({ timeout: 4000 });
    }, 40);
  });
});
