import type { Rect } from '../../color/bitmap';
import type { Raster } from '../sampling/raster';
import { BIN_COUNT, type Histogram } from './quantize';

/** Where the ports differ in counting pixels. */
export interface BinRules {
  /** What becomes of a pixel with alpha 0. Any other alpha is ignored. */
  readonly clearPixels: 'black' | 'skipped' | 'counted';
  /** Go's way of rounding to five bits, which does not carry: bit 2 sets bit 3. Otherwise bits are dropped. */
  readonly roundsUp: boolean;
}

/** Of a pixel whose bytes are red, green and blue from the low end. */
function binOf(pixel: number, roundingMask: number): number {
  const rounded = pixel | ((pixel & roundingMask) << 1);
  return ((rounded & 0xf8) << 7) | ((rounded >> 6) & 0x3e0) | ((rounded >> 19) & 0x1f);
}

/** Reads four pixels as three words, since the flutter preset counts every pixel of a photograph. */
function countOpaque(row: Uint8Array, start: number, end: number, mask: number, histogram: Histogram): void {
  const view = new DataView(row.buffer, row.byteOffset, row.length);
  let at = start;
  for (; at + 12 <= end; at += 12) {
    const first = view.getInt32(at, true);
    const second = view.getInt32(at + 4, true);
    const third = view.getInt32(at + 8, true);
    histogram[binOf(first, mask)]++;
    histogram[binOf((first >>> 24) | (second << 8), mask)]++;
    histogram[binOf((second >>> 16) | (third << 16), mask)]++;
    histogram[binOf(third >> 8, mask)]++;
  }
  for (; at < end; at += 3) histogram[binOf(row[at] | (row[at + 1] << 8) | (row[at + 2] << 16), mask)]++;
}

/** Undefined if every pixel of the region is clear. */
export function histogramOf(raster: Raster, region: Rect, rules: BinRules): Histogram | undefined {
  const histogram = new Uint32Array(BIN_COUNT);
  const mask = rules.roundsUp ? 0x040404 : 0;
  const start = region.x * raster.channels;
  const end = start + region.width * raster.channels;
  const countsClear = rules.clearPixels === 'counted';
  let clear = 0;
  raster.scan((row, y) => {
    if (y < region.y || y >= region.y + region.height) return;
    if (raster.channels === 3) return countOpaque(row, start, end, mask, histogram);
    for (let at = start; at < end; at += 4) {
      if (row[at + 3] === 0) clear++;
      if (row[at + 3] > 0 || countsClear)
        histogram[binOf(row[at] | (row[at + 1] << 8) | (row[at + 2] << 16), mask)]++;
    }
  });
  if (rules.clearPixels === 'black') histogram[0] += clear;
  return clear < region.width * region.height ? histogram : undefined;
}
