// The default preset: what a person expects, rather than what a library gives.
import { type Rect, areaOf, scaleRect } from '../../color/bitmap';
import type { ColorTest } from '../../color/filters';
import type { Quantizer } from '../presets';
import {
  type ColorCounts,
  type WeightedColor,
  binColors,
  channelDistance,
  countColors,
  filterCounts,
  heaviestFirst,
  totalWeight,
} from '../sampling/colorCounts';
import { OVERVIEW_AREA, type Overview, type PaletteImage, takeOverview } from '../sampling/overview';
import { rasterOf } from '../sampling/raster';
import { missedAccents } from './accents';
import { cluster } from './cluster';
import { flatArtColors } from './flatArt';
import { flatColors } from './flatColors';
import { leanTowardProfiles } from './leanTowardProfiles';

/** A region with less of the image than this is read from the full-size pixels. */
const LEAST_SHARE_OF_OVERVIEW = 1 / 16;

/** Bounds on the points to cluster: in all, for each sampled pixel, and times swatches, which is a round's cost. */
const MOST_POINTS = 8000;
const MOST_POINTS_PER_PIXEL = 1 / 16;
const MOST_PAIRS = 1_000_000;
/** Binning never goes below this many points for each swatch. */
const LEAST_POINTS_PER_SWATCH = 16;

/** Of the swatches, so that a short palette still shows the large areas. */
const MOST_ACCENT_SHARE = 1 / 6;

function overviewOf(image: PaletteImage, region: Rect, area: number): Overview {
  const share = areaOf(region) / areaOf(image);
  if (area <= OVERVIEW_AREA && share >= LEAST_SHARE_OF_OVERVIEW) {
    const whole = image.overview();
    if (share === 1 && (area === OVERVIEW_AREA || whole.census)) return whole;
    if (!whole.census) {
      const isComplete = image.lossless && areaOf(whole.sample) === areaOf(image);
      return takeOverview(rasterOf(whole.sample), isComplete, scaleRect(region, image, whole.sample), area);
    }
  }
  return takeOverview(image.fullSize(), image.lossless, region, area);
}

function clusterColors(
  counts: ColorCounts,
  pixels: number,
  count: number,
  keep: ColorTest | undefined,
): WeightedColor[] {
  const affordable = Math.min(MOST_POINTS, MOST_PAIRS / count, pixels * MOST_POINTS_PER_PIXEL);
  const mostPoints = Math.max(affordable, count * LEAST_POINTS_PER_SWATCH);
  let points = counts;
  for (let bits = 6; points.colors.length > mostPoints; bits--) points = binColors(points, bits);
  const flats = flatColors(counts, count).filter((rgb) => !keep || keep(rgb, true));
  const isOfFlat = (rgb: number): boolean => flats.some((flat) => channelDistance(flat, rgb) <= 2);
  if (keep) points = filterCounts(points, (rgb) => keep(rgb) || isOfFlat(rgb));
  const swatches = cluster(points, count, flats);
  const accents = missedAccents(
    points,
    swatches.map(({ rgb }) => rgb),
  ).slice(0, Math.floor(count * MOST_ACCENT_SHARE));
  const pinned = [...flats, ...accents];
  const leaned = leanTowardProfiles(
    accents.length > 0 ? cluster(points, count, pinned) : swatches,
    points,
    pinned,
  );
  // A mean can fall where none of its colors did.
  return leaned.filter(({ rgb }) => !keep || keep(rgb, flats.includes(rgb)));
}

export const quantizePerceptually: Quantizer = (image, { region, colors, sampleArea, keep }) => {
  const { sample, census } = overviewOf(image, region, sampleArea);
  const counts = census ?? countColors(sample);
  if (totalWeight(counts.weights) === 0) return undefined;

  const exact = census && !image.rendered && (keep ? filterCounts(census, (rgb) => keep(rgb, true)) : census);
  const swatches =
    exact && exact.colors.length <= colors
      ? heaviestFirst(exact)
      : (flatArtColors(sample, counts, image.lossless, colors)?.filter(
          ({ rgb }) => !keep || keep(rgb, true),
        ) ?? clusterColors(counts, areaOf(sample), colors, keep));
  const pixelsPerSample = census ? 1 : areaOf(region) / areaOf(sample);
  return swatches
    .map(({ rgb, weight }) => ({ rgb, weight: weight * pixelsPerSample }))
    .sort((a, b) => b.weight - a.weight || a.rgb - b.rgb);
};
