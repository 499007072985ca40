// k-means in OKLab, in which a center can be pinned to a color and centers can merge. No randomness.
import type { PackedRgb } from '../../color/color';
import { oklabPoints, readOklab, squaredDistance, writeOklab } from '../../color/oklab';
import type { ColorCounts, WeightedColor } from '../sampling/colorCounts';
import { initialCenters } from './initialCenters';
import { type Gap, groupAt, mergeGroups } from './merging';

/** A color pulls by this power of its weight, so that a small patch pulls harder than its area alone would. */
const PULL_POWER = 0.84;
/** Of k-means, after merging. Once the centers have settled, a pin moves few of them. */
const ROUNDS = { first: 4, later: 1 };

/** Colors with their places in OKLab: L, a, b, L, a, b... */
export interface Cloud extends ColorCounts {
  readonly points: Float64Array;
  /** Whether the colors are the author's own, so that a swatch must be one of them and not a mean. */
  readonly isExact: boolean;
}

export class Clusters {
  private centers: Float64Array;
  /** Each point's center. */
  private readonly owners: Int32Array;
  /** Each center's color, if it may not move. */
  private pins: (PackedRgb | undefined)[];
  private readonly pull: Float64Array;
  private rounds = ROUNDS.first;

  constructor(
    private readonly cloud: Cloud,
    count: number,
  ) {
    this.pull = cloud.weights.slice();
    for (let point = 0; point < this.pull.length; point++) this.pull[point] **= PULL_POWER;
    ({ centers: this.centers, owners: this.owners } = initialCenters(cloud.points, this.pull, count));
    this.pins = Array.from({ length: this.centers.length / 3 }, () => undefined);
  }

  /** Adds a center that stays at this color. */
  pin(rgb: PackedRgb): void {
    this.centers = Float64Array.of(...this.centers, ...oklabPoints([rgb]));
    this.pins.push(rgb);
  }

  /** Merges and moves the centers until there are at most `count`, no two of them nearer than `gap`. */
  reduce(count: number, gap: Gap): WeightedColor[] {
    this.settle(1);
    this.merge(count, gap);
    for (;;) {
      this.settle(this.rounds);
      this.rounds = ROUNDS.later;
      const colors = this.snapToColors();
      if (!this.merge(count, gap)) return this.weigh(colors);
    }
  }

  private settle(rounds: number): void {
    for (let round = 0; round < rounds; round++) {
      this.reassign();
      this.recenter();
    }
  }

  /**
   * Moves each point to its nearest center. A center at least twice as far from the point's present one as
   * the point is cannot be nearer (the triangle inequality), which skips most of the work at 256 colors.
   */
  private reassign(): void {
    const { centers, owners } = this;
    const { points } = this.cloud;
    const count = this.pins.length;
    const gaps = new Float64Array(count * count);
    for (let i = 0; i < gaps.length; i++)
      gaps[i] = squaredDistance(centers, ((i / count) | 0) * 3, centers, (i % count) * 3);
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
        }
      }
    }
  }

  private recenter(): void {
    const { centers, owners, pull } = this;
    const { points } = this.cloud;
    const sums = new Float64Array(centers.length);
    const totals = new Float64Array(this.pins.length);
    for (let point = 0; point < owners.length; point++) {
      const owner = owners[point];
      const weight = pull[point];
      totals[owner] += weight;
      for (let axis = 0; axis < 3; axis++) sums[owner * 3 + axis] += points[point * 3 + axis] * weight;
    }
    totals.forEach((total, center) => {
      if (total === 0 || this.pins[center] !== undefined) return;
      for (let axis = 0; axis < 3; axis++) centers[center * 3 + axis] = sums[center * 3 + axis] / total;
    });
  }

  private totals(weights: Float64Array): Float64Array {
    const totals = new Float64Array(this.pins.length);
    for (let point = 0; point < weights.length; point++) totals[this.owners[point]] += weights[point];
    return totals;
  }

  /** Returns whether there was a need to. */
  private merge(count: number, gap: Gap): boolean {
    const { centers, owners, pins } = this;
    const totals = this.totals(this.pull);
    const groups = mergeGroups(
      pins.map((pin, center) =>
        groupAt(center, centers.slice(center * 3, center * 3 + 3), totals[center], pin),
      ),
      count,
      gap,
    );
    if (groups.length === pins.length) return false;
    const groupOf = new Int32Array(pins.length);
    this.centers = new Float64Array(groups.length * 3);
    this.pins = groups.map(({ pin }) => pin);
    groups.forEach(({ members, lab }, group) => {
      this.centers.set(lab, group * 3);
      for (const center of members) groupOf[center] = group;
    });
    for (let point = 0; point < owners.length; point++) owners[point] = groupOf[owners[point]];
    return true;
  }

  /** Moves each center to a color that a swatch can have. */
  private snapToColors(): PackedRgb[] {
    const { centers, owners, cloud } = this;
    const colors = this.pins.map((pin, center) => pin ?? readOklab(centers, center * 3));
    const least = colors.map(() => Infinity);
    for (let point = 0; cloud.isExact && point < owners.length; point++) {
      const owner = owners[point];
      // Near the center and common.
      const cost = squaredDistance(cloud.points, point * 3, centers, owner * 3) / cloud.weights[point];
      if (cost >= least[owner] || this.pins[owner] !== undefined) continue;
      least[owner] = cost;
      colors[owner] = cloud.colors[point];
    }
    colors.forEach((rgb, center) => writeOklab(rgb, centers, center * 3));
    return colors;
  }

  private weigh(colors: readonly PackedRgb[]): WeightedColor[] {
    this.reassign();
    const totals = this.totals(this.cloud.weights);
    return colors.map((rgb, center) => ({ rgb, weight: totals[center] })).filter(({ weight }) => weight > 0);
  }
}
