import { areaOf } from '../../color/bitmap';
import { type ImageFormat, damaged, orDamaged } from '../formats';
import { checkPixelCount } from '../limits';
import { readAvifHeader } from './avif';
import { readBmpHeader } from './bmp';
import { readGifHeader } from './gif';
import type { Header, HeaderReader } from './header';
import { readJpegHeader } from './jpeg';
import { readPngHeader } from './png';
import { readTiffHeader } from './tiff';
import { readWebpHeader } from './webp';

const READERS: Record<ImageFormat, HeaderReader> = {
  PNG: readPngHeader,
  JPEG: readJpegHeader,
  GIF: readGifHeader,
  TIFF: readTiffHeader,
  WebP: readWebpHeader,
  BMP: readBmpHeader,
  AVIF: readAvifHeader,
  ICO: () => ({ lossless: true }),
  SVG: () => ({ lossless: true }),
};

/** Throws an InputError if the header is cut short or claims more pixels than the limit. */
export function readHeader(format: ImageFormat, bytes: Buffer): Header {
  const header = orDamaged(format, () => READERS[format](bytes));
  if (header.size && areaOf(header.size) === 0) throw damaged(format);
  if (header.size) checkPixelCount(header.size);
  return header;
}
