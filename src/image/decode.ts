// Chooses a decoder for a file. Each is loaded when first needed: libvips takes 0.2 s to start, jimp a quarter of that.
import { areaOf } from '../color/bitmap';
import { InputError } from '../inputError';
import type { DecodedImage, Decoder, EncodedImage } from './decoders/decoder';
import { readHeader } from './headers/readHeader';
import { checkFileSize } from './limits';
import { sniffFormat } from './sniff';

/** Up to this many pixels, jimp is done before libvips has started. */
const SMALL_AREA = 512 * 512;

const FALLBACK_NOTE = 'WebAssembly could not start, so the basic decoder was used.';

async function loadJimp(): Promise<Decoder> {
  return (await import('./decoders/jimp/decoder')).decodeWithJimp;
}

async function loadVips({ format }: EncodedImage): Promise<Decoder | undefined> {
  const withVips = await (
    await import('./decoders/vips/runtime')
  ).startVips(format === 'AVIF' || format === 'SVG');
  return withVips && (await import('./decoders/vips/decoder')).vipsDecoder(withVips);
}

async function decodeWithVipsOrFallback(image: EncodedImage): Promise<DecodedImage> {
  const vips = await loadVips(image);
  if (vips) return vips(image);
  const { info, raster } = await (await loadJimp())(image);
  const unturned =
    image.format === 'TIFF' || image.header.hasExif ? ['Any EXIF orientation is not applied.'] : [];
  return { info: { ...info, notes: [FALLBACK_NOTE, ...info.notes, ...unturned] }, raster };
}

/** Throws an InputError that names the cause if the file cannot be read. */
export async function decodeImage(file: Uint8Array): Promise<DecodedImage> {
  checkFileSize(file.length);
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const format = sniffFormat(bytes);
  if (format === 'ICO') return (await import('./decoders/ico')).decodeIcon(bytes, decodeImage);

  const header = readHeader(format, bytes);
  const image = { format, bytes, header };
  if (format === 'BMP') return (await loadJimp())(image);
  if (header.plain && header.size && areaOf(header.size) <= SMALL_AREA) {
    try {
      return await (
        await loadJimp()
      )(image);
    } catch (error) {
      // jimp refuses flaws that browsers and libvips pass over, such as a wrong checksum on a comment.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return decodeWithVipsOrFallback(image);
}
