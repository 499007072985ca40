// Rasters made from others, without touching the pixels of the first.
import type { Rect, Size } from '../color/bitmap';
import { type Raster, rasterOf } from '../palette/sampling/raster';

/** Alters one row in place. */
export type RowChange = (row: Uint8Array, channels: number) => void;

export function changed(raster: Raster, change: RowChange): Raster {
  return {
    ...raster,
    scan(visit) {
      const copy = new Uint8Array(raster.width * raster.channels);
      raster.scan((row, y) => {
        copy.set(row);
        change(copy, raster.channels);
        visit(copy, y);
      });
    },
  };
}

export function cropped(raster: Raster, { x, y, width, height }: Rect): Raster {
  const { channels } = raster;
  return {
    width,
    height,
    channels,
    scan: (visit) =>
      raster.scan((row, at) => {
        if (at >= y && at < y + height) visit(row.subarray(x * channels, (x + width) * channels), at - y);
      }),
  };
}

/** `orientation` is EXIF's: 1 is upright, and 5 to 8 swap width and height. */
export function uprightSize({ width, height }: Size, orientation: number): Size {
  return orientation >= 5 ? { width: height, height: width } : { width, height };
}

/** A scan holds the whole image, unless it was upright already. */
export function upright(raster: Raster, orientation: number): Raster {
  if (orientation === 1) return raster;
  const { channels } = raster;
  const { width, height } = uprightSize(raster, orientation);
  // The corner where the first stored pixel is shown.
  const right = [2, 3, 6, 7].includes(orientation);
  const bottom = [3, 4, 7, 8].includes(orientation);
  const first = ((bottom ? height - 1 : 0) * width + (right ? width - 1 : 0)) * channels;
  const steps = [right ? -channels : channels, (bottom ? -channels : channels) * width];
  const [pixelStep, rowStep] = orientation >= 5 ? steps.reverse() : steps;
  return {
    width,
    height,
    channels,
    scan(visit) {
      const data = new Uint8Array(width * height * channels);
      raster.scan((row, y) => {
        for (let from = 0, to = first + y * rowStep; from < row.length; from += channels, to += pixelStep)
          for (let channel = 0; channel < channels; channel++) data[to + channel] = row[from + channel];
      });
      rasterOf({ width, height, data }, channels).scan(visit);
    },
  };
}
