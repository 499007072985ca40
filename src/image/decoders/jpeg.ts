// libjpeg-turbo as one small WebAssembly module. It gives the same pixels as libvips, and starts in milliseconds.
// Its package's own wrapper cannot shrink on load, so the TurboJPEG functions are called from here.
import fs from 'node:fs';
import { type Size, boundsOf } from '../../color/bitmap';
import { OVERVIEW_AREA } from '../../palette/sampling/overview';
import { type Raster, rasterOf } from '../../palette/sampling/raster';
import { damaged } from '../formats';
import { cropped } from '../rasters';
import { asShown } from './asShown';
import type { Decoder } from './decoder';
import { jpegShrink, shrunkSize } from './jpegShrink';

interface TurboJpeg {
  readonly memory: { readonly buffer: ArrayBuffer };
  malloc(length: number): number;
  tjInitDecompress(): number;
  /** Scales to the given size. Gives 0 if the data had no flaw at all. */
  tjDecompress2(
    ...args: [
      handle: number,
      jpeg: number,
      length: number,
      out: number,
      width: number,
      pitch: number,
      height: number,
      pixelFormat: number,
      flags: number,
    ]
  ): number;
}

/** Node's types leave it out. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: TurboJpeg };
};

const RGB = 0;

function giveUp(): never {
  throw damaged('JPEG');
}

/** The library leaves by `longjmp` after an error, and makes system calls only to print one. */
const IMPORTS = {
  env: { setjmp: () => 0, longjmp: giveUp },
  wasi_snapshot_preview1: {
    environ_sizes_get: () => 0,
    environ_get: giveUp,
    proc_exit: giveUp,
    fd_close: giveUp,
    fd_seek: giveUp,
    fd_write: giveUp,
  },
};

let compiled: object | undefined;

/** In an instance of its own, whose memory goes when the pixels do. */
function decompress(bytes: Buffer, size: Size, shrink: number): Raster {
  compiled ??= new WebAssembly.Module(fs.readFileSync(require.resolve('@cwasm/jpeg-turbo/jpeg-turbo.wasm')));
  const turbo = new WebAssembly.Instance(compiled, IMPORTS).exports;
  const [width, height] = [Math.ceil(size.width / shrink), Math.ceil(size.height / shrink)];
  const [input, output] = [turbo.malloc(bytes.length), turbo.malloc(width * height * 3)];
  if (!input || !output) giveUp();
  new Uint8Array(turbo.memory.buffer).set(bytes, input);
  if (turbo.tjDecompress2(turbo.tjInitDecompress(), input, bytes.length, output, width, 0, height, RGB, 0))
    giveUp();
  const data = new Uint8Array(turbo.memory.buffer, output, width * height * 3);
  return cropped(rasterOf({ width, height, data }, 3), boundsOf(shrunkSize(size, shrink)));
}

/** Decodes at once, at the size that a palette needs, so that a flawed file can still go to libvips. */
export const decodeJpeg: Decoder = async (image) => {
  const { bytes, header } = image;
  const size = header.size ?? giveUp();
  const firstShrink = jpegShrink(size, OVERVIEW_AREA);
  const first = decompress(bytes, size, firstShrink);
  const raster = (leastArea = Infinity): Raster => {
    const shrink = jpegShrink(size, leastArea);
    if (shrink === firstShrink) return first;
    return {
      ...shrunkSize(size, shrink),
      channels: 3,
      scan: (visit) => decompress(bytes, size, shrink).scan(visit),
    };
  };
  return asShown(image, { size, raster });
};
