import type { PackedRgb } from '../../color/color';
import { nearestPoint, oklabPoints, readOklab, squaredDistance } from '../../color/oklab';
import { type ColorCounts, binColors, heaviestFirst, totalWeight } from '../sampling/colorCounts';

// Distances are in OKLab.
const LEAST_CHROMA = 0.08;
const RADIUS = 0.035;
const LEAST_SHARE = 0.0025;

/** The weight and mean of the points within `radius` of `center`. */
function ballAround(
  center: Float64Array,
  radius: number,
  points: Float64Array,
  weights: Float64Array,
): { weight: number; mean: Float64Array } {
  const sums = new Float64Array(3);
  let weight = 0;
  for (let point = 0; point < weights.length; point++) {
    if (squaredDistance(points, point * 3, center, 0) > radius * radius) continue;
    weight += weights[point];
    for (let axis = 0; axis < 3; axis++) sums[axis] += points[point * 3 + axis] * weights[point];
  }
  return { weight, mean: sums.map((sum) => sum / weight) };
}

/** Small vivid patches that stand apart from the image's other colors and have no swatch near them. Largest first. */
export function missedAccents(image: ColorCounts, swatches: readonly PackedRgb[]): PackedRgb[] {
  const leastWeight = totalWeight(image.weights) * LEAST_SHARE;
  const accents: PackedRgb[] = [];
  let known = oklabPoints(swatches);
  let points: Float64Array | undefined;
  const isMissed = (lab: Float64Array): boolean =>
    Math.hypot(lab[1], lab[2]) >= LEAST_CHROMA &&
    squaredDistance(known, nearestPoint(known, lab, 0) * 3, lab, 0) > RADIUS * RADIUS;

  // A patch may straddle a corner of eight coarse bins.
  for (const { rgb } of heaviestFirst(binColors(image, 3), leastWeight / 8)) {
    const seed = oklabPoints([rgb]);
    if (!isMissed(seed)) continue;
    points ??= oklabPoints(image.colors);
    const { mean } = ballAround(seed, RADIUS, points, image.weights);
    const { weight } = ballAround(mean, RADIUS, points, image.weights);
    const standsApart =
      weight >= leastWeight && ballAround(mean, 1.5 * RADIUS, points, image.weights).weight < 1.5 * weight;
    if (!standsApart || !isMissed(mean)) continue;
    accents.push(readOklab(mean, 0));
    known = oklabPoints([...swatches, ...accents]);
  }
  return accents;
}
