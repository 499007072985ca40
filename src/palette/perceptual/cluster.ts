// Clustering in OKLab: box splitting for a start that covers rare colors, then k-means. No randomness.
import type { PackedRgb } from '../../color/color';
import { nearestPoint, oklabPoints, readOklab, squaredDistance } from '../../color/oklab';
import type { ColorCounts, WeightedColor } from '../sampling/colorCounts';
import { initialCenters } from './initialCenters';

const ROUNDS = 10;

/**
 * Moves each point to its nearest center. A center at least twice as far from the point's present one as
 * the point is cannot be nearer (the triangle inequality), which skips most of the work at 256 colors.
 */
function reassign(points: Float64Array, centers: Float64Array, owners: Int32Array): boolean {
  const count = centers.length / 3;
  const gaps = new Float64Array(count * count);
  for (let i = 0; i < gaps.length; i++)
    gaps[i] = squaredDistance(centers, ((i / count) | 0) * 3, centers, (i % count) * 3);
  let moved = false;
  for (let point = 0; point < owners.length; point++) {
    const owner = owners[point];
    let least = squaredDistance(points, point * 3, centers, owner * 3);
    const reach = 4 * least;
    for (let center = 0, gap = owner * count; center < count; center++, gap++) {
      if (gaps[gap] >= reach) continue;
      const distance = squaredDistance(points, point * 3, centers, center * 3);
      if (distance < least) {
        least = distance;
        owners[point] = center;
        moved = true;
      }
    }
  }
  return moved;
}

function recenter(
  points: Float64Array,
  weights: Float64Array,
  owners: Int32Array,
  centers: Float64Array,
  fixed: Map<number, PackedRgb>,
): void {
  const sums = new Float64Array(centers.length);
  const totals = new Float64Array(centers.length / 3);
  for (let point = 0; point < owners.length; point++) {
    const owner = owners[point];
    totals[owner] += weights[point];
    for (let axis = 0; axis < 3; axis++) sums[owner * 3 + axis] += points[point * 3 + axis] * weights[point];
  }
  totals.forEach((total, center) => {
    if (total === 0 || fixed.has(center)) return;
    for (let axis = 0; axis < 3; axis++) centers[center * 3 + axis] = sums[center * 3 + axis] / total;
  });
}

/** Puts each pinned color in place of the nearest center that is still free. Returns them by center. */
function pinCenters(centers: Float64Array, pinned: readonly PackedRgb[]): Map<number, PackedRgb> {
  const fixed = new Map<number, PackedRgb>();
  const free = centers.slice();
  for (const rgb of pinned.slice(0, centers.length / 3)) {
    const lab = oklabPoints([rgb]);
    const center = nearestPoint(free, lab, 0);
    free[center * 3] = Infinity;
    centers.set(lab, center * 3);
    fixed.set(center, rgb);
  }
  return fixed;
}

/** At most `count` colors that stand for `counts`; those in `pinned` come out exactly. */
export function cluster(counts: ColorCounts, count: number, pinned: readonly PackedRgb[]): WeightedColor[] {
  if (counts.colors.length === 0) return [];
  const points = oklabPoints(counts.colors);
  // Weight to the power 3/4, so that a small patch pulls harder than its area alone would.
  const pull = counts.weights.map((weight) => weight / Math.sqrt(Math.sqrt(weight)));
  const { centers, owners } = initialCenters(points, pull, count);
  const fixed = pinCenters(centers, pinned);
  for (let round = 0; round < ROUNDS && reassign(points, centers, owners); round++) {
    recenter(points, pull, owners, centers, fixed);
  }

  const colors = Array.from(
    { length: centers.length / 3 },
    (_, center) => fixed.get(center) ?? readOklab(centers, center * 3),
  );
  reassign(points, oklabPoints(colors), owners);
  const totals = new Float64Array(colors.length);
  // Two centers may round to one color; the first then takes both shares.
  const firstWithColor = colors.map((rgb) => colors.indexOf(rgb));
  for (let point = 0; point < owners.length; point++)
    totals[firstWithColor[owners[point]]] += counts.weights[point];
  return colors.map((rgb, center) => ({ rgb, weight: totals[center] })).filter(({ weight }) => weight > 0);
}
