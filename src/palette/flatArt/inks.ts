// Logos, diagrams and screenshots are drawn in a few inks: fills, and the colors of lines and text. Every other
// color in them is a blend of those at an edge, or noise, and counts toward the nearest ink.
import type { Bitmap } from '../../color/bitmap';
import { type PackedRgb, unpack } from '../../color/color';
import { oklabDistance } from '../../color/oklab';
import {
  type ColorCounts,
  channelDistance,
  heaviestFirst,
  isNearAny,
  totalWeight,
} from '../sampling/colorCounts';
import { type Fidelity, LOSSLESS, LOSSY } from './fidelity';
import { lineColors } from './lineColors';
import { type LooseColors, type Picture, looseColors, pictureOf, texturePixels } from './picture';

// Shares of the visible pixels.
const LEAST_INTERIOR = 0.4;
const LEAST_FILL = 0.0005;
/** An ink this large was meant, however like another it is. */
const LARGE_INK = 0.04;
/** The share of interior pixels that must belong to a fill. */
const LEAST_FLATNESS = 0.75;
/** More than this are the steps of a gradient. */
const MOST_INKS = 48;
/** Thick lines look like texture until their colors are known, so this many times more is allowed at first. */
const TEXTURE_BEFORE_LINES = 8;

/** Inks look alike within either; OKLab alone sees great differences between near-blacks. */
const ALIKE = { oklab: 0.02, levels: 6 };

export interface FlatArt {
  /** The sample's colors without the blends at the fills' edges and the fills' twins. */
  unblended(): PackedRgb[];
  /** The fills and line colors; undefined if the rest is a photograph or a gradient. */
  inks(): PackedRgb[] | undefined;
}

/** The index of the first of the nearest. */
function nearestInk(rgb: PackedRgb, inks: readonly PackedRgb[]): number {
  let nearest = 0;
  for (let i = 0, least = Infinity; i < inks.length; i++) {
    const distance = channelDistance(rgb, inks[i]);
    if (distance >= least) continue;
    least = distance;
    nearest = i;
  }
  return nearest;
}

/** The fill that each interior color belongs to, if they are mostly of a few fills. */
function findFills(
  { interior, visible }: Picture,
  { twin, noise }: Fidelity,
): Map<PackedRgb, PackedRgb> | undefined {
  const total = totalWeight(interior.weights);
  if (total < visible * LEAST_INTERIOR) return undefined;
  const fills: PackedRgb[] = [];
  for (const { rgb, weight } of heaviestFirst(interior, Math.max(4, visible * LEAST_FILL))) {
    if (!isNearAny(rgb, fills, weight >= visible * LARGE_INK ? twin : noise)) fills.push(rgb);
    if (fills.length > MOST_INKS) return undefined;
  }
  const fillOf = new Map(fills.map((rgb) => [rgb, rgb]));
  let flat = 0;
  interior.colors.forEach((rgb, i) => {
    if (!isNearAny(rgb, fills, twin)) return;
    fillOf.set(rgb, fills[nearestInk(rgb, fills)]);
    flat += interior.weights[i];
  });
  return flat >= total * LEAST_FLATNESS ? fillOf : undefined;
}

/** Undefined unless the image is mostly flat fills. `counts` has at least the sample's colors. */
export function flatArtOf(sample: Bitmap, counts: ColorCounts, lossless: boolean): FlatArt | undefined {
  const total = totalWeight(counts.weights);
  // A cheap way out for photographs: flat art has at least one color that is common to the last digit.
  if (heaviestFirst(counts, total * 0.02).length === 0) return undefined;

  const fidelity = lossless ? LOSSLESS : LOSSY;
  const picture = pictureOf(sample, counts.colors.length, fidelity);
  const fillOf = findFills(picture, fidelity);
  if (!fillOf) return undefined;
  const fills = [...new Set(fillOf.values())];
  const loose = (isWanted: (rgb: PackedRgb) => boolean): LooseColors =>
    looseColors(picture, fillOf, fidelity, isWanted);
  const texture = (inks: readonly PackedRgb[], share: number, among?: number[]): number[] | undefined =>
    texturePixels(picture, (rgb) => !isNearAny(rgb, inks, fidelity.ringing), picture.visible * share, among);
  return {
    unblended: () => [...fills, ...loose((rgb) => !isNearAny(rgb, fills, fidelity.twin)).all.colors],
    inks() {
      const suspects = texture(fills, fidelity.texture * TEXTURE_BEFORE_LINES);
      if (!suspects) return undefined;
      const inks = [...fills, ...lineColors(counts, fills, fidelity, { visible: picture.visible, loose })];
      return inks.length <= MOST_INKS && texture(inks, fidelity.texture, suspects) ? inks : undefined;
    },
  };
}

/** Gives each color's weight to the nearest ink. */
export function weighInks(inks: readonly PackedRgb[], counts: ColorCounts): ColorCounts {
  const weights = new Float64Array(inks.length);
  for (let i = 0; i < counts.colors.length; i++)
    weights[nearestInk(counts.colors[i], inks)] += counts.weights[i];
  return { colors: Int32Array.from(inks), weights };
}

/** Gives each small ink to a larger one that looks like it. */
export function mergeTwins(inks: ColorCounts): ColorCounts {
  const large = totalWeight(inks.weights) * LARGE_INK;
  const looksLike = (first: PackedRgb, second: PackedRgb): boolean =>
    channelDistance(first, second) <= ALIKE.levels ||
    oklabDistance(unpack(first), unpack(second)) < ALIKE.oklab;
  const kept: PackedRgb[] = [];
  for (const { rgb, weight } of heaviestFirst(inks))
    if (weight >= large || !kept.some((other) => looksLike(rgb, other))) kept.push(rgb);
  return weighInks(kept, inks);
}
