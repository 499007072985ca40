// PNG over Node's own zlib, which needs no start-up.
import { inflateSync } from 'node:zlib';
import { type Rect, areaOf, boundsOf, createBitmap } from '../../../color/bitmap';
import { damaged, orDamaged } from '../../formats';
import { type PngLayout, readPngLayout } from '../../headers/png';
import { type StoredImage, asShown, stillBitmap } from '../asShown';
import type { Decoder } from '../decoder';
import { sampleAt } from '../samples';
import { unfilter } from './filters';

const INDEXED = 3;
/** Up to this size a key color reads as clear black. Only the `go` preset, which ignores alpha, can tell: its results are fixed. */
const MOST_BLANKED_AREA = 512 * 512;
/** By color type. */
const KINDS: Partial<Record<number, { samples: number; depths: number[] }>> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  3: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};

/** The first column and row of each pass, and its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Pass extends Rect {
  readonly across: number;
  readonly down: number;
  readonly rows: readonly Uint8Array[];
}

function inflate(parts: readonly Buffer[], length: number): Uint8Array {
  let data: Buffer;
  try {
    // With room to spare, zlib writes one buffer and need not join several.
    data = inflateSync(parts.length === 1 ? parts[0] : Buffer.concat(parts), {
      chunkSize: length + 64,
      maxOutputLength: length + 64,
    });
  } catch {
    throw damaged('PNG');
  }
  if (data.length < length) throw damaged('PNG');
  return new Uint8Array(data.buffer, data.byteOffset, length);
}

function passesOf({ data, interlaced }: PngLayout, frame: Rect, pixelBits: number): Pass[] {
  const shapes = (interlaced ? ADAM7 : ONE_PASS)
    .map(([x, y, across, down]) => {
      const [width, height] = [Math.ceil((frame.width - x) / across), Math.ceil((frame.height - y) / down)];
      const stride = Math.ceil((width * pixelBits) / 8);
      return {
        x: frame.x + x,
        y: frame.y + y,
        width,
        height,
        across,
        down,
        stride,
        length: (stride + 1) * height,
      };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
  const filtered = inflate(
    data,
    shapes.reduce((sum, { length }) => sum + length, 0),
  );
  let at = 0;
  return shapes.map((shape) => ({
    ...shape,
    rows: unfilter(filtered.subarray(at, (at += shape.length)), shape.stride, Math.ceil(pixelBits / 8)),
  }));
}

/** Writes the pixel at `x` of a stored row as RGBA. */
type PixelWriter = (row: Uint8Array, x: number, to: number) => void;

function indexedWriter({ chunks, depth }: PngLayout, out: Uint8Array): PixelWriter {
  const [colors, alphas] = [chunks.get('PLTE'), chunks.get('tRNS')];
  if (!colors) throw damaged('PNG');
  // An index beyond the palette is black, as in browsers.
  const palette = new Uint8Array(256 * 4);
  for (let index = 0; index < 256; index++) {
    palette.set(colors.subarray(index * 3, index * 3 + 3), index * 4);
    palette[index * 4 + 3] = alphas?.at(index) ?? 255;
  }
  const [words, outWords] = [new Int32Array(palette.buffer), new Int32Array(out.buffer)];
  return (row, x, to) => void (outWords[to >> 2] = words[sampleAt(row, x, depth)]);
}

function directWriter(
  { chunks, depth, size, interlaced }: PngLayout,
  samples: number,
  out: Uint8Array,
): PixelWriter {
  const scale = 255 / (2 ** depth - 1);
  const isGray = samples < 3;
  const clear = chunks.get('tRNS');
  const [clearRed, clearGreen, clearBlue] = [0, 1, 2].map((channel) =>
    clear?.length === samples * 2 ? clear.readUInt16BE(isGray ? 0 : channel * 2) % 2 ** depth : -1,
  );
  const blanksKey = !interlaced && areaOf(size) <= MOST_BLANKED_AREA;
  return (row, x, to) => {
    const first = x * samples;
    const red = sampleAt(row, first, depth);
    const green = isGray ? red : sampleAt(row, first + 1, depth);
    const blue = isGray ? red : sampleAt(row, first + 2, depth);
    out[to] = red * scale + 0.5;
    out[to + 1] = green * scale + 0.5;
    out[to + 2] = blue * scale + 0.5;
    if (samples % 2 === 0) out[to + 3] = sampleAt(row, first + samples - 1, depth) * scale + 0.5;
    else out[to + 3] = red === clearRed && green === clearGreen && blue === clearBlue ? 0 : 255;
    if (blanksKey && samples % 2 === 1 && out[to + 3] === 0) out.fill(0, to, to + 3);
  };
}

function readPixels(layout: PngLayout): StoredImage {
  const { size, depth, colorType, frame = boundsOf(size) } = layout;
  const kind = KINDS[colorType];
  const fits = frame.x + frame.width <= size.width && frame.y + frame.height <= size.height;
  if (!kind?.depths.includes(depth) || !fits) throw damaged('PNG');
  const { samples } = kind;
  const passes = passesOf(layout, frame, samples * depth);

  const isReady = depth === 8 && !layout.interlaced && !layout.frame && !layout.chunks.has('tRNS');
  if (isReady && (samples === 3 || samples === 4)) {
    const [{ rows }] = passes;
    return {
      size,
      raster: () => ({
        ...size,
        channels: samples,
        scan: (visit) => rows.forEach((row, y) => visit(row, y)),
      }),
    };
  }
  const bitmap = createBitmap(size);
  const write =
    colorType === INDEXED ? indexedWriter(layout, bitmap.data) : directWriter(layout, samples, bitmap.data);
  for (const { x, y, width, across, down, rows } of passes) {
    rows.forEach((row, index) => {
      const first = ((y + index * down) * size.width + x) * 4;
      for (let column = 0; column < width; column++) write(row, column, first + column * across * 4);
    });
  }
  return stillBitmap(bitmap);
}

export const decodePng: Decoder = async (image) =>
  asShown(
    image,
    orDamaged('PNG', () => readPixels(readPngLayout(image.bytes))),
  );
