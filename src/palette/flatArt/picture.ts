// Questions about a pixel's neighbors.
import type { Bitmap } from '../../color/bitmap';
import type { PackedRgb } from '../../color/color';
import { ColorCounter, type ColorCounts, channelDistance } from '../sampling/colorCounts';
import type { Fidelity } from './fidelity';
import { isMixOf } from './mixes';

const CLEAR = -1;
/** The farthest that a pixel's neighbors are looked at without a check for CLEAR on the way. */
const MARGIN = 2;

/** Packed colors with a margin of CLEAR all round, so that every visible pixel has neighbors. */
export interface Picture {
  readonly pixels: Int32Array;
  /** 1 where a pixel looks like its four neighbors. */
  readonly isInterior: Uint8Array;
  /** The colors of those pixels. */
  readonly interior: ColorCounts;
  readonly stride: number;
  readonly visible: number;
  readonly distinct: number;
}

/** `distinct` is how many colors the bitmap has. */
export function pictureOf({ data, width, height }: Bitmap, distinct: number, { same }: Fidelity): Picture {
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
  const isInterior = new Uint8Array(pixels.length);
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
        run += isInterior[at] = 1;
    }
    if (run > 0) counter.add(own, run);
  }
  return { pixels, isInterior, interior: counter.counts(), stride, visible, distinct };
}

export interface LooseColors {
  /** Of the pixels that are not on the edge between the fills around them. */
  readonly all: ColorCounts;
  /** Of those among them that have one fill on both sides and no other near, as a letter has. */
  readonly enclosed: ColorCounts;
}

/** Looks only at the colors that are wanted. `fillOf` gives the fill that an interior color belongs to. */
export function looseColors(
  { pixels, isInterior, stride, distinct }: Picture,
  fillOf: ReadonlyMap<PackedRgb, PackedRgb>,
  { edgeWidth, isBlend }: Fidelity,
  isWanted: (rgb: PackedRgb) => boolean,
): LooseColors {
  const [all, enclosed] = [new ColorCounter(distinct), new ColorCounter(distinct)];
  const steps = [1, stride, stride + 1, stride - 1];
  const around: PackedRgb[] = [];
  const findFill = (from: number, step: number): boolean => {
    for (let at = from + step, left = edgeWidth; left > 0 && pixels[at] >= 0; at += step, left--) {
      const fill = isInterior[at] ? fillOf.get(pixels[at]) : undefined;
      if (fill === undefined) continue;
      if (!around.includes(fill)) around.push(fill);
      return true;
    }
    return false;
  };
  let wanted = false;
  for (let at = 1; at < pixels.length; at++) {
    const own = pixels[at];
    if (own === CLEAR) continue;
    if (own !== pixels[at - 1]) wanted = isWanted(own);
    if (!wanted) continue;
    around.length = 0;
    let isBetween = false;
    let isEdge = false;
    for (let i = 0; i < steps.length && !isEdge; i++) {
      const known = around.length;
      const isAhead = findFill(at, steps[i]);
      if (findFill(at, -steps[i]) && isAhead) isBetween = true;
      isEdge = around.length > known && isMixOf(own, around, isBlend);
    }
    if (isEdge) continue;
    all.add(own, 1);
    if (isBetween && around.length === 1) enclosed.add(own, 1);
  }
  return { all: all.counts(), enclosed: enclosed.counts() };
}

/**
 * Edges are thin, so a patch of colors that are all foreign is a photograph or a gradient. Gives the pixels in the
 * middle of such patches, or undefined if there are more than `most`. Only those `among` are looked at, if given.
 */
export function texturePixels(
  { pixels, stride }: Picture,
  isForeign: (rgb: PackedRgb) => boolean,
  most: number,
  among?: readonly number[],
): number[] | undefined {
  const isForeignAt = (at: number): boolean => pixels[at] >= 0 && isForeign(pixels[at]);
  const bothForeign = (at: number, step: number): boolean => isForeignAt(at - step) && isForeignAt(at + step);
  const found: number[] = [];
  let [last, foreign] = [CLEAR, false];
  for (let i = 0, end = (among ?? pixels).length; i < end; i++) {
    const at = among ? among[i] : i;
    if (pixels[at] !== last) {
      last = pixels[at];
      foreign = isForeignAt(at);
    }
    if (!foreign || !bothForeign(at, MARGIN * stride) || !bothForeign(at, MARGIN)) continue;
    if (bothForeign(at, stride) && bothForeign(at, 1) && found.push(at) > most) return undefined;
  }
  return found;
}
