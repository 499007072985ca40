import assert from 'node:assert/strict';
import { assertNear, assertNearHex, isNearHex } from '../../support/colors';
import { encode } from '../../support/encode';
import { hexesOf, paint, paletteOf, paletteOfFile } from '../../support/images';
import { randomNumbers } from '../../support/random';

const noise = (seed?: number) => {
  const random = randomNumbers(seed);
  return (base: number, range: number) => base + Math.floor(random() * range);
};

describe('The default preset', () => {
  it('returns the few colors of a lossless image exactly, white, black and skin included', () => {
    const colors = ['#ffffff', '#000000', '#c68642', '#ff0000', '#fe0000'];
    const palette = paletteOf(paint(15, 1, (x) => colors[[5, 9, 12, 14, 15].findIndex((end) => x < end)]));
    assert.deepEqual(
      palette.swatches.map(({ hex, population }) => [hex, population]),
      colors.map((hex, i) => [hex, 5 - i]),
    );
  });

  it('misses no single pixel of a large flat image', () => {
    const palette = paletteOf(paint(1500, 1500, (x, y) => (x === 777 && y === 1234 ? '#e64980' : '#f8f9fa')));
    assert.deepEqual(hexesOf(palette), ['#f8f9fa', '#e64980']);
  });

  it('counts pixels by their alpha', () => {
    const { swatches } = paletteOf(paint(3, 1, (x) => ['#ff0000', '#0000ff33', '#00ff0000'][x]));
    assert.deepEqual(
      swatches.map(({ hex }) => hex),
      ['#ff0000', '#0000ff'],
    );
    assertNear(swatches[1].share, 0.2 / 1.2, 1e-9);
  });

  it('keeps flat areas exact beside a photograph, however close they are', () => {
    const next = noise();
    const screenshot = paint(600, 400, (x) =>
      x < 200
        ? '#ffffff'
        : x < 300
          ? '#f8f8f8'
          : x < 340
            ? '#1c7ed6'
            : [next(0, 256), next(0, 256), next(0, 256), 255],
    );
    const hexes = hexesOf(paletteOf(screenshot));
    assert.equal(hexes.length, 16);
    for (const flat of ['#ffffff', '#f8f8f8', '#1c7ed6']) assert.ok(hexes.includes(flat), flat);
  });

  it('gives an anti-aliased logo its own colors and no fringe', () => {
    const logo = paint(300, 300, (x, y) => {
      const cover = Math.min(1, Math.max(0, 100.5 - Math.hypot(x - 150, y - 150)));
      return [...[0xd9, 0x48, 0x0f].map((channel) => Math.round(channel * cover + 255 * (1 - cover))), 255];
    });
    assert.deepEqual(hexesOf(paletteOf(logo)), ['#ffffff', '#d9480f']);
  });

  it('gives a JPEG of a three-color logo three swatches', async () => {
    const colors = ['#ffffff', '#d9480f', '#1c7ed6'];
    for (const [side, quality] of [
      [120, 85],
      [400, 60],
      [400, 92],
      [2000, 75],
    ]) {
      const logo = paint(side, side, (x, y) => {
        const radius = Math.hypot(x / side - 0.45, y / side - 0.45);
        return colors[
          radius < 0.12 || Math.abs(x - y - side * 0.55) < side * 0.06 ? 2 : radius < 0.35 ? 1 : 0
        ];
      });
      const hexes = hexesOf(await paletteOfFile(await encode(logo, `.jpg[Q=${quality}]`)));
      assert.equal(hexes.length, 3, `${side} px at quality ${quality}: ${hexes}`);
      hexes.forEach((hex, i) => assertNearHex(hex, colors[i], 4));
    }
  });

  it('gives a JPEG of a logo with lettering one swatch for the letters', async () => {
    const isLetter = (x, y) => y > 60 && y < 100 && x > 120 && x < 230 && (x % 16 < 6 || y % 20 < 5);
    const logo = paint(240, 160, (x, y) =>
      Math.hypot(x - 60, y - 80) < 50 ? '#e53935' : isLetter(x, y) ? '#fdd835' : '#1e88e5',
    );
    for (const suffix of ['.jpg[Q=60]', '.jpg[Q=85]', '.webp[Q=75]']) {
      const hexes = hexesOf(await paletteOfFile(await encode(logo, suffix)));
      assert.equal(hexes.length, 3, `${suffix}: ${hexes}`);
      assertNearHex(hexes[2], '#fdd835', 20, suffix);
    }
  });

  it("keeps the exact colors of a screenshot's small text, even one that lies between two others", () => {
    const inks = [
      [0x9c, 0xdc, 0xfe],
      [0x56, 0x9c, 0xd6],
      [0xce, 0x91, 0x78],
    ];
    const next = noise(7);
    const screenshot = paint(400, 400, (x, y) => {
      const cover = y % 40 > 3 || x > 200 ? 0 : x % 12 === 0 ? 1 : x % 12 === 1 ? next(5, 90) / 100 : 0;
      return [
        ...inks[Math.floor(y / 40) % 3].map((channel) => Math.round(0x1e + (channel - 0x1e) * cover)),
        255,
      ];
    });
    assert.deepEqual(hexesOf(paletteOf(screenshot)).sort(), ['#1e1e1e', '#569cd6', '#9cdcfe', '#ce9178']);
  });

  it('keeps the color of thin strokes in flat art', () => {
    const art = paint(400, 400, (x, y) =>
      y % 40 === 0 ? [255, 255 - (x % 20), 255, 255] : x % 100 === 50 ? '#e03131' : '#ffffff',
    );
    assert.ok(hexesOf(paletteOf(art)).includes('#e03131'));
  });

  it('gives a vivid accent on 0.5% of a dull image a swatch', () => {
    for (const accent of [
      [230, 30, 40],
      [40, 90, 240],
      [250, 200, 20],
      [30, 170, 80],
    ]) {
      const next = noise(5);
      const dull = paint(1000, 600, (x, y) =>
        x >= 500 && x < 560 && y >= 300 && y < 350
          ? [...accent.map((channel) => next(channel - 10, 15)), 255]
          : [next(30 + x / 6, 30), next(30 + x / 7 + y / 20, 30), next(25 + x / 8, 50), 255],
      );
      const wanted = `#${Buffer.from(accent).toString('hex')}`;
      assert.ok(
        hexesOf(paletteOf(dull)).some((hex) => isNearHex(hex, wanted, 10)),
        wanted,
      );
    }
  });

  it('lets no profile be near white or near black, and says so', () => {
    const { profiles } = paletteOf(paint(2, 1, (x) => (x ? '#fdfdfd' : '#050505')));
    assert.ok(profiles.every(({ swatch }) => !swatch));
    assert.deepEqual(
      [profiles[3].missing, profiles[5].missing],
      ['Only near-white fits', 'Only near-black fits'],
    );
  });

  it('reads only the region, clipped to the image, and refuses one outside it', () => {
    const image = paint(100, 100, (x) => (x < 50 ? '#ff0000' : '#0000ff'));
    const palette = paletteOf(image, { region: { x: 50, y: 90, width: 500, height: 500 } });
    assert.deepEqual(
      palette.swatches.map(({ hex, population }) => [hex, population]),
      [['#0000ff', 500]],
    );
    assert.throws(
      () => paletteOf(image, { region: { x: 100, y: 0, width: 5, height: 5 } }),
      /outside the image, which is 100 × 100/,
    );
  });

  it('gives as many colors as asked, with shares that add up, the same each time', () => {
    const next = noise(2);
    const image = paint(200, 200, (x, y) => [x, y, next(0, 256), 255]);
    for (const colors of [1, 2, 16, 256]) {
      const palette = paletteOf(image, { colors });
      assert.equal(palette.swatches.length, colors);
      assertNear(
        palette.swatches.reduce((sum, { share }) => sum + share, 0),
        1,
        1e-9,
      );
      assert.deepEqual(paletteOf(image, { colors }), palette);
    }
  });
});
