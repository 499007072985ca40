import assert from 'node:assert/strict';
import { BLACK, WHITE } from '../../../src/color/color';
import { contrastRatio } from '../../../src/color/contrast';
import { hexColor, toHex } from '../../../src/color/hex';
import { materialScheme, toHct } from '../../../src/color/material';
import { ramp } from '../../../src/color/mix';
import { apca, colorDifference, toLab, toXyz } from '../../../src/color/spaces';
import { NO_SWATCH, swatchMap } from '../../../src/color/swatchMap';
import { confusablePairs } from '../../../src/color/vision';
import { assertNear, assertNearHex } from '../../support/colors';
import { vectors } from '../../support/files';
import { paint } from '../../support/images';

describe('Color spaces', () => {
  // ColorUtils rounds its matrix to four digits, so its own white has a* 0.005 and b* -0.01.
  it("give ColorUtils' XYZ within 0.02 and its Lab within 0.03", () => {
    for (const { color, xyz, labD65 } of vectors('color-utils.jsonl')) {
      toXyz(hexColor(color)).forEach((value, axis) => assertNear(value, xyz[axis], 0.02, color));
      toLab(hexColor(color), 'D65').forEach((value, axis) => assertNear(value, labD65[axis], 0.03, color));
    }
  });

  it("give CSS's lab() with a D50 white", () => {
    // Chromium computes lab(50% 40 -20) as #ab5a9a.
    toLab(hexColor('#ab5a9a'), 'D50').forEach((value, axis) => assertNear(value, [50, 40, -20][axis], 0.4));
  });

  it('give the published HCT of blue, CIEDE2000 of black to white, and APCA of black on white', () => {
    toHct(hexColor('#0000ff')).forEach((value, axis) =>
      assertNear(value, [282.788, 87.23, 32.302][axis], 0.01),
    );
    assertNear(colorDifference(BLACK, WHITE), 100, 0.001);
    assertNear(apca(BLACK, WHITE), 106.04, 0.01);
  });

  it("give Material schemes whose text is readable, with Tonal Spot's primary for blue", () => {
    const [light, dark] = [false, true].map((isDark) => materialScheme(hexColor('#0000ff'), isDark));
    assert.deepEqual([light[0].hex, dark[0].hex], ['#555992', '#bec2ff']);
    assert.ok(
      [...light, ...dark].every(({ hex, onHex }) => contrastRatio(hexColor(onHex), hexColor(hex)) >= 4.5),
    );
  });
});

describe('Mixing', () => {
  const middle = (from, to, space) => toHex(ramp(hexColor(from), hexColor(to), space, 3)[1]);

  it('finds the middle of black and white in each space', () => {
    // Half of the encoded value, of the light, of L* (Y 0.184) and of OKLab's L (Y 0.125).
    assert.deepEqual(
      ['srgb', 'srgb-linear', 'lab', 'oklab'].map((space) => middle('#000', '#fff', space)),
      ['#808080', '#bcbcbc', '#777777', '#636363'],
    );
  });

  it('goes the shorter way round in HSL', () => assert.equal(middle('#ff0000', '#0000ff', 'hsl'), '#ff00ff'));

  it("agrees with Chromium's color-mix(), and keeps both ends", () => {
    const steps = ramp(hexColor('#bbc79d'), hexColor('#4978b8'), 'lab', 51).map((color) => toHex(color));
    assertNearHex(steps[37], '#6e8cb2', 1);
    assert.deepEqual([steps[0], steps[50]], ['#bbc79d', '#4978b8']);
  });
});

describe('Color vision', () => {
  it('flags red and green for deuteranopia only, and not colors that are already alike', () => {
    const colors = ['#c0392b', '#6b7a1f', '#1c7ed6', '#1c7ed8'].map(hexColor);
    const flagged = (vision) =>
      confusablePairs(colors, vision).map((pair) => pair.map((color) => toHex(color)).join());
    assert.deepEqual([flagged('deuteranopia'), flagged('tritanopia')], [['#c0392b,#6b7a1f'], []]);
  });
});

describe('The swatch map', () => {
  it('names the nearest swatch, except for clear, filtered and outside pixels', () => {
    const image = paint(5, 1, (x) => ['#f01010', '#1010f0', '#ff000000', '#ffffff', '#ff0000'][x]);
    const map = swatchMap(
      image,
      [0xff0000, 0x0000ff],
      { x: 0, y: 0, width: 4, height: 1 },
      (rgb) => rgb !== 0xffffff,
    );
    assert.deepEqual([...map], [0, 1, NO_SWATCH, NO_SWATCH, NO_SWATCH]);
  });
});
