import type { PackedRgb } from '../../color/color';
import { type ColorCounts, channelDistance, heaviestFirst, totalWeight } from '../sampling/colorCounts';

/** The least share of one exact color that counts as a flat area. A short palette asks for more. */
const LEAST_SHARE = 0.004;
/** From this share on, a color is flat whatever its neighbors are. */
const CERTAIN_SHARE = 0.1;
/** A step of a gradient has colors this close (in 8-bit levels) and at least this common beside it. */
const NEIGHBOR_DISTANCE = 3;
const NEIGHBOR_WEIGHT = 0.2;

/** Colors that fill flat areas and so must come out exactly, largest first. */
export function flatColors(counts: ColorCounts, count: number): PackedRgb[] {
  const total = totalWeight(counts.weights);
  const leastShare = Math.max(LEAST_SHARE, 1 / count ** 2);
  const common = heaviestFirst(counts, total * LEAST_SHARE * NEIGHBOR_WEIGHT);
  const flats = common.filter(({ rgb, weight }) => {
    if (weight < total * leastShare) return false;
    const isNeighbor = (other: (typeof common)[number]): boolean =>
      other.rgb !== rgb &&
      other.weight >= weight * NEIGHBOR_WEIGHT &&
      channelDistance(other.rgb, rgb) <= NEIGHBOR_DISTANCE;
    return weight >= total * CERTAIN_SHARE || common.filter(isNeighbor).length < 2;
  });
  return flats.map(({ rgb }) => rgb);
}
