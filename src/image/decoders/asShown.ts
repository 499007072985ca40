// From the pixels that a decoder gives to those that a browser shows. Every raster decoder ends here.
import type { Bitmap, Size } from '../../color/bitmap';
import { type Raster, rasterOf } from '../../palette/sampling/raster';
import { conversionFrom } from '../colorTags/convert';
import { FIRST_FRAME_NOTE } from '../formats';
import { type RowChange, changed, upright, uprightSize } from '../rasters';
import type { DecodedImage, EncodedImage } from './decoder';

export interface StoredImage {
  readonly size: Size;
  readonly notes?: readonly string[];
  readonly raster: DecodedImage['raster'];
}

export function stillBitmap(bitmap: Bitmap, channels: Raster['channels'] = 4): StoredImage {
  return { size: bitmap, raster: () => rasterOf(bitmap, channels) };
}

const NARROW = { black: 16, white: 235 };

const widenRange: RowChange = (row, channels) => {
  const clamped = new Uint8ClampedArray(row.buffer, row.byteOffset, row.length);
  for (let at = 0; at < row.length; at++)
    if (at % channels < 3) clamped[at] = ((row[at] - NARROW.black) * 255) / (NARROW.white - NARROW.black);
};

const unpremultiply: RowChange = (row, channels) => {
  for (let at = 0; channels === 4 && at < row.length; at += 4) {
    for (let channel = at; channel < at + 3; channel++)
      row[channel] = Math.min(255, (row[channel] * 255) / (row[at + 3] || 255) + 0.5);
  }
};

/** Applies what the header says of range, alpha, color and orientation. */
export function asShown({ format, header }: EncodedImage, stored: StoredImage): DecodedImage {
  const { color, orientation = 1 } = header;
  const changes = [
    header.narrowRange && widenRange,
    header.premultiplied && unpremultiply,
    color?.space && conversionFrom(color.space),
  ].filter((change) => typeof change === 'function');
  const notes = [
    ...(header.animated ? [FIRST_FRAME_NOTE] : []),
    ...(header.notes ?? []),
    ...(stored.notes ?? []),
    ...(color?.note ? [color.note] : []),
  ];
  return {
    info: { format, ...uprightSize(stored.size, orientation), lossless: header.lossless, notes },
    raster: (leastArea) => upright(changes.reduce(changed, stored.raster(leastArea)), orientation),
  };
}
