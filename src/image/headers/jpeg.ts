import type { ColorTag } from '../colorTags/colorTag';
import { tagOfProfile } from '../colorTags/iccProfile';
import { unsupported } from '../formats';
import { EXIF_MARK, type Exif, readExif } from './exif';
import type { HeaderReader } from './header';

const MARKER = { exif: 0xe1, profile: 0xe2, scan: 0xda, jpegLs: 0xf7 };
const PROFILE_MARK = 'ICC_PROFILE\0';

const ADOBE_RGB_IN_EXIF: ColorTag = {
  note: 'EXIF says Adobe RGB, but there is no profile: read as sRGB, as in browsers.',
};

/** 0xc0 to 0xcf start a frame, except for three table markers among them. */
const startsFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** The bits of a frame's marker say how it is coded (ITU-T T.81, table B.1). */
function unreadFeature(marker: number, frame: Buffer): string | undefined {
  if ((marker & 3) === 3) return 'lossless coding';
  if (marker & 4) return 'hierarchical coding';
  if (marker & 8) return 'arithmetic coding';
  if (frame[0] !== 8) return `${frame[0]}-bit samples`;
  if (frame.readUInt16BE(1) === 0) return 'its height given after the pixels';
  return [1, 3, 4].includes(frame.readUInt8(5)) ? undefined : `${frame[5]} channels`;
}

export const readJpegHeader: HeaderReader = (bytes) => {
  /** Each starts with its number and the count of all. */
  const profileParts: Buffer[] = [];
  let exif: Exif | undefined;
  let frame: Buffer | undefined;
  for (let at = 2; ; at += 2 + bytes.readUInt16BE(at + 2)) {
    // Decoders skip stray bytes and padding between segments.
    while (bytes.readUInt8(at) !== 0xff || [0x00, 0xff].includes(bytes.readUInt8(at + 1))) at++;
    const marker = bytes[at + 1];
    if (marker === MARKER.scan) break;
    const segment = bytes.subarray(at + 4, at + 2 + bytes.readUInt16BE(at + 2));
    const startsWith = (mark: string): boolean => segment.toString('latin1', 0, mark.length) === mark;
    if (marker === MARKER.jpegLs) throw unsupported('JPEG', 'JPEG-LS coding');
    if (marker === MARKER.exif && startsWith(EXIF_MARK)) exif ??= readExif(segment);
    if (marker === MARKER.profile && startsWith(PROFILE_MARK))
      profileParts.push(segment.subarray(PROFILE_MARK.length));
    if (!startsFrame(marker)) continue;
    frame = segment;
    const feature = frame.length >= 6 && unreadFeature(marker, frame);
    if (feature) throw unsupported('JPEG', feature);
  }
  if (!frame) throw new RangeError('No frame');

  const channels = frame.readUInt8(5);
  const profile = Buffer.concat(profileParts.sort((a, b) => a[0] - b[0]).map((part) => part.subarray(2)));
  const model = channels === 1 ? 'GRAY' : channels === 4 ? 'CMYK' : 'RGB ';
  const inExif = exif?.claimsAdobeRgb ? ADOBE_RGB_IN_EXIF : undefined;
  return {
    size: { width: frame.readUInt16BE(3), height: frame.readUInt16BE(1) },
    lossless: false,
    color: profile.length > 0 ? tagOfProfile(profile, model) : inExif,
    orientation: exif?.orientation,
    plain: model !== 'CMYK',
  };
};
