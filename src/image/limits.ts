import { type Size, areaOf } from '../color/bitmap';
import { InputError } from '../inputError';

const MEGABYTE = 2 ** 20;

const MAX_FILE_MEGABYTES = 256;
const MAX_MEGAPIXELS = 300;
/** For the decoders that hold the whole image. */
export const MAX_UNSTREAMED_MEGAPIXELS = 100;
export const MAX_SECONDS = 30;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_MEGABYTES * MEGABYTE) return;
  throw new InputError(
    `The file is ${Math.ceil(bytes / MEGABYTE)} MB, above the limit of ${MAX_FILE_MEGABYTES} MB.`,
  );
}

export function checkPixelCount(size: Size, megapixels = MAX_MEGAPIXELS): void {
  if (areaOf(size) <= megapixels * 1e6) return;
  const [width, height] = [size.width, size.height].map((side) => side.toLocaleString('en-US'));
  throw new InputError(
    `The image is ${width} × ${height} pixels, above the limit of ${megapixels} megapixels.`,
  );
}
