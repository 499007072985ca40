import type { HeaderReader } from './header';
import { profileName } from './iccProfile';

const APP2 = 0xe2;
const PROFILE_MARK = 'ICC_PROFILE\0';

/** 0xc0 to 0xcf start a frame, except for three table markers among them. */
const startsFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

export const readJpegHeader: HeaderReader = (bytes) => {
  let profile: string | undefined;
  for (let at = 2; ; at += 2 + bytes.readUInt16BE(at + 2)) {
    // Decoders skip stray bytes and padding between segments.
    while (bytes.readUInt8(at) !== 0xff || [0x00, 0xff].includes(bytes.readUInt8(at + 1))) at++;
    const marker = bytes[at + 1];
    if (startsFrame(marker)) {
      return {
        size: { width: bytes.readUInt16BE(at + 7), height: bytes.readUInt16BE(at + 5) },
        lossless: false,
        profile,
      };
    }
    if (marker === APP2 && bytes.toString('latin1', at + 4, at + 16) === PROFILE_MARK) {
      profile ??= profileName(bytes.subarray(at + 18));
    }
  }
};
