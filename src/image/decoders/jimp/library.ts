// jimp is slow to load and seldom needed, so it stands apart.
import { Jimp } from 'jimp';
import type { Bitmap } from '../../../color/bitmap';
import { MAX_UNSTREAMED_MEGAPIXELS } from '../../limits';

/** JPEG, turned upright, and TIFF. */
export async function decodePhotograph(bytes: Buffer): Promise<Bitmap> {
  const options = { maxResolutionInMP: MAX_UNSTREAMED_MEGAPIXELS, maxMemoryUsageInMB: 4096 };
  return (await Jimp.fromBuffer(bytes, { 'image/jpeg': options })).bitmap;
}

export function encodePng({ width, height, data }: Bitmap): Promise<Uint8Array> {
  return new Jimp({ width, height, data: Buffer.from(data) }).getBuffer('image/png', {
    deflateLevel: 6,
    deflateStrategy: 0,
  });
}
