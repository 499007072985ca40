import type { Size } from '../../color/bitmap';

/** What a file says about itself before any pixel is decoded. */
export interface Header {
  /** As stored, before EXIF rotation. Absent where only libvips reads the header, which allocates no pixels either. */
  readonly size?: Size;
  readonly lossless: boolean;
  readonly animated?: boolean;
  /** The name of the embedded ICC profile, where that can be told without libvips. */
  readonly profile?: string;
  /** Whether a PNG has EXIF data, which may hold an orientation. */
  readonly hasExif?: boolean;
  /** Whether jimp reads every feature of this file as libvips would. */
  readonly plain?: boolean;
  /** How many bytes hold all but the pixels, so that describing a large file need not copy it. */
  readonly metadataLength?: number;
  /** Where the image ends, if the format marks that. Other bytes may follow. */
  readonly end?: number;
}

/** May throw a RangeError where the file ends early. */
export type HeaderReader = (bytes: Buffer) => Header;
