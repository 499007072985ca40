import bmp from '@jimp/js-bmp';
import gif from '@jimp/js-gif';
import png from '@jimp/js-png';
import type { Bitmap } from '../../../color/bitmap';
import { InputError } from '../../../inputError';
import { rasterOf } from '../../../palette/sampling/raster';
import { FIRST_FRAME_NOTE, damaged } from '../../formats';
import { isSrgb } from '../../headers/iccProfile';
import { MAX_JIMP_MEGAPIXELS, checkPixelCount } from '../../limits';
import type { Decoder, EncodedImage } from '../decoder';

const BMP_BITS_AT = 28;
const BMP_GREEN_MASK_AT = 58;

/** Mends two faults of jimp's BMP reader: it drops alpha, and it turns 16-bit white into #f8f8f8. */
function decodeBmp(bytes: Buffer): Bitmap {
  const { width, height, data } = bmp().decode(bytes);
  const bits = bytes.readUInt16LE(BMP_BITS_AT);
  if (bits === 16) {
    const greenBits =
      bytes.length > BMP_GREEN_MASK_AT + 4 && bytes.readUInt32LE(BMP_GREEN_MASK_AT) === 0x7e0 ? 6 : 5;
    for (let i = 0; i < data.length; i++) data[i] |= data[i] >> (i % 4 === 1 ? greenBits : 5);
  }
  if (bits === 32) {
    // With this option jimp's channel shuffle leaves alpha where red belongs.
    const shuffled = bmp().decode(bytes, { toRGBA: true }).data;
    // Some writers declare alpha and leave it all zero; browsers show those files opaque.
    if (shuffled.some((value, i) => i % 4 === 0 && value > 0)) {
      for (let i = 0; i < data.length; i += 4) data[i + 3] = shuffled[i];
    }
  }
  return { width, height, data };
}

async function decodePixels({ format, bytes, header }: EncodedImage): Promise<Bitmap> {
  switch (format) {
    case 'PNG':
      return png().decode(bytes.subarray(0, header.end));
    case 'GIF':
      return gif().decode(bytes);
    case 'BMP':
      return decodeBmp(bytes);
    case 'JPEG':
    case 'TIFF':
      return (await import('./library')).decodePhotograph(bytes);
    default:
      throw new InputError(`Reading ${format} needs WebAssembly, which could not start here.`);
  }
}

export const decodeWithJimp: Decoder = async (image) => {
  const { format, header } = image;
  if (header.size) checkPixelCount(header.size, MAX_JIMP_MEGAPIXELS);
  let bitmap: Bitmap;
  try {
    bitmap = await decodePixels(image);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(format);
  }
  const notes = header.animated ? [FIRST_FRAME_NOTE] : [];
  if (header.profile) {
    notes.push(`Color profile: ${header.profile}${isSrgb(header.profile) ? '' : ', not applied'}.`);
  }
  return {
    info: { format, width: bitmap.width, height: bitmap.height, lossless: header.lossless, notes },
    raster: () => rasterOf(bitmap),
  };
};
