// Logos and diagrams: a few flat colors, plus anti-aliasing and compression noise that deserve no swatch.
import type { Bitmap } from '../../color/bitmap';
import { type PackedRgb, pack } from '../../color/color';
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
  /** Ringing reaches this far from a fill. */
  readonly noise: number;
}

const LOSSLESS: Tolerances = { same: 0, noise: 0 };
const LOSSY: Tolerances = { same: 3, noise: 24 };

// Shares of the visible pixels.
const LEAST_INTERIOR = 0.4;
const LEAST_FILL = 0.0005;
const LEAST_FILL_WITHIN_NOISE = 0.04;
const MOST_TEXTURE = 0.003;
/** The share of interior pixels that must belong to a fill. */
const LEAST_FLATNESS = 0.75;

const CLEAR = -1;

/** Pixels as packed colors, with a test on their neighbors. */
class Picture {
  readonly pixels: Int32Array;
  readonly width: number;

  constructor({ data, width }: Bitmap) {
    this.width = width;
    this.pixels = new Int32Array(data.length / 4);
    for (let i = 0; i < data.length; i += 4) {
      this.pixels[i / 4] = data[i + 3] === 0 ? CLEAR : pack(data[i], data[i + 1], data[i + 2]);
    }
  }

  /** Whether the four pixels `reach` away all pass. One that is clear or off the edge arrives as CLEAR. */
  surrounded(at: number, reach: number, passes: (neighbor: PackedRgb, own: PackedRgb) => boolean): boolean {
    const { pixels, width } = this;
    const own = pixels[at];
    const x = at % width;
    return (
      passes(x >= reach ? pixels[at - reach] : CLEAR, own) &&
      passes(x + reach < width ? pixels[at + reach] : CLEAR, own) &&
      passes(at >= reach * width ? pixels[at - reach * width] : CLEAR, own) &&
      passes(at + reach * width < pixels.length ? pixels[at + reach * width] : CLEAR, own)
    );
  }
}

function interiorColors(picture: Picture, { same }: Tolerances): ColorCounts {
  const counter = new ColorCounter(picture.pixels.length);
  const alike = (neighbor: PackedRgb, own: PackedRgb): boolean =>
    neighbor === CLEAR || channelDistance(neighbor, own) <= same;
  for (let at = 0; at < picture.pixels.length; at++) {
    if (picture.pixels[at] !== CLEAR && picture.surrounded(at, 1, alike)) counter.add(picture.pixels[at], 1);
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
  picture: Picture,
  fills: readonly PackedRgb[],
  visible: number,
  { noise }: Tolerances,
): boolean {
  const foreign = (rgb: PackedRgb): boolean => rgb !== CLEAR && distanceToFills(rgb, fills) > noise;
  let allowed = visible * MOST_TEXTURE;
  return picture.pixels.some(
    (rgb, at) =>
      foreign(rgb) &&
      picture.surrounded(at, 1, foreign) &&
      picture.surrounded(at, 2, foreign) &&
      --allowed < 0,
  );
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
  const picture = new Picture(sample);
  const visible = picture.pixels.reduce((sum, rgb) => sum + (rgb === CLEAR ? 0 : 1), 0);
  const interior = interiorColors(picture, tolerances);
  if (totalWeight(interior.weights) < visible * LEAST_INTERIOR) return undefined;
  const fills = findFills(interior, visible, tolerances);
  if (!fills?.length || fills.length > most || hasTexture(picture, fills, visible, tolerances))
    return undefined;

  const colors = [...fills, ...lineColors(counts, fills, lossless, most + 1 - fills.length)];
  if (colors.length > most) return undefined;
  const weights = colors.map(() => 0);
  counts.colors.forEach((rgb, i) => {
    const least = distanceToFills(rgb, colors);
    weights[colors.findIndex((color) => channelDistance(rgb, color) === least)] += counts.weights[i];
  });
  return colors.map((rgb, i) => ({ rgb, weight: weights[i] }));
}
