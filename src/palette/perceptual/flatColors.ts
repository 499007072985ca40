import type { PackedRgb } from '../../color/color';
import { type ColorCounts, channelDistance, heaviestFirst, totalWeight } from '../sampling/colorCounts';

/** The least share of one exact color that counts as a flat area. */
const LEAST_SHARE = 0.004;
/** From this share on, a color is flat whatever its neighbors are. */
const CERTAIN_SHARE = 0.1;
/** A step of a gradient has colors this close (in 8-bit levels) and at least this common beside it. */
const NEIGHBOR_DISTANCE = 3;
const NEIGHBOR_WEIGHT = 0.2;

/** Colors that fill flat areas and so must come out exactly, largest first, leaving room for the rest. */
export function flatColors(counts: ColorCounts, count: number): PackedRgb[] {
  const total = totalWeight(counts.weights);
  const common = heaviestFirst(counts, total * LEAST_SHARE * NEIGHBOR_WEIGHT);
  const flats = common.filter(({ rgb, weight }) => {
    if (weight < total * LEAST_SHARE) return false;
    const isNeighbor = (other: (typeof common)[number]): boolean =>
      other.rgb !== rgb &&
      other.weight >= weight * NEIGHBOR_WEIGHT &&
      channelDistance(other.rgb, rgb) <= NEIGHBOR_DISTANCE;
    return weight >= total * CERTAIN_SHARE || common.filter(isNeighbor).length < 2;
  });
  const flatShare = flats.reduce((sum, { weight }) => sum + weight, 0) / total;
  // Half the swatches may always be flat ones, and more as flat areas fill more of the image.
  return flats.slice(0, Math.round(count * Math.max(0.5, flatShare))).map(({ rgb }) => rgb);
}
