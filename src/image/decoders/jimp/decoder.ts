import gif from '@jimp/js-gif';
import type { Bitmap } from '../../../color/bitmap';
import { InputError } from '../../../inputError';
import { damaged } from '../../formats';
import { MAX_UNSTREAMED_MEGAPIXELS, checkPixelCount } from '../../limits';
import { asShown, stillBitmap } from '../asShown';
import type { Decoder, EncodedImage } from '../decoder';

const GIF_SIZE_AT = 6;

/** Browsers enlarge the canvas for a first frame that overhangs it. */
function decodeGif({ bytes, header: { size } }: EncodedImage): Bitmap {
  const copy = Buffer.from(bytes);
  if (size) copy.writeUInt16LE(size.height, copy.writeUInt16LE(size.width, GIF_SIZE_AT));
  return gif().decode(copy);
}

async function decodePixels(image: EncodedImage): Promise<Bitmap> {
  const { format, bytes } = image;
  if (format === 'GIF') return decodeGif(image);
  if (format === 'JPEG' || format === 'TIFF') return (await import('./library')).decodePhotograph(bytes);
  throw new InputError(`Reading ${format} needs WebAssembly, which could not start here.`);
}

export const decodeWithJimp: Decoder = async (image) => {
  const { format, header } = image;
  if (header.size) checkPixelCount(header.size, MAX_UNSTREAMED_MEGAPIXELS);
  let bitmap: Bitmap;
  try {
    bitmap = await decodePixels(image);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(format);
  }
  // jimp turns a JPEG upright itself.
  return asShown({ ...image, header: { ...header, orientation: 1 } }, stillBitmap(bitmap));
};
