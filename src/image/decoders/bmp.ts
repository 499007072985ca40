// Windows and OS/2 bitmaps, in BMP files and in icons.
import { type Bitmap, createBitmap } from '../../color/bitmap';
import { orDamaged } from '../formats';
import { BMP_INFO_AT, type BitmapLayout, readBitmapLayout } from '../headers/bmp';
import { MAX_UNSTREAMED_MEGAPIXELS, checkPixelCount } from '../limits';
import { asShown, stillBitmap } from './asShown';
import type { Decoder } from './decoder';
import { sampleAt } from './samples';

const PIXELS_OFFSET_AT = 10;
/** What follows a zero count in run-length data. Larger values are the length of a literal run. */
const ESCAPE = { endOfRow: 0, endOfImage: 1, move: 2 };

/** Rows are padded to four bytes. */
const strideOf = (width: number, bits: number): number => Math.ceil((width * bits) / 32) * 4;

/** Writes a palette index, or the bits of a whole pixel. Rows count in the order that they are stored. */
type Plot = (x: number, row: number, value: number) => void;

function plotter(info: Buffer, layout: BitmapLayout, { width, height, data }: Bitmap): Plot {
  const { bits, masks, topDown, paletteAt, paletteCount, paletteEntryBytes } = layout;
  const offsetOf = (x: number, row: number): number => ((topDown ? row : height - 1 - row) * width + x) * 4;
  if (bits <= 8) {
    const palette = info.subarray(paletteAt, paletteAt + paletteCount * paletteEntryBytes);
    return (x, row, index) => {
      const to = offsetOf(x, row);
      // An index beyond the palette is black, as in browsers.
      for (let channel = 0; channel < 3; channel++)
        data[to + channel] = palette[index * paletteEntryBytes + 2 - channel] ?? 0;
      data[to + 3] = 255;
    };
  }
  const scales = masks.map((mask) => (mask ? 255 / mask : 0));
  return (x, row, pixel) => {
    const to = offsetOf(x, row);
    for (let channel = 0; channel < 4; channel++)
      data[to + channel] = ((pixel & masks[channel]) >>> 0) * scales[channel] + 0.5;
  };
}

function readRows(pixels: Buffer, { width, height, bits }: BitmapLayout, plot: Plot): void {
  const stride = strideOf(width, bits);
  for (let row = 0; row < height; row++) {
    const line = pixels.subarray(row * stride);
    for (let x = 0; x < width; x++)
      plot(x, row, bits <= 8 ? sampleAt(line, x, bits) : line.readUIntLE((x * bits) / 8, bits / 8));
  }
}

/** The pixels that are skipped stay clear, as in browsers. */
function readRuns(pixels: Buffer, { width, height, bits }: BitmapLayout, plot: Plot): void {
  for (let at = 0, x = 0, row = 0; row < height && !(row === height - 1 && x >= width);) {
    const [count, code] = [pixels.readUInt8(at), pixels.readUInt8(at + 1)];
    at += 2;
    if (count > 0) {
      const repeated = pixels.subarray(at - 1);
      for (let i = 0; i < count && x < width; i++) plot(x++, row, sampleAt(repeated, i % (8 / bits), bits));
    } else if (code === ESCAPE.endOfRow) [x, row] = [0, row + 1];
    else if (code === ESCAPE.endOfImage) return;
    else if (code === ESCAPE.move) [x, row] = [x + pixels.readUInt8(at++), row + pixels.readUInt8(at++)];
    else {
      const literal = pixels.subarray(at);
      for (let i = 0; i < code && x < width; i++) plot(x++, row, sampleAt(literal, i, bits));
      at += Math.ceil((code * bits) / 16) * 2;
    }
  }
}

function readBitmap(
  info: Buffer,
  layout: BitmapLayout,
  pixels: Buffer,
): { bitmap: Bitmap; hasAlpha: boolean } {
  const { width, height, bits, runLength } = layout;
  checkPixelCount(layout, MAX_UNSTREAMED_MEGAPIXELS);
  if (!runLength && pixels.length < strideOf(width, bits) * (height - 1) + (width * bits) / 8)
    throw new RangeError('Too few pixels');
  const bitmap = createBitmap(layout);
  (runLength ? readRuns : readRows)(pixels, layout, plotter(info, layout, bitmap));
  if (bits <= 8) return { bitmap, hasAlpha: false };

  // Some writers leave room for alpha and fill it with zeros; browsers show those files opaque.
  const { data } = bitmap;
  for (let at = 3; at < data.length; at += 4) if (data[at] > 0) return { bitmap, hasAlpha: true };
  for (let at = 3; at < data.length; at += 4) data[at] = 255;
  return { bitmap, hasAlpha: false };
}

/** An icon's bitmap is followed by a mask, which gives its shape if it has no alpha. Throws a RangeError if damaged. */
export function readIconBitmap(info: Buffer): Bitmap {
  const doubled = readBitmapLayout(info, 'ICO');
  const layout = { ...doubled, height: Math.floor(doubled.height / 2) };
  const { width, height, bits, topDown } = layout;
  const pixels = info.subarray(layout.paletteAt + layout.paletteCount * layout.paletteEntryBytes);
  const { bitmap, hasAlpha } = readBitmap(info, layout, pixels);
  const mask = pixels.subarray(strideOf(width, bits) * height);
  if (hasAlpha || layout.runLength) return bitmap;
  if (mask.length > 0 && mask.length < strideOf(width, 1) * height) throw new RangeError('Too short a mask');
  readRows(mask, { ...layout, bits: 1 }, (x, row, isClear) => {
    if (isClear) bitmap.data[((topDown ? row : height - 1 - row) * width + x) * 4 + 3] = 0;
  });
  return bitmap;
}

export const decodeBmp: Decoder = async (image) => {
  const { bytes } = image;
  const info = bytes.subarray(BMP_INFO_AT);
  const { bitmap } = orDamaged('BMP', () => {
    const layout = readBitmapLayout(info, 'BMP');
    const afterPalette = BMP_INFO_AT + layout.paletteAt + layout.paletteCount * layout.paletteEntryBytes;
    return readBitmap(info, layout, bytes.subarray(bytes.readUInt32LE(PIXELS_OFFSET_AT) || afterPalette));
  });
  return asShown(image, stillBitmap(bitmap));
};
