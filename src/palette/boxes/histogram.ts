import type { Rect } from '../../color/bitmap';
import type { Raster } from '../sampling/raster';
import { BIN_COUNT, type Histogram } from './quantize';

/** Where the ports differ in counting pixels. */
export interface BinRules {
  /** What becomes of a pixel with alpha 0. Any other alpha is ignored. */
  readonly clearPixels: 'black' | 'skipped' | 'counted';
  /** A channel's 8 bits as 5. */
  readonly toFiveBits: (channel: number) => number;
}

/** Undefined if every pixel of the region is clear. */
export function histogramOf(raster: Raster, region: Rect, rules: BinRules): Histogram | undefined {
  const histogram = new Uint32Array(BIN_COUNT);
  const fiveBits = Uint8Array.from({ length: 256 }, (_, channel) => rules.toFiveBits(channel));
  const { channels } = raster;
  const end = (region.x + region.width) * channels;
  const countsClear = rules.clearPixels === 'counted';
  let clear = 0;
  raster.scan((row, y) => {
    if (y < region.y || y >= region.y + region.height) return;
    for (let i = region.x * channels; i < end; i += channels) {
      if (channels === 4 && row[i + 3] === 0) {
        clear++;
        if (!countsClear) continue;
      }
      histogram[(fiveBits[row[i]] << 10) | (fiveBits[row[i + 1]] << 5) | fiveBits[row[i + 2]]]++;
    }
  });
  if (rules.clearPixels === 'black') histogram[0] += clear;
  return clear < region.width * region.height ? histogram : undefined;
}
