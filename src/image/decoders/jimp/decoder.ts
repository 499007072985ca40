// JPEG and TIFF where WebAssembly cannot start.
import type { Bitmap } from '../../../color/bitmap';
import { InputError } from '../../../inputError';
import { asShown, stillBitmap } from '../asShown';
import type { Decoder } from '../decoder';

export const decodeWithJimp: Decoder = async (image) => {
  const { format, header, bytes } = image;
  if (format !== 'JPEG' && format !== 'TIFF')
    throw new InputError(`Reading ${format} needs WebAssembly, which could not start here.`);
  const { decodePhotograph } = await import('./library');
  let bitmap: Bitmap;
  try {
    bitmap = await decodePhotograph(bytes);
  } catch {
    throw new InputError(`This ${format} is damaged, or needs WebAssembly, which could not start here.`);
  }
  // jimp turns a JPEG upright itself.
  return asShown({ ...image, header: { ...header, orientation: 1 } }, stillBitmap(bitmap));
};
