// Logos and diagrams: a few flat colors, plus anti-aliasing and compression noise that deserve no swatch.
import type { Bitmap } from '../../color/bitmap';
import type { PackedRgb } from '../../color/color';
import {
  ColorCounter,
  type ColorCounts,
  type WeightedColor,
  channelDistance,
  heaviestFirst,
  totalWeight,
} from '../sampling/colorCounts';
import { lineColors } from './lineColors';

/** Distances in 8-bit levels. */
interface Tolerances {
  /** Colors this close are the same fill. */
  readonly same: number;
  /** A smooth patch this close to a fill is its compression noise. */
  readonly noise: number;
  /** Ringing, from compression or from resizing, reaches this far from a color. */
  readonly ringing: number;
  /** The share of the visible pixels that may lie in patches beyond that. */
  readonly texture: number;
}

const LOSSLESS: Tolerances = { same: 0, noise: 1, ringing: 6, texture: 0.003 };
const LOSSY: Tolerances = { same: 3, noise: 24, ringing: 32, texture: 0.01 };

// Shares of the visible pixels.
const LEAST_INTERIOR = 0.4;
const LEAST_FILL = 0.0005;
const LEAST_FILL_WITHIN_NOISE = 0.04;
/** The share of interior pixels that must belong to a fill. */
const LEAST_FLATNESS = 0.75;

const CLEAR = -1;
/** The farthest that a pixel's neighbors are looked at. */
const MARGIN = 2;

/** Packed colors with a margin of CLEAR all round, so that every visible pixel has neighbors. */
interface Picture {
  readonly pixels: Int32Array;
  readonly stride: number;
  readonly visible: number;
}

function pictureOf({ data, width, height }: Bitmap): Picture {
  const stride = width + MARGIN;
  const pixels = new Int32Array(stride * (height + 2 * MARGIN)).fill(CLEAR);
  let visible = 0;
  for (let y = 0, from = 0; y < height; y++) {
    for (let to = (y + MARGIN) * stride, end = to + width; to < end; to++, from += 4) {
      if (data[from + 3] === 0) continue;
      pixels[to] = (data[from] << 16) | (data[from + 1] << 8) | data[from + 2];
      visible++;
    }
  }
  return { pixels, stride, visible };
}

/** The colors of pixels that look like their four neighbors. */
function interiorColors({ pixels, stride }: Picture, distinct: number, { same }: Tolerances): ColorCounts {
  const counter = new ColorCounter(distinct);
  const alike = (own: PackedRgb, other: PackedRgb): boolean =>
    other === own || other === CLEAR || (same > 0 && channelDistance(own, other) <= same);
  for (let at = 0; at < pixels.length;) {
    const own = pixels[at];
    let run = 0;
    for (; at < pixels.length && pixels[at] === own; at++) {
      if (
        own !== CLEAR &&
        alike(own, pixels[at - 1]) &&
        alike(own, pixels[at + 1]) &&
        alike(own, pixels[at - stride]) &&
        alike(own, pixels[at + stride])
      )
        run++;
    }
    if (run > 0) counter.add(own, run);
  }
  return counter.counts();
}

function distanceToFills(rgb: PackedRgb, fills: readonly PackedRgb[]): number {
  let least = Infinity;
  for (const fill of fills) least = Math.min(least, channelDistance(rgb, fill));
  return least;
}

function findFills(
  interior: ColorCounts,
  visible: number,
  { same, noise }: Tolerances,
): PackedRgb[] | undefined {
  const fills: PackedRgb[] = [];
  for (const { rgb, weight } of heaviestFirst(interior, Math.max(4, visible * LEAST_FILL))) {
    const distance = distanceToFills(rgb, fills);
    if (distance > (weight >= visible * LEAST_FILL_WITHIN_NOISE ? same : noise)) fills.push(rgb);
  }
  let flat = 0;
  interior.colors.forEach(
    (rgb, i) => (flat += distanceToFills(rgb, fills) <= same ? interior.weights[i] : 0),
  );
  return flat >= totalWeight(interior.weights) * LEAST_FLATNESS ? fills : undefined;
}

/** Edges are thin. A patch of colors that are all far from the fills is a photograph or a gradient. */
function hasTexture(
  { pixels, stride, visible }: Picture,
  fills: readonly PackedRgb[],
  { ringing, texture }: Tolerances,
): boolean {
  const isForeign = (at: number): boolean =>
    pixels[at] !== CLEAR && distanceToFills(pixels[at], fills) > ringing;
  const neighbors = [1, stride, MARGIN, MARGIN * stride];
  let allowed = visible * texture;
  let foreign = false;
  for (let at = 1; at < pixels.length && allowed >= 0; at++) {
    if (pixels[at] !== pixels[at - 1]) foreign = isForeign(at);
    if (foreign && neighbors.every((step) => isForeign(at - step) && isForeign(at + step))) allowed--;
  }
  return allowed < 0;
}

/** The colors of flat art, with every edge pixel counted toward the nearest; undefined for any other image. */
export function flatArtColors(
  sample: Bitmap,
  counts: ColorCounts,
  lossless: boolean,
  most: number,
): WeightedColor[] | undefined {
  const total = totalWeight(counts.weights);
  // A cheap way out for photographs: flat art has at least one color that is common to the last digit.
  if (!counts.weights.some((weight) => weight >= total * 0.02)) return undefined;

  const tolerances = lossless ? LOSSLESS : LOSSY;
  const picture = pictureOf(sample);
  const { visible } = picture;
  const interior = interiorColors(picture, counts.colors.length, tolerances);
  if (totalWeight(interior.weights) < visible * LEAST_INTERIOR) return undefined;
  const fills = findFills(interior, visible, tolerances);
  if (!fills?.length || fills.length > most) return undefined;

  const colors = [...fills, ...lineColors(counts, fills, lossless, most + 1 - fills.length)];
  if (colors.length > most || hasTexture(picture, colors, tolerances)) return undefined;
  const weights = colors.map(() => 0);
  counts.colors.forEach((rgb, i) => {
    const least = distanceToFills(rgb, colors);
    weights[colors.findIndex((color) => channelDistance(rgb, color) === least)] += counts.weights[i];
  });
  return colors.map((rgb, i) => ({ rgb, weight: weights[i] }));
}
