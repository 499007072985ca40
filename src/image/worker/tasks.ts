import type { Bitmap } from '../../color/bitmap';
import { fromBytes } from '../../color/color';
import { toHex } from '../../color/hex';
import type { Pairings } from '../../palette/pairings';
import { gridReader } from '../../palette/sampling/grid';
import { read } from '../../palette/sampling/raster';
import { extractPalette } from '../../palette/extract';
import type { Palette, PaletteOptions } from '../../palette/palette';
import type { ImageInfo } from '../formats';
import type { HeldImage } from './heldImage';

/** Everything that a worker can be asked. `image` gives the image that the request is about. */
export const TASKS = {
  palette: (image: () => HeldImage, options: PaletteOptions): { info: ImageInfo; palette: Palette } => ({
    info: image().snapshot.info,
    palette: extractPalette(image(), options),
  }),

  /** A quick, rough picture to show until the preview is there. */
  thumbnail: (image: () => HeldImage): { info: ImageInfo; pixels: Bitmap } => ({
    info: image().snapshot.info,
    pixels: image().overview().sample,
  }),

  preview: (image: () => HeldImage): Bitmap => image().preview(),

  /** One full-size pixel as hex. */
  pixel(image: () => HeldImage, { x, y }: { x: number; y: number }): string {
    const raster = image().fullSize();
    const { data } = read(
      raster,
      gridReader(
        raster,
        Int32Array.of(Math.min(x, raster.width - 1)),
        Int32Array.of(Math.min(y, raster.height - 1)),
      ),
    );
    return toHex(fromBytes(data[0], data[1], data[2], data[3]));
  },

  pairings: async (image: () => HeldImage, options: PaletteOptions): Promise<Pairings> =>
    (await import('../../palette/pairings')).pairingsOf(image(), options),

  encodePng: async (_: () => HeldImage, bitmap: Bitmap): Promise<Uint8Array> =>
    (await import('../decoders/jimp/library')).encodePng(bitmap),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [unknown, infer Input] ? Input : undefined;
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
