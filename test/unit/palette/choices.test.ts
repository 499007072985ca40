import assert from 'node:assert/strict';
import fs from 'node:fs';
import { hexColor } from '../../../src/color/hex';
import { oklabDistance, toOklch } from '../../../src/color/oklab';
import { exportText } from '../../../src/palette/exports/formats';
import { pairingsOf } from '../../../src/palette/pairings';
import { assertNear, assertNearHex, isNearHex } from '../../support/colors';
import { projectFile } from '../../support/files';
import { hexesOf, imageOf, paint, paletteOf, paletteOfFile } from '../../support/images';
import { randomNumbers } from '../../support/random';

const profileOf = (palette, wanted: string) => palette.profiles.find(({ key }) => key === wanted).swatch?.hex;
const bands = (...columns: [string, number][]) => {
  const colors = columns.flatMap(([hex, count]) => Array(count).fill(hex));
  return paint(colors.length, 10, (x) => colors[x]);
};

/** A photograph: `colorAt` with up to 6 levels of grain. */
function grainy(width: number, height: number, colorAt: (x: number, y: number) => number[]) {
  const random = randomNumbers(3);
  return paint(width, height, (x, y) => [...colorAt(x, y).map((channel) => channel + random() * 6), 255]);
}

describe("A photograph's palette", () => {
  it('has the canoe on the lake as Vibrant, and among five colors', async () => {
    const lake = fs.readFileSync(projectFile('test/workspace/images/lake.jpg'));
    for (const colors of [5, 16])
      assertNearHex(profileOf(await paletteOfFile(lake, { colors }), 'vibrant'), '#e0301e', 12);
  });

  it('has a red on 0.15% of a vivid meadow, even among five colors', () => {
    const meadow = grainy(300, 200, (x, y) =>
      x < 10 && y < 9 ? [200, 40, 30] : [20 + x / 3, 60 + y * 0.9, x / 8],
    );
    for (const colors of [5, 16]) {
      const hexes = hexesOf(paletteOf(meadow, { colors }));
      assert.ok(
        hexes.some((hex) => isNearHex(hex, '#cb2b21', 6)),
        `${hexes}`,
      );
    }
  });

  it('has each of four small hues on a gray ground', () => {
    const patches = ['#c82828', '#2850dc', '#28a03c', '#dcbe14'];
    const image = grainy(300, 200, (x, y) =>
      x < 40 && y < 9
        ? [...Buffer.from(patches[Math.floor(x / 10)].slice(1), 'hex')]
        : [x * 0.8, x * 0.75 + y / 20, x * 0.7 + y / 10],
    );
    const hexes = hexesOf(paletteOf(image));
    for (const patch of patches)
      assert.ok(
        hexes.some((hex) => isNearHex(hex, patch, 8)),
        `${patch} in ${hexes}`,
      );
  });

  it('has fewer colors than asked for rather than twins', () => {
    const night = grainy(200, 200, (x) => [14 + x / 25, 24 + x / 20, 60 + x / 12]);
    const colors = hexesOf(paletteOf(night, { colors: 5 })).map(hexColor);
    assert.ok(colors.length > 0 && colors.length < 5);
    colors.forEach((color, i) =>
      assert.ok(colors.slice(0, i).every((other) => oklabDistance(color, other) >= 0.03)),
    );
  });
});

describe('The vibrant profiles', () => {
  it('go by chroma, not by area', () => {
    assert.equal(profileOf(paletteOf(bands(['#2a5fa8', 95], ['#e0301e', 5])), 'vibrant'), '#e0301e');
  });

  it('leave to the muted ones a color that only HSL calls saturated', () => {
    const palette = paletteOf(bands(['#08141f', 1], ['#dbe9f7', 1]));
    assert.ok(hexesOf(palette).every((hex) => toOklch(hexColor(hex))[1] < 0.05));
    assert.deepEqual(
      ['darkVibrant', 'lightVibrant', 'darkMuted', 'lightMuted'].map((key) => profileOf(palette, key)),
      [undefined, undefined, '#08141f', '#dbe9f7'],
    );
  });
});

describe('The dominant color', () => {
  const shaded = grainy(200, 100, (x, y) => [217, 72, 15].map((channel) => channel * (0.6 + y / 250)));
  for (let i = 0; i < shaded.data.length; i += 4) if ((i / 4) % 200 >= 130) shaded.data.fill(255, i, i + 4);

  it('is a shaded color on 65% before a flat white on 35%, in exports and pairings too', () => {
    const palette = paletteOf(shaded);
    const hex = palette.dominant!.hex;
    assert.equal(palette.swatches[0].hex, '#ffffff');
    assertNearHex(hex, '#b03c0f', 16);
    assertNear(palette.dominantShare, 0.65, 1e-9);
    assert.ok(exportText('css', [{ fileName: 'a.png', palette }]).includes(`--a-dominant: ${hex};`));
    assert.equal(pairingsOf(imageOf(shaded), { preset: 'default' }).farthest.background, hex);
  });

  it('does not join different hues, nor black with gray', () => {
    for (const [first, second] of [
      ['#d9480f', '#1c7ed6'],
      ['#d9480f', '#e0b000'],
      ['#000000', '#808080'],
    ])
      assert.equal(paletteOf(bands(['#ffffff', 4], [first, 3], [second, 3])).dominant?.hex, '#ffffff');
  });

  it("is the largest swatch in a library's preset", () => {
    assert.equal(
      paletteOf(shaded, { preset: 'android', filters: { nearWhite: false } }).dominant?.hex,
      '#f8f8f8',
    );
  });
});
