// A GIF's first frame (GIF89a, appendixes E and F). What the frame leaves out stays clear, as in browsers.
import { areaOf } from '../../color/bitmap';
import type { Raster } from '../../palette/sampling/raster';
import { damaged, unsupported } from '../formats';
import { readGifLayout } from '../headers/gif';
import { asShown } from './asShown';
import type { Decoder } from './decoder';

const MAX_CODE_BITS = 12;

/** The first row of each pass, and its step. */
const INTERLACED_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

/** LZW. Each code stands for a run that is in the output already, so its table holds only where and how long. */
function expand(data: Uint8Array, indexBits: number, count: number): Uint8Array {
  const indexes = new Uint8Array(count);
  const [starts, lengths] = [new Int32Array(1 << MAX_CODE_BITS), new Int32Array(1 << MAX_CODE_BITS)];
  const reset = 1 << indexBits;
  const end = reset + 1;
  let newest = end;
  let codeBits = indexBits + 1;
  let filled = 0;
  for (let bit = 0; filled < count;) {
    const at = Math.floor(bit / 8);
    const code =
      ((data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (bit & 7)) & ((1 << codeBits) - 1);
    bit += codeBits;
    if (bit > data.length * 8 || code === end || code > newest) throw damaged('GIF');
    if (code === reset) {
      [newest, codeBits] = [end, indexBits + 1];
      continue;
    }
    const start = filled;
    if (code < reset) indexes[filled++] = code;
    else
      for (let from = starts[code], left = lengths[code]; left > 0; left--)
        indexes[filled++] = indexes[from++];
    if (newest + 1 < starts.length) {
      // This run, and the first index of the next.
      starts[++newest] = start;
      lengths[newest] = filled - start + 1;
      if (newest >= 1 << codeBits) codeBits++;
    }
  }
  return indexes;
}

/** For each row from the top, its place in the file. */
function storedOrder(height: number, interlaced: boolean): Int32Array {
  const order = new Int32Array(height);
  let stored = 0;
  for (const [first, step] of interlaced ? INTERLACED_PASSES : [[0, 1]])
    for (let y = first; y < height; y += step) order[y] = stored++;
  return order;
}

export const decodeGif: Decoder = async (image) => {
  const { size, frame, interlaced, palette, clearIndex, indexBits, data } = readGifLayout(image.bytes);
  if (palette.length === 0) throw unsupported('GIF', 'no color table');
  if (indexBits >= MAX_CODE_BITS) throw damaged('GIF');
  const indexes = expand(Buffer.concat(data), indexBits, areaOf(frame));
  const order = storedOrder(frame.height, interlaced);
  const colors = new Uint8Array(256 * 4);
  for (let index = 0; index * 3 < palette.length; index++)
    if (index !== clearIndex) colors.set([...palette.subarray(index * 3, index * 3 + 3), 255], index * 4);
  const words = new Int32Array(colors.buffer);

  const scan: Raster['scan'] = (visit) => {
    const row = new Int32Array(size.width);
    for (let y = 0; y < size.height; y++) {
      if (y < frame.y || y >= frame.y + frame.height) row.fill(0);
      else
        for (let x = 0, from = order[y - frame.y] * frame.width; x < frame.width; x++)
          row[frame.x + x] = words[indexes[from + x]];
      visit(new Uint8Array(row.buffer), y);
    }
  };
  return asShown(image, { size, raster: () => ({ ...size, channels: 4, scan }) });
};
