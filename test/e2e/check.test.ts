import assert from 'node:assert/strict';
import fs from 'node:fs';
import { huescope } from '../support/cli';
import { useWorkbench } from './session';

const FAILS_AAA = 'a { color: #666; background: #fff }';

describe('The workspace check, through the UI', () => {
  const session = useWorkbench((workbench) => {
    for (const name of fs.readdirSync(workbench.folder)) fs.rmSync(workbench.file(name), { recursive: true });
    workbench.write('a.css', 'a { color: #777; background: #fff }\nb { color: #888; background: #fff }');
    workbench.write('b.css', `${FAILS_AAA}\ni { color: var(--absent) }\np { top 0 }`);
    for (const name of ['c.scss', 'legacy/d.scss', 'vendor/e.scss']) workbench.write(name, FAILS_AAA);
    workbench.configure({
      'huescope.check.exclude': ['legacy'],
      '[scss][less]': { 'huescope.contrast.level': 'aaa' },
    });
  });
  const SUMMARY =
    '3 failing pairs in 2 of 3 files. 4 text colors judged; 1 could not be. Skipped 2 excluded, minified or vendored files.';
  const problemsView = () => session.workbench.page.locator('.markers-panel');

  async function check() {
    await session.workbench.command('Huescope: Check Contrast in Workspace');
    const notification = session.workbench.page.locator('.notification-list-item:visible', {
      hasText: SUMMARY,
    });
    await notification.waitFor();
    return notification;
  }

  it('says what the command line says, and opens Problems', async () => {
    await check();
    await problemsView().getByText('WCAG AAA needs 7:1').waitFor();
    assert.ok(huescope(['check', '.'], { cwd: session.workbench.folder }).stdout.includes(SUMMARY));
  });

  it("lists our failures alone where Problems holds another tool's", async () => {
    const { workbench } = session;
    const { page } = workbench;
    await workbench.openFile('b.css');
    await page.locator('.squiggly-error').first().waitFor();
    await workbench.command('Notifications: Clear All Notifications');
    if (await problemsView().isVisible()) await workbench.command('View: Toggle Panel Visibility');
    await (await check()).getByRole('button', { name: 'List Failures' }).click();
    await workbench.quickPickRow('c.scss:1').waitFor();
    assert.equal(await page.locator('.quick-input-list .monaco-list-row').count(), 3);
    assert.ok(!(await problemsView().isVisible()));
    await workbench.pick('a.css:2');
    await page
      .locator('.statusbar')
      .getByText(/Ln 2.*4 selected/)
      .waitFor();
  });
});
