import { firstDirectory } from './tiffDirectory';

const TAG = { orientation: 274, exif: 34665, interoperability: 40965, interoperabilityIndex: 1 };

export const EXIF_MARK = 'Exif\0\0';

export interface Exif {
  orientation?: number;
  /** Cameras mark Adobe RGB in this way, and embed no profile. */
  claimsAdobeRgb?: boolean;
}

/** As much as can be read: viewers show an image whose EXIF is broken. */
export function readExif(data: Buffer): Exif {
  const exif: Exif = {};
  try {
    const marked = data.toString('latin1', 0, EXIF_MARK.length) === EXIF_MARK;
    const directory = firstDirectory(data.subarray(marked ? EXIF_MARK.length : 0));
    const orientation = directory.number(TAG.orientation) ?? 1;
    exif.orientation = orientation >= 1 && orientation <= 8 ? orientation : 1;
    const index = directory.child(TAG.exif)?.child(TAG.interoperability)?.bytes(TAG.interoperabilityIndex);
    exif.claimsAdobeRgb = index?.toString('latin1', 0, 3) === 'R03';
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return exif;
}
