import assert from 'node:assert/strict';
import { pixelsAround } from '../../../src/image/pixelsAround';
import { HeldImage } from '../../../src/image/worker/heldImage';
import { TASKS } from '../../../src/image/worker/tasks';
import { rasterOf } from '../../../src/palette/sampling/raster';
import { encode } from '../../support/encode';
import { openBytes, paint } from '../../support/images';

describe("The loupe's pixels", () => {
  const numbered = paint(4, 3, (x, y) => [10 * y + x, 0, 0, 200]);
  const channel = ({ data }, index: number) => [...data].filter((_, at) => at % 4 === index);

  it('are those around the one asked for', () => {
    assert.deepEqual(
      channel(pixelsAround(rasterOf(numbered), 2, 1, 1), 0),
      [1, 2, 3, 11, 12, 13, 21, 22, 23],
    );
  });

  it('are clear beyond an edge, and do not wrap to the next row', () => {
    assert.deepEqual(
      channel(pixelsAround(rasterOf(numbered), 3, 0, 1), 3),
      [0, 0, 0, 200, 200, 0, 200, 200, 0],
    );
  });

  it('are opaque in an image without alpha', () => {
    const raster = rasterOf({ width: 2, height: 1, data: Uint8Array.of(1, 2, 3, 4, 5, 6) }, 3);
    assert.deepEqual([...pixelsAround(raster, 1, 0, 0).data], [4, 5, 6, 255]);
  });

  it('have the color that the eyedropper copies in their middle', async () => {
    const image = await openBytes(await encode(numbered, '.png'));
    const point = { x: 1, y: 2 };
    assert.deepEqual(
      [TASKS.surroundings(() => image, point).hex, TASKS.pixel(() => image, point)],
      ['#150000c8', '#150000c8'],
    );
  });

  it('of an image too large to keep are decoded again only far from the last ones', () => {
    // 50 megapixels, of which 8,000 rows are kept. A row's color is its number.
    const size = { width: 5000, height: 10_000 };
    let scans = 0;
    const scan = (visit) => {
      scans++;
      const row = new Uint8Array(size.width * 3);
      for (let y = 0; y < size.height; y++) {
        row.set([0, y >> 8, y & 255]);
        visit(row, y);
      }
    };
    const info = { ...size, format: 'PNG' as const, lossless: true, notes: [] };
    const image = new HeldImage(1, { info }, { info, raster: () => ({ ...size, channels: 3, scan }) });
    const lookAt = (y: number) => {
      const { hex, pixels } = TASKS.surroundings(() => image, { x: 0, y });
      const opaque = channel(pixels, 3).filter(Boolean).length;
      return [parseInt(hex.slice(1), 16), opaque, scans];
    };
    // At the left edge, 6 of the loupe's 11 columns are in the image.
    assert.deepEqual([5000, 1005, 8994, 8995, 9999, 0].map(lookAt), [
      [5000, 66, 1],
      [1005, 66, 1],
      [8994, 66, 1],
      [8995, 66, 2],
      [9999, 36, 2],
      [0, 36, 3],
    ]);
  });
});

describe("An overview's thumbnail", () => {
  it("is small, and has the image's shape and colors", async () => {
    const halves = paint(600, 400, (x) => (x < 300 ? '#d9480f' : '#1c7ed6'));
    const image = await openBytes(await encode(halves, '.png'));
    const { width, height, data } = TASKS.miniature(() => image);
    assert.deepEqual([width, height], [96, 64]);
    assert.deepEqual(
      [...data.subarray(0, 4), ...data.subarray(-4)],
      [0xd9, 0x48, 0x0f, 255, 0x1c, 0x7e, 0xd6, 255],
    );
  });
});
