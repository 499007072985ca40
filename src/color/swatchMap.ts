import type { Bitmap, Rect } from './bitmap';
import { type PackedRgb, pack } from './color';
import type { ColorTest } from './filters';
import { nearestPoint, oklabPoints, writeOklab } from './oklab';

export const NO_SWATCH = -1;

/** For each pixel the index of the nearest swatch; NO_SWATCH if it is clear, filtered or outside the region. */
export function swatchMap(
  { data, width, height }: Bitmap,
  swatches: readonly PackedRgb[],
  region: Rect,
  keep?: ColorTest,
): Int16Array {
  const map = new Int16Array(width * height).fill(NO_SWATCH);
  const centers = oklabPoints(swatches);
  const lab = new Float64Array(3);
  let [previous, nearest] = [-1, NO_SWATCH];
  for (let y = region.y; y < region.y + region.height; y++) {
    for (let pixel = y * width + region.x, end = pixel + region.width; pixel < end; pixel++) {
      if (data[pixel * 4 + 3] === 0) continue;
      const rgb = pack(data[pixel * 4], data[pixel * 4 + 1], data[pixel * 4 + 2]);
      if (rgb !== previous) {
        writeOklab((previous = rgb), lab, 0);
        nearest = !keep || keep(rgb) || swatches.includes(rgb) ? nearestPoint(centers, lab, 0) : NO_SWATCH;
      }
      map[pixel] = nearest;
    }
  }
  return map;
}
