// A mean is duller than its colors, and a small patch is lost in one. So each hue names its own vivid color.
import { type PackedRgb, type Triple, unpack } from '../../color/color';
import type { ColorTest } from '../../color/filters';
import { hueDifference, toHsl } from '../../color/hsl';
import { readOklab, squaredDistance, toOklch } from '../../color/oklab';
import { totalWeight } from '../sampling/colorCounts';
import { DULL_CHROMA, fits } from '../scoring';
import { STANDARD_TARGETS } from '../targets';
import type { Cloud } from './clusters';

/** Each sector of the hue circle is 30° wide and overlaps half of the next, so no patch is cut in two. */
const SECTORS = 24;
const SECTOR_STEP = 360 / SECTORS;
/** In OKLab, beyond any color of sRGB. */
const MOST_CHROMA = 0.33;
const CHROMA_STEPS = 64;
/** Of the image. A hue with less is a speck. */
const LEAST_SHARE = 0.0008;
/** An accent stands for this share of its hue's pixels, the most chromatic ones. */
const VIVID_SHARE = 0.05;
/** What an accent's appeal is multiplied by if it is too light or dark to be Vibrant. */
const OFF_MIDTONE = 0.9;
/** Appeal grows by this power of the hue's area: by a quarter for a hundred times as much. */
const AREA_POWER = 0.05;
/** From this OKLab chroma on, a hue is missed if it has no swatch. */
const CLEAR_CHROMA = 0.095;
/** A swatch shows a hue if it is within these degrees, with this chroma and this share of the accent's. */
const SHOWN = { degrees: 28, chroma: 0.072, share: 0.5 };
/** With this many hues for each swatch, one more would only muddy the large areas. */
const ENOUGH_HUES = 0.6;

interface Accent {
  readonly lab: Float64Array;
  readonly chroma: number;
  /** The middle of its sector, in degrees. */
  readonly hue: number;
}

const canBeVibrant = (rgb: PackedRgb): boolean =>
  fits(toHsl(unpack(rgb)), STANDARD_TARGETS.vibrant) && toOklch(unpack(rgb))[1] >= DULL_CHROMA;

/** For each sector and each step of chroma, the sums of L, a and b by weight, then the weight. */
function chromaHistogram({ colors, points, weights }: Cloud, isAllowed?: ColorTest): Float64Array {
  const sums = new Float64Array(SECTORS * CHROMA_STEPS * 4);
  for (let point = 0; point < colors.length; point++) {
    const a = points[point * 3 + 1];
    const b = points[point * 3 + 2];
    const chroma = Math.sqrt(a * a + b * b);
    if (chroma < DULL_CHROMA || (isAllowed && !isAllowed(colors[point]))) continue;
    const step = Math.floor((chroma / MOST_CHROMA) * CHROMA_STEPS);
    const first = Math.floor((Math.atan2(b, a) / (2 * Math.PI) + 1) * SECTORS);
    for (let sector = first; sector <= first + 1; sector++) {
      const at = ((sector % SECTORS) * CHROMA_STEPS + step) * 4;
      for (let axis = 0; axis < 3; axis++) sums[at + axis] += points[point * 3 + axis] * weights[point];
      sums[at + 3] += weights[point];
    }
  }
  return sums;
}

/** The mean of the most chromatic colors of one sector's histogram that together weigh `depth`. */
function vividEnd(sums: Float64Array, depth: number): Float64Array {
  const mean = new Float64Array(3);
  for (let at = sums.length - 4, left = depth; left > 0 && at >= 0; left -= sums[at + 3], at -= 4) {
    const share = Math.min(1, left / sums[at + 3]) / depth;
    for (let axis = 0; axis < 3; axis++) mean[axis] += sums[at + axis] * share;
  }
  return mean;
}

/** One for each hue that the image clearly has. The most striking is first. */
function accentsOf(cloud: Cloud, isAllowed?: ColorTest): Accent[] {
  const leastWeight = totalWeight(cloud.weights) * LEAST_SHARE;
  const histogram = chromaHistogram(cloud, isAllowed);
  const accents = Array.from({ length: SECTORS }).flatMap((_, sector) => {
    const sums = histogram.subarray(sector * CHROMA_STEPS * 4, (sector + 1) * CHROMA_STEPS * 4);
    let weight = 0;
    for (let at = 3; at < sums.length; at += 4) weight += sums[at];
    if (weight < leastWeight) return [];
    const lab = vividEnd(sums, Math.max(leastWeight, weight * VIVID_SHARE));
    const chroma = Math.hypot(lab[1], lab[2]);
    const appeal = chroma * weight ** AREA_POWER * (canBeVibrant(readOklab(lab, 0)) ? 1 : OFF_MIDTONE);
    return { lab, chroma, hue: sector * SECTOR_STEP, appeal };
  });
  return accents.sort((first, second) => second.appeal - first.appeal);
}

/** The image's own color that is nearest to an accent. */
function colorOf({ lab }: Accent, { colors, points }: Cloud, isAllowed?: ColorTest): PackedRgb {
  let nearest = 0;
  for (let point = 0, least = Infinity; point < colors.length; point++) {
    const distance = squaredDistance(points, point * 3, lab, 0);
    if (distance >= least || (isAllowed && !isAllowed(colors[point]))) continue;
    least = distance;
    nearest = point;
  }
  return colors[nearest];
}

const isSameHue = (first: number, second: number): boolean =>
  Math.abs(hueDifference(first, second)) <= SHOWN.degrees;

function countHues(swatches: readonly Triple[]): number {
  const hues = swatches.flatMap(([, chroma, hue]) => (chroma >= SHOWN.chroma ? hue : []));
  return hues.filter((hue, i) => hues.slice(0, i).every((other) => !isSameHue(hue, other))).length;
}

function shows([, chroma, hue]: Triple, accent: Accent): boolean {
  return chroma >= Math.max(SHOWN.chroma, accent.chroma * SHOWN.share) && isSameHue(hue, accent.hue);
}

/**
 * The colors to pin, one at a time: the most striking accent; one that can be Vibrant, if no swatch can; then each
 * clear hue that no swatch shows. `swatches` gives the palette as it is with the colors pinned so far.
 */
export function* wantedAccents(cloud: Cloud, swatches: () => readonly PackedRgb[]): Generator<PackedRgb> {
  const accents = accentsOf(cloud);
  if (accents.length === 0) return;
  yield colorOf(accents[0], cloud);
  if (!swatches().some(canBeVibrant)) {
    const vibrant = accentsOf(cloud, canBeVibrant).at(0);
    if (vibrant) yield colorOf(vibrant, cloud, canBeVibrant);
  }
  // Making room for one hue may cost another its swatch, so all are looked at again.
  const left = accents.filter(({ chroma }) => chroma >= CLEAR_CHROMA);
  for (;;) {
    const shown = swatches().map((rgb) => toOklch(unpack(rgb)));
    const missed = left.findIndex((accent) => !shown.some((swatch) => shows(swatch, accent)));
    if (missed < 0 || countHues(shown) >= shown.length * ENOUGH_HUES) return;
    yield colorOf(left.splice(missed, 1)[0], cloud);
  }
}
