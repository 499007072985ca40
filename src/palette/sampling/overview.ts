import { type Bitmap, type Rect, type Size, boundsOf } from '../../color/bitmap';
import { type ColorCounts, censusReader } from './colorCounts';
import { sampleReader } from './grid';
import type { Raster } from './raster';

/** 400 x 400. */
export const OVERVIEW_AREA = 160_000;

/** Every pixel of the largest image. */
export const MAX_SAMPLE_AREA = 300_000_000;

/** All that the default preset needs of an image, in under a megabyte. */
export interface Overview {
  readonly sample: Bitmap;
  /** Every color, if the image is lossless and has at most 256. */
  readonly census?: ColorCounts;
}

/** An image as the presets see it. Either view may cost a decoding, so each is asked for only when needed. */
export interface PaletteImage extends Size {
  readonly lossless: boolean;
  /** What the decoder left out, which may be why there is nothing to see. */
  readonly omissions?: readonly string[];
  overview(): Overview;
  fullSize(): Raster;
}

export function takeOverview(
  raster: Raster,
  lossless: boolean,
  region: Rect = boundsOf(raster),
  area = OVERVIEW_AREA,
): Overview {
  const sample = sampleReader(raster, region, area);
  const census = lossless ? censusReader(raster, region) : undefined;
  raster.scan((row, y) => {
    sample.visit(row, y);
    census?.visit(row, y);
  });
  return { sample: sample.result(), census: census?.result() };
}
