import type { Raster } from '../../palette/sampling/raster';
import type { ImageFormat, ImageInfo } from '../formats';
import type { Header } from '../headers/header';

export interface EncodedImage {
  readonly format: ImageFormat;
  readonly header: Header;
  readonly bytes: Buffer;
}

export interface DecodedImage {
  readonly info: ImageInfo;
  /**
   * The pixels at full size, or, given `leastArea`, at any cheaper size that has at least as many.
   * A scan may decode, and so may throw an InputError.
   */
  raster(leastArea?: number): Raster;
  /** For a picture that is drawn without anti-aliasing: the same with it, to show. */
  smooth?(): Raster;
}

/** Throws an InputError for a file that it cannot read. */
export type Decoder = (image: EncodedImage) => Promise<DecodedImage>;
