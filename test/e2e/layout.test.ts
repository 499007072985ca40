import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Locator } from 'playwright-core';
import { URI } from 'vscode-uri';
import { encode } from '../support/encode';
import { eventually } from '../support/eventually';
import { fixture, imageFixture, projectFile } from '../support/files';
import { paint } from '../support/images';
import { countInSight, pixelOf, resizePanel, seenAt } from '../support/panel';
import { useWorkbench } from './session';

describe('The panel beside the code, through the UI', () => {
  const session = useWorkbench(
    async (workbench) => {
      for (const name of ['flag.png', 'white-logo.png']) workbench.write(`art/${name}`, imageFixture(name));
      const icon = paint(16, 16, () => '#ffd43b');
      workbench.write('icon.png', await encode(icon, '.png'));
      const phone = paint(450, 1000, (x, y) => [(x * 255) / 450, (y * 255) / 1000, (x + y) % 256, 255]);
      workbench.write('phone.png', await encode(phone, '.png'));
    },
    { settings: { 'workbench.colorTheme': 'Light Modern' } },
  );
  const openAt = async (file: string, width: number, height = 800) => {
    const panel = await session.workbench.extract(file);
    await resizePanel(session.workbench, width, height);
    return panel;
  };
  const expectInSight = (selector: string, count: number) =>
    eventually(async () =>
      assert.equal(await countInSight(session.workbench.panel.locator(selector)), count, selector),
    );
  const expectRows = (elements: Locator, expected: number[]) =>
    eventually(async () => {
      const tops = await elements.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
      assert.deepEqual(
        [...new Set(tops)].map((top) => tops.filter((other) => other === top).length),
        expected,
      );
    });

  describe('its layout', () => {
    afterEach(() => session.workbench.page.setViewportSize({ width: 1440, height: 900 }));

    it('has the image, 16 swatches, the profiles and five tabs on a first screen of 520 × 800', async () => {
      const panel = await openAt('images/lake.jpg', 520);
      await expectInSight('.stage', 1);
      await expectInSight('.swatch', 16);
      await expectInSight('.profile', 7);
      await expectRows(panel.getByRole('tab'), [5]);
      await expectRows(panel.locator('.swatch'), [8, 8]);

      await panel.getByLabel('Preset').selectOption('android');
      await panel.getByRole('button', { name: 'skin tones' }).waitFor();
      await expectInSight('.profiles', 1);
    });

    it('keeps the image in sight while the last of many swatches lights it up', async () => {
      const panel = await openAt('images/lake.jpg', 520, 600);
      await panel.getByLabel('Preset').selectOption('go');
      await panel.locator('.swatch').nth(40).waitFor();
      await panel.locator('.swatch').last().hover();
      await panel.locator('.spotlight').waitFor();
      assert.ok(await panel.locator('html').evaluate(() => scrollY > 0));
      await expectInSight('.stage', 1);
    });

    it('gives a tall image a column, where it stays in sight beside the swatches and the profiles', async () => {
      const panel = await openAt('phone.png', 520);
      await expectInSight('.swatch', 16);
      await expectInSight('.profiles', 1);
      const image = (await panel.locator('.stage-box').boundingBox())!;
      assert.ok(image.height >= 320, `${image.height} px`);
      assert.ok(image.x + image.width < (await panel.locator('.profiles').boundingBox())!.x);

      await panel.getByLabel('Preset').selectOption('go');
      await panel.locator('.swatch').nth(40).waitFor();
      await panel.locator('.profile-face').last().hover();
      assert.ok(await panel.locator('html').evaluate(() => scrollY > 0));
      await expectInSight('.stage', 1);
    });

    it('keeps the focus in sight as the keyboard goes down and up beside a tall image', async () => {
      const panel = await openAt('phone.png', 520, 500);
      await panel.locator('.swatch').first().focus();
      const later = (await panel.locator('.swatch, .profile button').count()) - 1;
      for (const key of ['Tab', 'Shift+Tab']) {
        for (let step = 0; step < later; step++) {
          await session.workbench.page.keyboard.press(key);
          const { top, bottom } = await panel
            .locator(':focus')
            .evaluate((control) => control.getBoundingClientRect().toJSON());
          assert.ok(Math.round(top) >= 0 && Math.round(bottom) <= 500, `${key} ${step}: ${top} to ${bottom}`);
        }
      }
    });

    it('leads to the sections at the end of a tab, and takes the focus along', async () => {
      const panel = await openAt('images/lake.jpg', 520);
      for (const [tab, name, field] of [
        ['Blend', 'Mix two colors', 'From'],
        ['Contrast', 'Text on the image', 'Text'],
        ['Palette', 'Selected color', 'Color'],
      ]) {
        await panel.getByRole('tab', { name: tab }).click();
        await expectRows(panel.getByRole('tab'), [5]);
        await panel.getByRole('button', { name, exact: true }).press('Enter');
        await eventually(async () =>
          assert.equal(await countInSight(panel.getByRole('heading', { name })), 1),
        );
        await session.workbench.page.keyboard.press('Tab');
        await panel
          .locator('.field', { has: panel.getByLabel(field, { exact: true }) })
          .locator(':focus')
          .waitFor();
      }
    });

    it('has blend modes on the first screen, and the chosen one in sight wherever it is chosen', async () => {
      const panel = await openAt('images/lake.jpg', 520);
      await panel.getByRole('tab', { name: 'Blend' }).click();
      await eventually(async () => assert.ok((await countInSight(panel.locator('.mode'))) >= 12));
      await panel.getByRole('button', { name: 'xor' }).click();
      await panel.getByRole('heading', { name: 'xor' }).waitFor();
      await expectInSight('.mode-detail .stage', 1);
    });

    it('wraps swatches and ramps into even rows, and gives a white step an edge', async () => {
      const panel = await openAt('images/lake.jpg', 440);
      await expectRows(panel.locator('.swatch'), [6, 5, 5]);
      await panel.getByRole('tab', { name: 'Blend' }).click();
      const steps = panel.getByRole('list', { name: 'OKLab' }).getByRole('button');
      await expectRows(steps, [5, 4]);
      await panel.getByLabel('To', { exact: true }).fill('white');
      await session.workbench.page.keyboard.press('Enter');
      await steps.last().getByText('#ffffff').waitFor();
      const [inside, ...edge] = await seenAt(
        steps.last().locator('.chip'),
        [0.5, 0.5],
        [0.5, 0],
        [0.5, 0.04],
      );
      assert.equal(inside, '#ffffff');
      assert.ok(
        edge.some((hex) => hex < '#f0f0f0'),
        edge.join(),
      );
    });

    it('names all missing profiles on one line', async () => {
      const panel = await openAt('art/white-logo.png', 520);
      const line = panel.getByText(
        'Missing: Light Vibrant, Vibrant, Dark Vibrant, Light Muted, Muted, Dark Muted',
      );
      assert.ok((await line.boundingBox())!.height < 24);
      assert.equal(await panel.locator('.profile').count(), 1);
    });

    it('marks failing text on a 16 px image with fine stripes', async () => {
      const panel = await session.workbench.extract('icon.png');
      await panel.getByRole('tab', { name: 'Contrast' }).click();
      const marks = panel.locator('.text-box canvas');
      const stripes = await marks.evaluate((canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, 1);
        return data.filter((red, at) => at % 4 === 0 && red > 200 && !(data[at - 4] > 200)).length;
      });
      assert.ok(stripes >= 20, `${stripes} stripes`);
    });
  });

  it("shows each of the walkthrough's pictures at three quarters of its size or more", async () => {
    const { workbench } = session;
    const { page } = workbench;
    await workbench.command('Welcome: Open Walkthrough');
    await workbench.pick('Huescope');
    for (const { title, media } of JSON.parse(fs.readFileSync(projectFile('package.json'), 'utf8'))
      .contributes.walkthroughs[0].steps) {
      await eventually(async () => {
        await page.getByText(title, { exact: true }).click({ timeout: 5000 });
        const scale = await page
          .getByAltText(media.altText)
          .evaluate(
            (image: HTMLImageElement) =>
              image.naturalWidth &&
              Math.min(image.clientWidth / image.naturalWidth, image.clientHeight / image.naturalHeight),
            undefined,
            { timeout: 5000 },
          );
        assert.ok(scale >= 0.75, `${title}: ${scale}`);
      });
    }
  });

  describe('a state saved by 0.1.0', () => {
    const [image, overview, colors] = JSON.parse(
      fs.readFileSync(fixture('savedState/version1.json'), 'utf8'),
    );
    const uriOf = (file: string) => URI.file(session.workbench.file(file)).toString();

    /** Hands VS Code a state as a page's `setState` does. The page goes first, so that it cannot store its own. */
    const store = (state: object) =>
      session.workbench.page
        .frameLocator('iframe.webview:visible')
        .locator('#active-frame')
        .evaluate((frame, json) => {
          frame.remove();
          window['__vscode_post_message__']('do-update-state', json);
        }, JSON.stringify(state));
    const reloadWith = async (state: object) => {
      const { workbench } = session;
      await store(state);
      await Promise.all([workbench.page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
    };

    it('opens whole after a reload, for an image, an overview and two colors', async () => {
      const { workbench } = session;
      const panel = await workbench.extract('icon.png');
      await reloadWith({
        ...image,
        subject: { ...image.subject, uri: uriOf('images/lake.jpg') },
        secondImage: uriOf('art/flag.png'),
      });
      await panel.getByRole('tab', { name: 'Blend', selected: true }).waitFor();
      assert.equal(await panel.getByLabel('Source color', { exact: true }).inputValue(), '#112233');
      await panel.getByRole('tab', { name: 'Palette' }).click();
      assert.equal(await panel.getByLabel('Preset').inputValue(), 'android');
      assert.equal(await panel.getByLabel('Colors', { exact: true }).inputValue(), '8');
      assert.deepEqual(
        (await panel.locator('.removable').allInnerTexts()).map((text) => text.trim()),
        ['Region 30 × 40', 'near white', 'skin tones', 'hues 340–20°', '#112233'],
      );

      await reloadWith({ ...overview, subject: { ...overview.subject, uris: [uriOf('art')] } });
      const thumbnail = panel.getByRole('button', { name: 'flag.png' }).locator('canvas');
      assert.deepEqual(await pixelOf(thumbnail, 0.5, 0.1), [0xd9, 0x48, 0x0f, 255]);

      await reloadWith(colors);
      await panel.getByText('Opened with #11223380 over #ffffff').waitFor();
    });

    it('opens at what its tab has become', async () => {
      const { workbench } = session;
      const panel = await workbench.extract('images/lake.jpg');
      await workbench.openFile('web/tokens.css');
      const showPanel = () => workbench.page.locator('.tab', { hasText: 'Palette: lake.jpg' }).click();
      await showPanel();
      await panel.getByRole('tab', { name: 'Palette', selected: true }).waitFor();
      for (const [saved, tab, heading] of [
        ['details', 'Palette', 'Selected color'],
        ['inUse', 'Preview', 'Toolbar and card'],
        ['mix', 'Blend', 'Mix two colors'],
        ['text', 'Contrast', 'Text on the image'],
      ]) {
        await store({ version: 1, page: { tab: saved } });
        await workbench.page.locator('.tab', { hasText: 'tokens.css' }).click();
        await workbench.page.locator('iframe.webview').waitFor({ state: 'hidden' });
        await showPanel();
        await panel.getByRole('tab', { name: tab, selected: true }).waitFor();
        await eventually(async () =>
          assert.equal(await countInSight(panel.getByRole('heading', { name: heading })), 1, saved),
        );
      }
    });
  });
});
