import decodeIco from 'decode-ico';
import { areaOf } from '../../color/bitmap';
import { rasterOf } from '../../palette/sampling/raster';
import { damaged } from '../formats';
import type { DecodedImage } from './decoder';

type Entry = ReturnType<typeof decodeIco>[number];

function entriesOf(bytes: Uint8Array): Entry[] {
  try {
    // A copy, because the library reads past the end of a view into a larger buffer.
    return decodeIco(Uint8Array.from(bytes));
  } catch {
    throw damaged('ICO');
  }
}

/** The largest entry, and of equals the one with the most colors. */
export async function decodeIcon(
  bytes: Uint8Array,
  decodePng: (png: Uint8Array) => Promise<DecodedImage>,
): Promise<DecodedImage> {
  const entries = entriesOf(bytes).sort((a, b) => areaOf(b) - areaOf(a) || b.bpp - a.bpp);
  const [{ type, width, height, data }] = entries;
  if (width * height === 0) throw damaged('ICO');
  const pixels = new Uint8Array(data.buffer, data.byteOffset, data.length);
  const { info, raster }: DecodedImage =
    type === 'png'
      ? await decodePng(pixels)
      : {
          info: { format: 'ICO', width, height, lossless: true, notes: [] },
          raster: () => rasterOf({ width, height, data: pixels }),
        };
  const notes =
    entries.length > 1 ? [`The largest of ${entries.length} icons is used.`, ...info.notes] : info.notes;
  return { info: { ...info, format: 'ICO', notes }, raster };
}
