import { type Size, areaOf } from '../../color/bitmap';
import { rasterOf } from '../../palette/sampling/raster';
import { damaged, orDamaged } from '../formats';
import { readBitmapLayout } from '../headers/bmp';
import { readIconBitmap } from './bmp';
import type { DecodedImage } from './decoder';

const ENTRIES_AT = 6;
const ENTRY_BYTES = 16;
const OFFSET_AT = 12;
/** An icon stores PNG for its true-color sizes. */
const PNG_BITS = 32;

interface Entry extends Size {
  readonly bits: number;
  readonly isPng: boolean;
  readonly data: Buffer;
}

/** By each image's own header: the directory's sizes stop at 256, and its lengths and depths are often wrong. */
function entriesOf(bytes: Buffer): Entry[] {
  return Array.from({ length: bytes.readUInt16LE(4) }, (_, index) => {
    const data = bytes.subarray(bytes.readUInt32LE(ENTRIES_AT + index * ENTRY_BYTES + OFFSET_AT));
    if (data.toString('latin1', 0, 4) === '\x89PNG')
      return {
        width: data.readUInt32BE(16),
        height: data.readUInt32BE(20),
        bits: PNG_BITS,
        isPng: true,
        data,
      };
    const { width, height, bits } = readBitmapLayout(data, 'ICO');
    return { width, height: Math.floor(height / 2), bits, isPng: false, data };
  });
}

function decodeBitmapEntry({ width, height, data }: Entry): DecodedImage {
  const bitmap = orDamaged('ICO', () => readIconBitmap(data));
  return {
    info: { format: 'ICO', width, height, lossless: true, notes: [] },
    raster: () => rasterOf(bitmap),
  };
}

/** The largest entry, and of equals the one with the most colors. */
export async function decodeIcon(
  bytes: Buffer,
  decodePng: (png: Uint8Array) => Promise<DecodedImage>,
): Promise<DecodedImage> {
  const entries = orDamaged('ICO', () => entriesOf(bytes)).sort(
    (a, b) => areaOf(b) - areaOf(a) || b.bits - a.bits,
  );
  const [best] = entries;
  if (areaOf(best) === 0) throw damaged('ICO');
  const { info, raster } = best.isPng ? await decodePng(best.data) : decodeBitmapEntry(best);
  const notes =
    entries.length > 1 ? [`The largest of ${entries.length} icons is used.`, ...info.notes] : info.notes;
  return { info: { ...info, format: 'ICO', notes }, raster };
}
