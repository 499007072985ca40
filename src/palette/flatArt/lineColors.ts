import { type PackedRgb, pack } from '../../color/color';
import {
  type ColorCounts,
  binColors,
  channelDistance,
  filterCounts,
  heaviestFirst,
  isNearAny,
  totalWeight,
} from '../sampling/colorCounts';
import type { Fidelity } from './fidelity';
import { isFaded, isMixOf } from './mixes';
import type { LooseColors } from './picture';

const MOST_GUESSES = 16;
/** In a lossless image, an exact color this common is a border even if it looks like a mix of two fills. */
const BORDER = { share: 0.003, pixels: 100 };
/** One this common is text if it is this many times as common as any color near it, which its anti-aliasing is not. */
const TEXT = { share: 0.0003, pixels: 30, lead: 2 };
/** In 8-bit levels. */
const NEARBY = 24;

function exactLineColors(
  counts: ColorCounts,
  total: number,
  fills: readonly PackedRgb[],
  { twin, isBlend }: Fidelity,
): PackedRgb[] {
  const least = ({ share, pixels }: typeof BORDER): number => Math.max(pixels, total * share);
  const common = heaviestFirst(counts, least(TEXT) / TEXT.lead).filter(({ rgb }) =>
    fills.every((fill) => channelDistance(fill, rgb) > twin),
  );
  return common
    .filter(({ rgb, weight }) => {
      if (weight >= least(BORDER)) return true;
      const leads = common.every(
        (other) =>
          other.rgb === rgb || channelDistance(rgb, other.rgb) > NEARBY || other.weight * TEXT.lead <= weight,
      );
      return weight >= least(TEXT) && leads && !isMixOf(rgb, fills, isBlend);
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

/** Adds colors to `inks` until few of `counts` are left that `isExplained` does not account for. */
function guessLines(
  inks: PackedRgb[],
  counts: ColorCounts,
  total: number,
  { isLossless, noise, unexplained: leastShare }: Fidelity,
  { isExplained, grounds }: { isExplained: (rgb: PackedRgb) => boolean; grounds: readonly PackedRgb[] },
): void {
  let unexplained = heaviestFirst(binColors(counts, 4));
  for (let guess = 0; guess < MOST_GUESSES; guess++) {
    unexplained = unexplained.filter(({ rgb }) => !isExplained(rgb));
    if (unexplained.reduce((sum, { weight }) => sum + weight, 0) < total * leastShare) return;
    // A line's own color is the far end of its anti-aliasing.
    const scores = unexplained.map(
      ({ rgb, weight }) => weight * Math.min(...grounds.map((ground) => channelDistance(rgb, ground))) ** 4,
    );
    const [{ rgb: bin }] = unexplained.splice(scores.indexOf(Math.max(...scores)), 1);
    const peak = peakNear(bin, counts, isLossless);
    // Text is often in the color of a fill, which then appears twice.
    const isPeak = (ink: PackedRgb): boolean =>
      channelDistance(ink, peak) <= noise ||
      (!isLossless && inks.some((ground) => isFaded(peak, ink, ground)));
    inks.push(inks.find(isPeak) ?? peak);
  }
}

/** The colors of thin lines and text. `fills` come largest first. */
export function lineColors(
  counts: ColorCounts,
  fills: readonly PackedRgb[],
  fidelity: Fidelity,
  picture: { visible: number; loose(isWanted: (rgb: PackedRgb) => boolean): LooseColors },
): PackedRgb[] {
  const { isLossless, isBlend, mayBeBlend, ringing } = fidelity;
  const total = totalWeight(counts.weights);
  const exact = isLossless ? exactLineColors(counts, total, fills, fidelity) : [];
  // A straight edge repeats one blend along its length, as a border does its color.
  const doubted = new Set(exact.filter((rgb) => isMixOf(rgb, fills, isBlend)));
  if (doubted.size > 0) {
    const { all } = picture.loose((rgb) => doubted.has(rgb));
    for (const { rgb } of heaviestFirst(all, (picture.visible * BORDER.share) / 2)) doubted.delete(rgb);
  }
  const inks = [...fills, ...exact.filter((rgb) => !doubted.has(rgb))];
  guessLines(inks, counts, total, fidelity, {
    isExplained: (rgb) => isMixOf(rgb, inks, mayBeBlend),
    grounds: inks,
  });
  if (!isLossless) {
    // Gray text is a mix of a white fill and a black one that it does not touch, and has no exact color here.
    const { enclosed } = picture.loose((rgb) => !isNearAny(rgb, fills, ringing));
    const isExplained = (rgb: PackedRgb): boolean =>
      inks.slice(fills.length).some((line) => inks.some((ink) => mayBeBlend(rgb, line, ink)));
    guessLines(inks, enclosed, picture.visible, fidelity, { isExplained, grounds: fills.slice(0, 1) });
  }
  return [...new Set(inks)].slice(fills.length);
}
