import type { RgbSpace } from './rgbSpace';

/** What a file says that its numbers mean, and what follows from that. */
export interface ColorTag {
  /** The space to convert from. Absent for sRGB, and for a tag that cannot be applied. */
  readonly space?: RgbSpace;
  /** The name of an ICC profile other than sRGB. libvips can apply one that has no `space`. */
  readonly profile?: string;
  /** For the user, once `space` is applied. */
  readonly note?: string;
}
