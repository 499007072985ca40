// Median cut that picks boxes by volume: the quantizer of androidx.palette and its Flutter and Go ports.
import { type PackedRgb, pack } from '../../color/color';
import type { ColorTest } from '../../color/filters';
import type { Precision } from '../../color/hsl';
import type { WeightedColor } from '../sampling/colorCounts';
import { MaxHeap } from './maxHeap';

/** Where the ports differ in splitting. */
export interface SplitRules {
  /** A box's ranges are measured in these bits. */
  readonly volumeBits: 5 | 8;
  /** A box's mean is rounded in these bits. */
  readonly meanBits: 5 | 8;
  readonly roundHalf: (population: number) => number;
  /** The order of the swatches, which breaks ties in scoring. */
  readonly order: 'heap' | 'population' | 'popped';
  readonly precision: Precision;
}

/** Pixels per bin; a bin is five bits each of red, green and blue. */
export type Histogram = Uint32Array;

export const BIN_COUNT = 2 ** 15;

interface Box {
  readonly bins: Uint16Array;
  readonly population: number;
  readonly longestAxis: number;
  /** The volume. */
  readonly priority: number;
}

const AXES = [0, 1, 2];
const channel = (bin: number, axis: number): number => (bin >> (10 - 5 * axis)) & 31;
const colorOfBin = (bin: number): PackedRgb =>
  pack(channel(bin, 0) << 3, channel(bin, 1) << 3, channel(bin, 2) << 3);

/** Swaps an axis with red, which makes the sort keys R,G,B or G,R,B or B,G,R. It is its own inverse. */
function swapWithRed(bin: number, axis: number): number {
  const difference = channel(bin, 0) ^ channel(bin, axis);
  return bin ^ (difference << 10) ^ (difference << (10 - 5 * axis));
}

function fitBox(bins: Uint16Array, histogram: Histogram, rules: SplitRules): Box {
  const ranges = AXES.map((axis) => {
    let min = 31;
    let max = 0;
    for (const bin of bins) {
      min = Math.min(min, channel(bin, axis));
      max = Math.max(max, channel(bin, axis));
    }
    return (max - min) << (rules.volumeBits - 5);
  });
  return {
    bins,
    population: bins.reduce((sum, bin) => sum + histogram[bin], 0),
    longestAxis: ranges.indexOf(Math.max(...ranges)),
    priority: ranges.reduce((volume, range) => volume * (range + 1), 1),
  };
}

/** The upper part, then the lower. */
function cut(box: Box, histogram: Histogram, rules: SplitRules): Uint16Array[] {
  const swap = (bin: number): number => swapWithRed(bin, box.longestAxis);
  const sorted = box.bins.map(swap).sort().map(swap);
  const half = rules.roundHalf(box.population / 2);
  let last = 0;
  for (let running = histogram[sorted[0]]; running < half && last < sorted.length - 2;) {
    running += histogram[sorted[++last]];
  }
  return [sorted.subarray(last + 1), sorted.subarray(0, last + 1)];
}

function meanOf(
  { bins, population }: Box,
  histogram: Histogram,
  { meanBits, precision: f }: SplitRules,
): WeightedColor {
  const [r, g, b] = AXES.map((axis) => {
    const sum = bins.reduce(
      (total, bin) => total + histogram[bin] * (channel(bin, axis) << (meanBits - 5)),
      0,
    );
    return Math.round(f(f(sum) / f(population))) << (8 - meanBits);
  });
  return { rgb: pack(r, g, b), weight: population };
}

function inOrder(heap: MaxHeap<Box>, { order }: SplitRules): Box[] {
  if (order === 'heap') return heap.items;
  if (order === 'popped') return Array.from({ length: heap.items.length }, () => heap.pop());
  return [...heap.items].sort((a, b) => b.priority - a.priority);
}

export function splitBoxes(
  histogram: Histogram,
  count: number,
  rules: SplitRules,
  keep?: ColorTest,
): WeightedColor[] {
  const bins: number[] = [];
  for (let bin = 0; bin < BIN_COUNT; bin++) {
    if (histogram[bin] > 0 && (!keep || keep(colorOfBin(bin)))) bins.push(bin);
  }
  let swatches: WeightedColor[];
  if (bins.length <= count) {
    swatches = bins.map((bin) => ({ rgb: colorOfBin(bin), weight: histogram[bin] }));
  } else {
    const heap = new MaxHeap<Box>();
    heap.push(fitBox(Uint16Array.from(bins), histogram, rules));
    while (heap.items.length < count) {
      for (const part of cut(heap.pop(), histogram, rules)) heap.push(fitBox(part, histogram, rules));
    }
    swatches = inOrder(heap, rules)
      .map((box) => meanOf(box, histogram, rules))
      .filter(({ rgb }) => !keep || keep(rgb));
  }
  return rules.order === 'population' ? swatches.sort((a, b) => b.weight - a.weight) : swatches;
}
