import type { Bitmap } from '../../color/bitmap';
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
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [unknown, infer Input] ? Input : undefined;
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
