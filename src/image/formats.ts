import { type DRAWABLE, isDrawableXml } from '../drawing';
import { InputError } from '../inputError';
import { extensionOf } from '../paths';

export type ImageFormat = 'PNG' | 'JPEG' | 'WebP' | 'AVIF' | 'GIF' | 'BMP' | 'TIFF' | 'ICO' | 'SVG';

/** Only for menus, folders and paths in code. What a file holds is decided by its content. */
export const IMAGE_EXTENSIONS = [
  'png',
  'apng',
  'jpg',
  'jpeg',
  'jpe',
  'jfif',
  'webp',
  'avif',
  'gif',
  'bmp',
  'tif',
  'tiff',
  'ico',
  'svg',
  'svgz',
];

export function isImagePath(path: string): boolean {
  return (IMAGE_EXTENSIONS.includes(extensionOf(path)) && path.includes('.')) || isDrawableXml(path);
}

export interface ImageInfo {
  readonly format: ImageFormat | typeof DRAWABLE;
  /** Upright, full-size pixels; for an SVG, as rendered. */
  readonly width: number;
  readonly height: number;
  readonly lossless: boolean;
  /** What was done to get sRGB pixels, or could not be done: short sentences for the user. */
  readonly notes: readonly string[];
}

export const FIRST_FRAME_NOTE = 'Animated: the first frame is used.';

export function damaged(format: ImageFormat): InputError {
  return new InputError(`The ${format} data is truncated or damaged.`);
}

/** For a sound file of a kind that is not read. `feature` follows "with". */
export function unsupported(format: ImageFormat, feature: string): InputError {
  return new InputError(
    `${format} files with ${feature} are not supported; save it again as an ordinary PNG.`,
  );
}

/** Runs `read`, and takes a RangeError to mean that the file ends early or makes no sense. */
export function orDamaged<Result>(format: ImageFormat, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? damaged(format) : error;
  }
}
