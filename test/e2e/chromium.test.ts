import assert from 'node:assert/strict';
import { launchBrowser } from '../../scripts/vscode/browser.mjs';
import { layerOfPixels, prepareBlend } from '../../src/color/blend/blend';
import { BLEND_MODES } from '../../src/color/blend/modes';
import { canvasOperation } from '../../src/color/blend/platformCode';
import { displayed } from '../../src/color/color';
import { hexColor, toHex } from '../../src/color/hex';
import { VISIONS, simulate } from '../../src/color/vision';
import { assertNearHex } from '../support/colors';
import { hexesOf, paint, paletteOfFile } from '../support/images';
import { randomNumbers } from '../support/random';

describe('Beside Chromium', () => {
  let browser, page;
  before(async function () {
    this.timeout(900_000);
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: 40, height: 40 } });
  });
  after(() => browser.close());

  const SIDE = 64;
  const random = randomNumbers(6);
  // Steps of 5 include both ends and leave out 254, where dodge divides by less than a half float can hold exactly.
  const byte = () => 5 * Math.floor(random() * 52);
  const [source, backdrop] = [(x) => x, (_, y) => y].map((position) =>
    paint(SIDE, SIDE, (x, y) => [byte(), byte(), byte(), [255, 255, 0, byte()][position(x, y) % 4]]),
  );
  const modes = BLEND_MODES.filter(canvasOperation);

  it('canvas has 26 of the modes', () => assert.equal(modes.length, 26));

  for (const mode of modes) {
    it(`an image blended in ${mode} is within 2 of 255 of canvas, premultiplied`, async () => {
      const { result, accepted } = await page.evaluate(
        ({ images, side, operation }) => {
          const [top, bottom] = images.map((data) => {
            // An 8-bit canvas rounds its premultiplied input, and dodge and burn magnify that.
            const context = new OffscreenCanvas(side, side).getContext('2d', { colorType: 'float16' })!;
            context.putImageData(new ImageData(Uint8ClampedArray.from(data), side), 0, 0);
            return context;
          });
          bottom.globalCompositeOperation = operation;
          bottom.drawImage(top.canvas, 0, 0);
          return {
            result: [...bottom.getImageData(0, 0, side, side).data],
            accepted: bottom.globalCompositeOperation,
          };
        },
        { images: [[...source.data], [...backdrop.data]], side: SIDE, operation: canvasOperation(mode) },
      );
      assert.equal(accepted, canvasOperation(mode));
      const ours = new Uint8Array(result.length);
      const [top, bottom] = [source, backdrop].map(({ data }) => layerOfPixels(data, 'gamma'));
      prepareBlend(mode, top, bottom, 'gamma')(1, ours);
      const premultiplied = (data, i) => Math.round(i % 4 === 3 ? data[i] : (data[i] * data[i | 3]) / 255);
      const worst = Math.max(
        ...result.map((_, i) => Math.abs(premultiplied(ours, i) - premultiplied(result, i))),
      );
      assert.ok(worst <= 2, `off by ${worst}`);
    });
  }

  for (const vision of VISIONS) {
    it(`${vision} is within 3 of 255 of its emulation in DevTools`, async () => {
      const devTools = await page.context().newCDPSession(page);
      await devTools.send('Emulation.setEmulatedVisionDeficiency', { type: vision });
      for (const hex of ['#d9480f', '#1c7ed6', '#8fbe84']) {
        await page.setContent(`<body style="margin:0"><div style="height:40px;background:${hex}">`);
        assertNearHex(
          hexesOf(await paletteOfFile(await page.screenshot()))[0],
          toHex(displayed(simulate(hexColor(hex), vision))),
          3,
          hex,
        );
      }
      await devTools.detach();
    });
  }
});
