// Messages between the extension host and the panel: one tagged union for each direction.
import type { Bitmap } from './color/bitmap';
import type { ImageInfo } from './image/formats';
import type { Palette, PaletteOptions } from './palette/palette';

export interface ImageView {
  readonly kind: 'image';
  readonly name: string;
  readonly options: PaletteOptions;
  /** Whether a newer result is on its way. */
  readonly busy: boolean;
  /** Present once the file has been decoded. */
  readonly info?: ImageInfo;
  readonly palette?: Palette;
  /** One sentence that names the cause. */
  readonly error?: string;
}

export type View = ImageView;

export type HostMessage =
  | { readonly type: 'view'; readonly view: View }
  | { readonly type: 'pixels'; readonly pixels: Bitmap }
  /** Brief feedback, such as "Copied #ff0000". */
  | { readonly type: 'announce'; readonly text: string };

export type PageMessage =
  /** A hidden panel's page is destroyed, so this comes again each time it is shown. */
  | { readonly type: 'ready' }
  /** `label` stands for a text too long to announce. */
  | { readonly type: 'copy'; readonly text: string; readonly label?: string }
  | { readonly type: 'cancel' }
  | { readonly type: 'retry' };
