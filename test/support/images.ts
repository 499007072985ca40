import { createBitmap } from '../../src/color/bitmap';
import { decodeImage } from '../../src/image/decode';
import { HeldImage } from '../../src/image/worker/heldImage';
import { extractPalette } from '../../src/palette/extract';
import { takeOverview } from '../../src/palette/sampling/overview';
import { type Raster, rasterOf } from '../../src/palette/sampling/raster';
import { bytesOfHex } from './colors';

/** `colorAt` gives hex, or RGBA bytes. */
export function paint(width: number, height: number, colorAt: (x: number, y: number) => string | number[]) {
  const bitmap = createBitmap({ width, height });
  const parsed = new Map();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = colorAt(x, y);
      if (typeof color === 'string' && !parsed.has(color)) parsed.set(color, bytesOfHex(color));
      bitmap.data.set(parsed.get(color) ?? color, (y * width + x) * 4);
    }
  }
  return bitmap;
}

export function imageOf(bitmap, lossless = true) {
  const raster = rasterOf(bitmap);
  return {
    width: bitmap.width,
    height: bitmap.height,
    lossless,
    fullSize: () => raster,
    overview: () => takeOverview(raster, lossless),
  };
}

export const paletteOf = (bitmap, options = {}) =>
  extractPalette(imageOf(bitmap), { preset: 'default', ...options });

export async function openBytes(bytes: Uint8Array) {
  const decoded = await decodeImage(bytes);
  return new HeldImage(1, { info: decoded.info }, decoded);
}

export const paletteOfFile = async (bytes: Uint8Array, options = {}) =>
  extractPalette(await openBytes(bytes), { preset: 'default', ...options });

export const notesOf = async (bytes: Uint8Array) => (await openBytes(bytes)).snapshot.info.notes.join(' ');

export function bytesOfRaster(raster: Raster) {
  const rows: Buffer[] = [];
  raster.scan((row) => rows.push(Buffer.from(row)));
  return Buffer.concat(rows);
}

/** RGB or RGBA, as the decoder gives them. */
export const pixelsOf = async (bytes: Uint8Array) => bytesOfRaster((await decodeImage(bytes)).raster());

export const hexesOf = (palette) => palette.swatches.map(({ hex }) => hex);
