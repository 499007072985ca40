import { type Bitmap, type Size, createBitmap } from '../bitmap';
import { clamp } from '../color';

/** What lies beyond an image's edge: nothing, or what Skia's tile mode of that name gives. */
export type Tiling = 'fit' | 'clamp' | 'repeat' | 'mirror';

const modulo = (value: number, length: number): number => ((value % length) + length) % length;

/** A position in the tile; -1 for none. */
const POSITION: Record<Tiling, (position: number, length: number) => number> = {
  fit: (position, length) => (position >= 0 && position < length ? position : -1),
  clamp: (position, length) => clamp(position, 0, length - 1),
  repeat: modulo,
  mirror: (position, length) => Math.min(modulo(position, 2 * length), modulo(-1 - position, 2 * length)),
};

/** The image in the middle of a canvas of `size`, continued to its edges. */
export function tiled(tile: Bitmap, size: Size, tiling: Tiling): Bitmap {
  const canvas = createBitmap(size);
  const left = (size.width - tile.width) >> 1;
  const top = (size.height - tile.height) >> 1;
  const columns = Array.from({ length: size.width }, (_, x) => POSITION[tiling](x - left, tile.width));
  for (let y = 0; y < size.height; y++) {
    const row = POSITION[tiling](y - top, tile.height);
    columns.forEach((column, x) => {
      if (row < 0 || column < 0) return;
      for (let channel = 0; channel < 4; channel++)
        canvas.data[(y * size.width + x) * 4 + channel] =
          tile.data[(row * tile.width + column) * 4 + channel];
    });
  }
  return canvas;
}
