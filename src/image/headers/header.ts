import type { Size } from '../../color/bitmap';
import type { ColorTag } from '../colorTags/colorTag';

/** What a file says about itself before any pixel is decoded. */
export interface Header {
  /** As stored, before EXIF rotation. Absent where only libvips reads the header, which allocates no pixels either. */
  readonly size?: Size;
  readonly lossless: boolean;
  readonly animated?: boolean;
  /** An animated PNG whose still image, the only one that libvips reads, is not among its frames. */
  readonly hidesStill?: boolean;
  /** Absent if the file has no tag, and in WebP, whose profile libvips finds. */
  readonly color?: ColorTag;
  /** EXIF's, 1 to 8, in PNG and JPEG. libvips finds that of the other formats. */
  readonly orientation?: number;
  /** Whether the format's small decoder reads every feature of this file. */
  readonly plain?: boolean;
  /** The colors are stored from 16 to 235, and the decoder leaves them so. */
  readonly narrowRange?: boolean;
  /** The colors are stored multiplied by alpha, and the decoder leaves them so. */
  readonly premultiplied?: boolean;
  /** For the user: what is assumed about the pixels. */
  readonly notes?: readonly string[];
  /** How many bytes hold all but the pixels, so that describing a large file need not copy it. */
  readonly metadataLength?: number;
}

/** May throw a RangeError where the file ends early, and an InputError for a kind that is not read. */
export type HeaderReader = (bytes: Buffer) => Header;
