import type { Bitmap, Rect } from '../../color/bitmap';
import { fromBytes } from '../../color/color';
import { toHex } from '../../color/hex';
import type { Pairings } from '../../palette/pairings';
import { rasterOf, read } from '../../palette/sampling/raster';
import { extractPalette } from '../../palette/extract';
import type { Palette, PaletteOptions } from '../../palette/palette';
import type { ImageInfo } from '../formats';
import { previewReader } from '../preview';
import type { HeldImage } from './heldImage';

/** About 96 × 64: 24 KB each, for up to 500 images. */
const MINIATURE_AREA = 6144;
const LOUPE_RADIUS = 5;

type Point = Pick<Rect, 'x' | 'y'>;

/** Of a square with an odd side. */
function middleHex({ data }: Bitmap): string {
  const [r, g, b, alpha] = data.subarray((data.length - 4) / 2);
  return toHex(fromBytes(r, g, b, alpha));
}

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

  /** For a list of images. */
  miniature(image: () => HeldImage): Bitmap {
    const sample = rasterOf(image().overview().sample);
    return read(sample, previewReader(sample, MINIATURE_AREA));
  },

  /** One full-size pixel as hex. */
  pixel: (image: () => HeldImage, { x, y }: Point): string => middleHex(image().around(x, y, 0)),

  /** The same, with its neighbors, for the loupe. */
  surroundings(image: () => HeldImage, { x, y }: Point): { hex: string; pixels: Bitmap } {
    const pixels = image().around(x, y, LOUPE_RADIUS);
    return { hex: middleHex(pixels), pixels };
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
