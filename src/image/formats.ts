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
];

export function hasImageExtension(path: string): boolean {
  return IMAGE_EXTENSIONS.includes(extensionOf(path)) && path.includes('.');
}

export interface ImageInfo {
  readonly format: ImageFormat;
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
