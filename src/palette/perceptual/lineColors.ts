import type { PackedRgb } from '../../color/color';
import {
  type ColorCounts,
  binColors,
  channelDistance,
  filterCounts,
  heaviestFirst,
  totalWeight,
} from '../sampling/colorCounts';

/** How far, in 8-bit levels, an edge pixel strays from a mix of two fills. Chroma subsampling makes it far. */
const STRAY_LOSSLESS = 24;
const STRAY_LOSSY = 64;
/** The share of pixels that no mix explains from which another color is assumed. */
const LEAST_UNEXPLAINED = 0.002;
/** In a lossless image, an exact color this common is a border or text even if it looks like a mix. */
const LEAST_EXACT_SHARE = 0.003;
const LEAST_EXACT_PIXELS = 100;

function distanceToMix(rgb: PackedRgb, from: PackedRgb, to: PackedRgb): number {
  let along = 0;
  let length = 0;
  let offset = 0;
  for (let shift = 0; shift <= 16; shift += 8) {
    const start = (from >> shift) & 255;
    const direction = ((to >> shift) & 255) - start;
    const difference = ((rgb >> shift) & 255) - start;
    along += direction * difference;
    length += direction * direction;
    offset += difference * difference;
  }
  const share = length === 0 ? 0 : Math.max(0, Math.min(1, along / length));
  return Math.sqrt(Math.max(0, offset - 2 * share * along + share * share * length));
}

/** Up to `most` colors of thin lines and text in flat art: those that are not a mix of two known colors. */
export function lineColors(
  counts: ColorCounts,
  fills: readonly PackedRgb[],
  lossless: boolean,
  most: number,
): PackedRgb[] {
  const total = totalWeight(counts.weights);
  const exact = lossless
    ? heaviestFirst(counts, Math.max(LEAST_EXACT_PIXELS, total * LEAST_EXACT_SHARE))
    : [];
  const lines = exact.map(({ rgb }) => rgb).filter((rgb) => !fills.includes(rgb));
  const stray = lossless ? STRAY_LOSSLESS : STRAY_LOSSY;

  let unexplained = heaviestFirst(binColors(counts, 4));
  while (lines.length < most) {
    const known = [...fills, ...lines];
    unexplained = unexplained.filter(({ rgb }) =>
      known.every((from, i) => known.every((to, j) => j < i || distanceToMix(rgb, from, to) > stray)),
    );
    if (unexplained.reduce((sum, { weight }) => sum + weight, 0) < total * LEAST_UNEXPLAINED) break;

    // A stroke's own color is the far end of its anti-aliasing.
    const scores = unexplained.map(
      ({ rgb, weight }) => weight * Math.min(...known.map((color) => channelDistance(rgb, color))) ** 4,
    );
    const bin = unexplained[scores.indexOf(Math.max(...scores))].rgb;
    lines.push(heaviestFirst(filterCounts(counts, (rgb) => (rgb & 0xf0f0f0) === (bin & 0xf0f0f0)))[0].rgb);
    unexplained = unexplained.filter(({ rgb }) => rgb !== bin);
  }
  return lines;
}
