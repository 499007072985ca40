import type { HeaderReader } from './header';
import { profileName } from './iccProfile';

const TAG = { width: 256, height: 257, compression: 259, profile: 34675 };
const SHORT_TYPE = 3;
const BIG_TIFF = 43;
/** Old JPEG, JPEG and WebP. */
const LOSSY_COMPRESSIONS = [6, 7, 50001];

export const readTiffHeader: HeaderReader = (bytes) => {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = bytes.toString('latin1', 0, 2) === 'II';
  const short = (at: number): number => view.getUint16(at, littleEndian);
  const long = (at: number): number => view.getUint32(at, littleEndian);
  if (short(2) === BIG_TIFF) return { lossless: true };

  const values = new Map<number, number>();
  for (let entry = long(4) + 2, left = short(long(4)); left > 0; entry += 12, left--) {
    values.set(short(entry), short(entry + 2) === SHORT_TYPE ? short(entry + 8) : long(entry + 8));
  }
  const profileAt = values.get(TAG.profile);
  return {
    size: { width: values.get(TAG.width) ?? 0, height: values.get(TAG.height) ?? 0 },
    lossless: !LOSSY_COMPRESSIONS.includes(values.get(TAG.compression) ?? 1),
    profile: profileAt === undefined ? undefined : profileName(bytes.subarray(profileAt)),
  };
};
