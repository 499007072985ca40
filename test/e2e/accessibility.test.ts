import assert from 'node:assert/strict';
import axe from 'axe-core';
import { hexesOf, paletteOfFile } from '../support/images';
import { imageFixture } from '../support/files';
import { shown } from '../support/panel';
import { THEMES } from '../support/workbench';
import { useWorkbench } from './session';

describe('Accessibility, through the UI', () => {
  const session = useWorkbench((workbench) => {
    for (const name of ['flag.png', 'cut-short.png']) workbench.write(`images/${name}`, imageFixture(name));
  });

  /** `.sample` marks text that is meant to show a failing contrast. */
  async function violationsIn(view: string) {
    const body = session.workbench.panel.locator('body');
    await body.evaluate((_, source) => 'axe' in window || (0, eval)(source), axe.source);
    const found = await body.evaluate(
      async () =>
        (await window['axe'].run({ exclude: ['.sample'] }, { resultTypes: ['violations'] })).violations,
    );
    return found.map(
      ({ id, nodes }) => `${view}: ${id}: ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`,
    );
  }

  async function inEveryTab(check: (tab: string) => Promise<string[]>) {
    const problems = [];
    for (const tab of await session.workbench.panel.getByRole('tab').all()) {
      await tab.click();
      await shown(session.workbench, tab);
      problems.push(...(await check(await tab.innerText())));
    }
    return problems;
  }

  it('axe does find a violation that is put there', async () => {
    const panel = await session.workbench.extract('images/flag.png');
    await panel.getByRole('heading', { level: 1 }).evaluate((heading) => (heading.style.opacity = '0.2'));
    assert.match((await violationsIn('Faint')).join(), /color-contrast/);
  });

  for (const theme of Object.keys(THEMES) as (keyof typeof THEMES)[]) {
    it(`axe finds no violation in any view in the ${theme} theme`, async () => {
      const { workbench } = session;
      const panel = await workbench.extract('images/flag.png');
      await workbench.useTheme(theme);
      await panel.getByLabel('Preset').selectOption('android');
      await panel.getByRole('application', { name: 'Region' }).press('ArrowDown');
      await panel.getByRole('button', { name: 'Eyedropper' }).click();
      await panel.getByRole('application', { name: 'Eyedropper' }).press('Enter');
      await panel.getByRole('button', { name: 'Keep in palette' }).click();
      await panel.getByText(/^Missing/).click();
      await panel.getByRole('button', { name: 'Options' }).click();
      await panel.getByLabel('Colors', { exact: true }).fill('0');
      await workbench.page.keyboard.press('Enter');
      const problems = await inEveryTab(violationsIn);

      await workbench.command('Huescope: Preview Blend Modes');
      await panel.getByRole('button', { name: 'Swatches for Source' }).click();
      problems.push(...(await violationsIn('Two colors')));
      await workbench.command('Huescope: Project Colors');
      await panel.getByRole('button', { name: '1 use' }).first().click();
      problems.push(...(await inEveryTab(violationsIn)));
      await workbench.contextMenu(await workbench.explorerRow('images'), 'Extract Palettes in Folder');
      await panel.getByRole('button', { name: 'lake.jpg' }).waitFor();
      problems.push(...(await violationsIn('Overview')));
      await panel.getByRole('button', { name: 'cut-short.png' }).click();
      await panel.getByRole('alert').waitFor();
      assert.deepEqual([...problems, ...(await violationsIn('Failure'))], []);
    });
  }

  it('the keyboard reaches every tab and every control, each with a visible focus', async () => {
    const { workbench } = session;
    const { keyboard } = workbench.page;
    const panel = await workbench.extract('images/flag.png');
    const tabs = panel.getByRole('tab');
    const controls = panel.locator(
      '.shortcut, #tab-content :is(button, input, select, summary, [tabindex]):not([tabindex="-1"]):visible',
    );
    for (let index = 0; index < (await tabs.count()); index++) {
      await tabs.nth(index).and(panel.locator('[aria-selected=true]')).focus();
      await shown(workbench, tabs.nth(index));
      for (const control of await controls.all()) {
        await keyboard.press('Tab');
        const state = await control.evaluate((element) => [
          element === document.activeElement,
          getComputedStyle(element).outlineStyle,
          element.outerHTML.slice(0, 100),
        ]);
        assert.deepEqual(state.slice(0, 2), [true, 'solid'], String(state[2]));
      }
      await tabs.nth(index).press('ArrowRight');
    }
  });

  it('swatches keep their colors under forced colors, and nothing moves under reduced motion', async () => {
    const { workbench } = session;
    const panel = await workbench.extract('images/flag.png');
    await workbench.page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
    assert.ok(await panel.locator('body').evaluate(() => matchMedia('(forced-colors: active)').matches));
    for (const part of ['.swatch-color', '.profile-face', '.strip']) {
      assert.equal(
        hexesOf(await paletteOfFile(await panel.locator(part).first().screenshot()))[0],
        '#d9480f',
        part,
      );
    }
    await panel.locator('.swatch').nth(1).hover();
    assert.equal(
      await panel.locator('.spotlight').evaluate((element) => getComputedStyle(element).animationDuration),
      '0s',
    );
    await workbench.page.emulateMedia({ forcedColors: 'none', reducedMotion: 'no-preference' });
  });

  it('no view is wider than a 360 px panel', async () => {
    const { workbench } = session;
    const panel = await workbench.extract('images/lake.jpg');
    await panel.getByRole('button', { name: 'Options' }).click();
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    const frame = await panel.locator('html').evaluate((html) => html.clientWidth);
    await workbench.page.setViewportSize({ width: 1440 - frame + 360, height: 900 });
    const tooWide = await inEveryTab((tab) =>
      panel
        .locator('html')
        .evaluate(
          (html, name) =>
            html.clientWidth > 360 || html.scrollWidth > html.clientWidth
              ? [`${name} ${html.scrollWidth}`]
              : [],
          tab,
        ),
    );
    await workbench.page.setViewportSize({ width: 1440, height: 900 });
    assert.deepEqual(tooWide, []);
  });
});
