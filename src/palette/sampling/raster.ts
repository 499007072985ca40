import type { Bitmap, Size } from '../../color/bitmap';

/** `row` is valid only during the call. */
export type RowVisitor = (row: Uint8Array, y: number) => void;

/** Upright 8-bit sRGB pixels that arrive row by row, so that a large image need not be held whole. */
export interface Raster extends Size {
  /** RGB, or RGB and straight alpha. */
  readonly channels: 3 | 4;
  /** Visits every row from the top. */
  scan(visit: RowVisitor): void;
}

export function rasterOf({ width, height, data }: Bitmap, channels: 3 | 4 = 4): Raster {
  const stride = width * channels;
  return {
    width,
    height,
    channels,
    scan(visit) {
      for (let y = 0; y < height; y++) visit(data.subarray(y * stride, (y + 1) * stride), y);
    },
  };
}

/** Reads a raster once and serves later scans from memory: all of it, or `height` rows from `top` on. */
export function keepInMemory(raster: Raster, top = 0, height = raster.height): Raster {
  const { width, channels } = raster;
  const data = new Uint8Array(width * height * channels);
  raster.scan((row, y) => {
    if (y >= top && y < top + height) data.set(row, (y - top) * width * channels);
  });
  return rasterOf({ width, height, data }, channels);
}

/** Something computed from rows. Several can share one scan, and so one decoding. */
export interface RowReader<Result> {
  readonly visit: RowVisitor;
  result(): Result;
}

export function read<Result>(raster: Raster, reader: RowReader<Result>): Result {
  raster.scan(reader.visit);
  return reader.result();
}
