import { type PackedRgb, clamp, pack } from '../../color/color';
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
/** In a lossless image, an exact color this common is a border even if it looks like a mix of two fills. */
const BORDER = { share: 0.003, pixels: 100 };
/** One this common is text if it is this many times as common as any color near it, which its anti-aliasing is not. */
const TEXT = { share: 0.0003, pixels: 30, lead: 2 };
/** In 8-bit levels. */
const NEARBY = 24;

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
  const share = length === 0 ? 0 : clamp(along / length);
  return Math.sqrt(Math.max(0, offset - 2 * share * along + share * share * length));
}

const lumaOf = (rgb: PackedRgb): number =>
  0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255);

/** A lossy codec stores color more coarsely than brightness, so at an edge the two are mixed in different shares. */
function isSmeared(rgb: PackedRgb, from: PackedRgb, to: PackedRgb): boolean {
  const [luma, fromLuma, toLuma] = [rgb, from, to].map(lumaOf);
  if (luma < Math.min(fromLuma, toLuma) - NEARBY || luma > Math.max(fromLuma, toLuma) + NEARBY) return false;
  const atLuma = (color: PackedRgb, own: number): PackedRgb => {
    const [r, g, b] = [16, 8, 0].map((shift) => clamp(((color >> shift) & 255) + luma - own, 0, 255));
    return pack(r, g, b);
  };
  return distanceToMix(rgb, atLuma(from, fromLuma), atLuma(to, toLuma)) <= NEARBY;
}

function isMix(rgb: PackedRgb, colors: readonly PackedRgb[], tolerance: number): boolean {
  return colors.some((from, i) =>
    colors.some((to, j) => j >= i && distanceToMix(rgb, from, to) <= tolerance),
  );
}

function exactLineColors(counts: ColorCounts, fills: readonly PackedRgb[], total: number): PackedRgb[] {
  const least = ({ share, pixels }: typeof BORDER): number => Math.max(pixels, total * share);
  const common = heaviestFirst(counts, least(TEXT) / TEXT.lead).filter(({ rgb }) =>
    fills.every((fill) => channelDistance(fill, rgb) > 2),
  );
  return common
    .filter(({ rgb, weight }) => {
      if (weight >= least(BORDER)) return true;
      const leads = common.every(
        (other) =>
          other.rgb === rgb || channelDistance(rgb, other.rgb) > NEARBY || other.weight * TEXT.lead <= weight,
      );
      return weight >= least(TEXT) && leads && !isMix(rgb, fills, 3);
    })
    .map(({ rgb }) => rgb);
}

/** Where the colors near `start` are densest: an exact color if the image is lossless, otherwise the noise's mean. */
function peakNear(start: PackedRgb, counts: ColorCounts, lossless: boolean): PackedRgb {
  let peak = start;
  for (let step = 0; step < (lossless ? 1 : 3); step++) {
    const near = heaviestFirst(filterCounts(counts, (rgb) => channelDistance(rgb, peak) <= NEARBY));
    const total = near.reduce((sum, { weight }) => sum + weight, 0);
    const mean = (shift: number): number =>
      Math.round(near.reduce((sum, { rgb, weight }) => sum + ((rgb >> shift) & 255) * weight, 0) / total);
    if (near.length > 0) peak = lossless ? near[0].rgb : pack(mean(16), mean(8), mean(0));
  }
  return peak;
}

/** Colors of thin lines and text in flat art, until there are `most`: those that are no mix of two known colors. */
export function lineColors(
  counts: ColorCounts,
  fills: readonly PackedRgb[],
  lossless: boolean,
  most: number,
): PackedRgb[] {
  const total = totalWeight(counts.weights);
  const lines = lossless ? exactLineColors(counts, fills, total) : [];
  const stray = lossless ? STRAY_LOSSLESS : STRAY_LOSSY;

  let unexplained = heaviestFirst(binColors(counts, 4));
  while (lines.length < most) {
    const known = [...fills, ...lines];
    unexplained = unexplained.filter(
      ({ rgb }) =>
        !isMix(rgb, known, stray) &&
        (lossless || !known.some((from) => known.some((to) => isSmeared(rgb, from, to)))),
    );
    if (unexplained.reduce((sum, { weight }) => sum + weight, 0) < total * LEAST_UNEXPLAINED) break;

    // A stroke's own color is the far end of its anti-aliasing.
    const scores = unexplained.map(
      ({ rgb, weight }) => weight * Math.min(...known.map((color) => channelDistance(rgb, color))) ** 4,
    );
    const bin = unexplained[scores.indexOf(Math.max(...scores))].rgb;
    const peak = peakNear(bin, counts, lossless);
    if (!known.includes(peak)) lines.push(peak);
    unexplained = unexplained.filter(({ rgb }) => rgb !== bin);
  }
  return lines;
}
