import type { Bitmap, Rect } from '../../color/bitmap';
import { type PackedRgb, pack } from '../../color/color';
import type { Raster, RowReader } from './raster';

/** Distinct colors and their weights in pixels; a translucent pixel weighs its alpha. */
export interface ColorCounts {
  readonly colors: Int32Array;
  readonly weights: Float64Array;
}

export interface WeightedColor {
  readonly rgb: PackedRgb;
  readonly weight: number;
}

/** A hash table with open addressing: several times faster than a Map at a hundred thousand colors. */
export class ColorCounter {
  size = 0;
  private readonly shift: number;
  /** One more than an index into `colors`; 0 is a free slot. */
  private readonly slots: Int32Array;
  private readonly colors: Int32Array;
  private readonly weights: Float64Array;

  /** The caller adds no more than `capacity` distinct colors. */
  constructor(capacity: number) {
    const bits = Math.ceil(Math.log2(capacity * 2 + 2));
    this.shift = 32 - bits;
    this.slots = new Int32Array(2 ** bits);
    this.colors = new Int32Array(capacity);
    this.weights = new Float64Array(capacity);
  }

  add(rgb: PackedRgb, weight: number): void {
    const { slots, colors } = this;
    let slot = Math.imul(rgb, 0x9e3779b1) >>> this.shift;
    while (slots[slot] !== 0 && colors[slots[slot] - 1] !== rgb) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] === 0) {
      colors[this.size] = rgb;
      slots[slot] = ++this.size;
    }
    this.weights[slots[slot] - 1] += weight;
  }

  counts(): ColorCounts {
    return { colors: this.colors.subarray(0, this.size), weights: this.weights.subarray(0, this.size) };
  }
}

/** Of 255. A fainter pixel cannot be seen. */
export const LEAST_ALPHA = 12;

export function countColors({ data }: Bitmap): ColorCounts {
  const counter = new ColorCounter(data.length / 4);
  countRow(data, 0, data.length, 4, counter, Infinity, 1);
  return counter.counts();
}

/** Adds a run of one color at a time, and stops once there are more than `most` colors. */
function countRow(
  row: Uint8Array,
  start: number,
  end: number,
  channels: number,
  counter: ColorCounter,
  most: number,
  leastAlpha: number,
): void {
  for (let i = start; i < end && counter.size <= most;) {
    const r = row[i];
    const g = row[i + 1];
    const b = row[i + 2];
    let alphaSum = 0;
    for (; i < end && row[i] === r && row[i + 1] === g && row[i + 2] === b; i += channels) {
      const alpha = channels === 4 ? row[i + 3] : 255;
      if (alpha >= leastAlpha) alphaSum += alpha;
    }
    if (alphaSum > 0) counter.add(pack(r, g, b), alphaSum / 255);
  }
}

/** The most swatches that can be asked for, and so the most colors worth counting exactly. */
export const MAX_COLORS = 256;

/** Counts every visible pixel of a region, so that no thin line is missed. Gives up beyond MAX_COLORS colors. */
export function censusReader({ channels }: Raster, region: Rect): RowReader<ColorCounts | undefined> {
  const counter = new ColorCounter(MAX_COLORS + 1);
  const end = (region.x + region.width) * channels;
  return {
    visit(row, y) {
      if (y >= region.y && y < region.y + region.height)
        countRow(row, region.x * channels, end, channels, counter, MAX_COLORS, LEAST_ALPHA);
    },
    result: () => (counter.size > 0 && counter.size <= MAX_COLORS ? counter.counts() : undefined),
  };
}

export function totalWeight(weights: Float64Array): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  return total;
}

/** The colors of at least `leastWeight`, heaviest first. */
export function heaviestFirst({ colors, weights }: ColorCounts, leastWeight = 0): WeightedColor[] {
  const list: WeightedColor[] = [];
  for (let i = 0; i < colors.length; i++) {
    if (weights[i] >= leastWeight) list.push({ rgb: colors[i], weight: weights[i] });
  }
  return list.sort((a, b) => b.weight - a.weight || a.rgb - b.rgb);
}

/** The largest difference in any channel, 0 to 255. */
export function channelDistance(a: PackedRgb, b: PackedRgb): number {
  return Math.max(
    Math.abs((a >> 16) - (b >> 16)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs((a & 255) - (b & 255)),
  );
}

export function isNearAny(rgb: PackedRgb, others: readonly PackedRgb[], levels: number): boolean {
  for (let i = 0; i < others.length; i++) if (channelDistance(rgb, others[i]) <= levels) return true;
  return false;
}

/** Merges colors that agree in their top `bits` bits of each channel into their mean. */
export function binColors({ colors, weights }: ColorCounts, bits: number): ColorCounts {
  const drop = 8 - bits;
  const indexOfBin = new Int32Array(2 ** (3 * bits));
  const sums = new Float64Array(Math.min(colors.length, indexOfBin.length) * 4);
  let size = 0;
  for (let i = 0; i < colors.length; i++) {
    const r = colors[i] >> 16;
    const g = (colors[i] >> 8) & 255;
    const b = colors[i] & 255;
    const bin = ((r >> drop) << (2 * bits)) | ((g >> drop) << bits) | (b >> drop);
    const at = ((indexOfBin[bin] ||= ++size) - 1) * 4;
    sums[at] += r * weights[i];
    sums[at + 1] += g * weights[i];
    sums[at + 2] += b * weights[i];
    sums[at + 3] += weights[i];
  }
  const binned = { colors: new Int32Array(size), weights: new Float64Array(size) };
  for (let i = 0, at = 0; i < size; i++, at += 4) {
    const weight = sums[at + 3];
    binned.colors[i] = pack(
      sums[at] / weight + 0.5,
      sums[at + 1] / weight + 0.5,
      sums[at + 2] / weight + 0.5,
    );
    binned.weights[i] = weight;
  }
  return binned;
}

export function filterCounts(
  { colors, weights }: ColorCounts,
  keep: (rgb: PackedRgb) => boolean,
): ColorCounts {
  const kept = { colors: new Int32Array(colors.length), weights: new Float64Array(colors.length) };
  let size = 0;
  for (let i = 0; i < colors.length; i++) {
    if (!keep(colors[i])) continue;
    kept.colors[size] = colors[i];
    kept.weights[size++] = weights[i];
  }
  return { colors: kept.colors.subarray(0, size), weights: kept.weights.subarray(0, size) };
}
