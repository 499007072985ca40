// The color that covers most of a picture, its shades taken together.
import { oklabPoints, squaredDistance } from '../color/oklab';
import type { WeightedColor } from './sampling/colorCounts';

/** How far a shade may be from its color: in OKLab's lightness, or in tint. */
const LIGHTNESS_REACH = 0.25;
const TINT_REACH = 0.075;
/** Added to the lightness that a and b are divided by, since the tint of a near-black is noise. */
const DARK_DAMPING = 0.3;

/** Shadow scales L, a and b alike, so a color's shades share its tint, a and b over L. Shades lie within 1. */
function shadePoints(colors: readonly WeightedColor[]): Float64Array {
  const lab = oklabPoints(colors.map(({ rgb }) => rgb));
  return lab.map((value, i) =>
    i % 3 === 0 ? value / LIGHTNESS_REACH : value / (lab[i - (i % 3)] + DARK_DAMPING) / TINT_REACH,
  );
}

/** The first of the highest. */
function best(indexes: readonly number[], score: (index: number) => number): number {
  const scores = indexes.map(score);
  return indexes[scores.indexOf(Math.max(...scores))];
}

export function largestColor(colors: readonly WeightedColor[]): WeightedColor | undefined {
  const most = Math.max(...colors.map(({ weight }) => weight));
  return colors.find(({ weight }) => weight === most);
}

export interface Dominant {
  readonly color: WeightedColor;
  /** Its own, and that of the shades counted with it. */
  readonly weight: number;
}

export function largestAlone(colors: readonly WeightedColor[]): Dominant | undefined {
  const color = largestColor(colors);
  return color && { color, weight: color.weight };
}

/** The most typical member of the family of shades that weighs most. */
export function largestWithShades(colors: readonly WeightedColor[]): Dominant | undefined {
  if (colors.length === 0) return undefined;
  const points = shadePoints(colors);
  const distance = (i: number, j: number): number => Math.sqrt(squaredDistance(points, i * 3, points, j * 3));
  const all = [...colors.keys()];
  const shadesOf = (i: number): number[] => all.filter((j) => distance(i, j) <= 1);
  const weightOf = (shades: number[]): number => shades.reduce((sum, j) => sum + colors[j].weight, 0);
  const family = shadesOf(best(all, (i) => weightOf(shadesOf(i))));
  const typical = best(family, (i) => -family.reduce((sum, j) => sum + colors[j].weight * distance(i, j), 0));
  return { color: colors[typical], weight: weightOf(family) };
}
