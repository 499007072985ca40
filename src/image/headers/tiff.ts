import { type ColorModel, tagOfProfile } from '../colorTags/iccProfile';
import { unsupported } from '../formats';
import type { HeaderReader } from './header';
import { type Directory, firstDirectory } from './tiffDirectory';

const TAG = {
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  samples: 277,
  planar: 284,
  tileWidth: 322,
  inkSet: 332,
  extraSamples: 338,
  sampleFormat: 339,
  profile: 34675,
  dngVersion: 50706,
};

const JPEG_COMPRESSION = 7;
/** None, three kinds of fax, LZW, Deflate under two numbers, and PackBits. */
const LOSSLESS_COMPRESSIONS = [1, 2, 3, 4, 5, 8, 32946, 32773];
const OTHER_COMPRESSIONS: Partial<Record<number, string>> = {
  6: 'old-style JPEG',
  32809: 'ThunderScan',
  32909: 'PixarLog',
  34661: 'JBIG',
  34676: 'LogLuv (HDR)',
  34677: 'LogLuv (HDR)',
  34712: 'JPEG 2000',
  34887: 'LERC',
  34925: 'LZMA',
  50000: 'Zstandard',
  50001: 'WebP',
  50002: 'JPEG XL',
};

const PHOTOMETRIC = { whiteIsZero: 0, gray: 1, rgb: 2, palette: 3, inks: 5, lab: 8 };
/** How many samples of a pixel are its color, for each kind that is read. */
const COLOR_SAMPLES: Partial<Record<number, number>> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4, 6: 3, 8: 3 };
const OTHER_PHOTOMETRICS: Partial<Record<number, string>> = {
  4: 'only a mask',
  9: 'ICC Lab colors',
  10: 'ITU Lab colors',
  32803: 'camera raw data',
  34892: 'camera raw data',
};

const SAMPLE_FORMAT = { unsigned: 1, float: 3 };
const SAMPLE_NAMES = ['integer', 'signed integer', 'floating-point', 'untyped', 'complex', 'complex'];
const UNSPECIFIED_EXTRA = 0;
const SEPARATE_PLANES = 2;

/** What the file has that libvips would refuse or, worse, read as other colors. */
function unreadFeature({ number }: Directory): string | undefined {
  if (number(TAG.dngVersion) !== undefined) return 'camera raw data (DNG)';
  const compression = number(TAG.compression) ?? 1;
  if (compression !== JPEG_COMPRESSION && !LOSSLESS_COMPRESSIONS.includes(compression))
    return `${OTHER_COMPRESSIONS[compression] ?? `type ${compression}`} compression`;

  const photometric = number(TAG.photometric);
  if (photometric === undefined) return 'no color model';
  const colorSamples = COLOR_SAMPLES[photometric];
  if (!colorSamples) return OTHER_PHOTOMETRICS[photometric] ?? `color model ${photometric}`;
  const samples = number(TAG.samples) ?? 1;
  if (photometric === PHOTOMETRIC.inks && (samples < colorSamples || number(TAG.inkSet) === 2))
    return 'inks other than CMYK';
  if (colorSamples === 1 && samples > 2) return `${samples} channels that are not RGB`;
  if (samples > 1 && number(TAG.planar) === SEPARATE_PLANES && number(TAG.tileWidth))
    return 'tiles in separate planes';

  const bits = number(TAG.bits) ?? 1;
  const format = number(TAG.sampleFormat) ?? SAMPLE_FORMAT.unsigned;
  if (photometric === PHOTOMETRIC.lab && bits !== 16) return `${bits}-bit Lab colors`;
  const isRead =
    format === SAMPLE_FORMAT.float
      ? [16, 32, 64].includes(bits) && [PHOTOMETRIC.gray, PHOTOMETRIC.rgb].includes(photometric)
      : format === SAMPLE_FORMAT.unsigned && (samples === 1 ? [1, 2, 4, 8, 16] : [8, 16]).includes(bits);
  return isRead ? undefined : `${bits}-bit ${SAMPLE_NAMES.at(format - 1) ?? 'untyped'} samples`;
}

export const readTiffHeader: HeaderReader = (bytes) => {
  const directory = firstDirectory(bytes);
  const feature = unreadFeature(directory);
  if (feature) throw unsupported('TIFF', feature);
  const { number } = directory;
  const photometric = number(TAG.photometric) ?? PHOTOMETRIC.gray;
  const model: ColorModel =
    photometric <= PHOTOMETRIC.gray ? 'GRAY' : photometric === PHOTOMETRIC.inks ? 'CMYK' : 'RGB ';
  const profile = directory.bytes(TAG.profile);
  return {
    size: { width: number(TAG.width) ?? 0, height: number(TAG.height) ?? 0 },
    lossless: number(TAG.compression) !== JPEG_COMPRESSION,
    color: profile && photometric !== PHOTOMETRIC.lab ? tagOfProfile(profile, model) : undefined,
    notes:
      number(TAG.extraSamples) === UNSPECIFIED_EXTRA ? ['An unnamed extra channel is read as alpha.'] : [],
  };
};
