import assert from 'node:assert/strict';
import { assertNear } from '../../support/colors';
import { hexesOf, paint, paletteOf, randomNumbers } from '../../support/images';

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
