import assert from 'node:assert/strict';
import { isNearHex } from '../../support/colors';
import { encode } from '../../support/encode';
import { hexesOf, paint, paletteOf, paletteOfFile } from '../../support/images';

const hexOf = (channels: number[]) => `#${Buffer.from(channels).toString('hex')}`;

describe('Flat art', () => {
  it('with more fills than swatches keeps every hue, in exact colors', () => {
    const blues = Array.from({ length: 20 }, (_, i) => hexOf([10 + i * 8, 40 + i * 8, 90 + i * 8]));
    const fills = [...blues, '#d9480f', '#2f9e44'];
    const sprite = paint(210, 40, (x) => fills[x < 200 ? Math.floor(x / 10) : x < 205 ? 20 : 21]);
    for (const colors of [5, 16]) {
      const hexes = hexesOf(paletteOf(sprite, { colors }));
      assert.equal(hexes.length, colors);
      assert.deepEqual(hexes.filter((hex) => !blues.includes(hex)).sort(), ['#2f9e44', '#d9480f']);
    }
  });

  it('gives no swatch to the blend along an edge, at any size', () => {
    for (const side of [16, 300]) {
      const icon = paint(side, side, (x) =>
        x < side / 2 ? '#d9480f' : x === side / 2 ? '#eca487' : '#ffffff',
      );
      assert.deepEqual(hexesOf(paletteOf(icon)), ['#d9480f', '#ffffff']);
      // With too many colors to be taken as they are.
      for (let y = 0; y < 16; y++)
        icon.data.set([255 - y, 255 - y * 5, 255 - y * 6], (y * side + side / 2) * 4);
      assert.deepEqual(hexesOf(paletteOf(icon)), ['#d9480f', '#ffffff']);
    }
  });

  it('keeps a gray rule on white, though black is elsewhere', () => {
    const page = paint(200, 200, (x, y) => (y < 40 ? '#000000' : y === 120 ? '#cccccc' : '#ffffff'));
    assert.deepEqual(hexesOf(paletteOf(page)), ['#ffffff', '#000000', '#cccccc']);
  });

  it('keeps the gray text of a JPEG that also has a dark panel, and a blue as bright as the text', async () => {
    const isText = (x, y) => x > 140 && x < 380 && y % 40 > 28 && x % 9 < 2;
    const page = paint(400, 300, (x, y) =>
      x < 80 ? (y < 48 ? '#2879d0' : '#101418') : isText(x, y) ? '#70757a' : '#ffffff',
    );
    const hexes = hexesOf(await paletteOfFile(await encode(page, '.jpg[Q=85]')));
    assert.equal(hexes.length, 4, `${hexes}`);
    assert.ok(
      hexes.some((hex) => isNearHex(hex, '#70757a', 12)),
      `${hexes}`,
    );
  });

  it('merges a small near-twin into its fill, and keeps two large ones', () => {
    const twins = (width: number) => paint(100, 100, (x) => (x < width ? '#d54610' : '#d9480f'));
    assert.deepEqual(
      paletteOf(twins(3)).swatches.map(({ hex, share }) => [hex, share]),
      [['#d9480f', 1]],
    );
    assert.deepEqual(hexesOf(paletteOf(twins(30))), ['#d9480f', '#d54610']);
  });

  it('gives no swatch to nearly clear pixels, unless there are no others', () => {
    assert.deepEqual(hexesOf(paletteOf(paint(20, 20, (x) => (x < 3 ? '#2b6f6f' : '#ff00ff08')))), [
      '#2b6f6f',
    ]);
    assert.deepEqual(hexesOf(paletteOf(paint(20, 20, () => '#ff00ff08'))), ['#ff00ff']);
  });

  it('takes a tint that premultiplying has rounded for its solid color', () => {
    // #d9480f at alpha 26 is stored as 22, 7, 2.
    const duotone = paint(100, 100, (x) => (x < 5 ? '#d9480f' : '#d845141a'));
    assert.deepEqual(hexesOf(paletteOf(duotone)), ['#d9480f']);
  });
});
