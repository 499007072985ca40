import { inflateSync } from 'node:zlib';
import type { Rect, Size } from '../../color/bitmap';
import { tagOfChromaticities } from '../colorTags/chromaticities';
import { tagOfCodePoints } from '../colorTags/codePoints';
import type { ColorTag } from '../colorTags/colorTag';
import { DAMAGED_PROFILE, tagOfProfile } from '../colorTags/iccProfile';
import { unsupported } from '../formats';
import { readExif } from './exif';
import type { HeaderReader } from './header';

const MAX_PROFILE_BYTES = 2 ** 24;
/** gAMA and cHRM hold their numbers times this. */
const SCALE = 100_000;
/** Set in the color types that are not gray. */
const HAS_COLOR = 2;

export interface PngLayout {
  readonly size: Size;
  readonly depth: number;
  readonly colorType: number;
  readonly interlaced: boolean;
  /** The first chunk of each type. */
  readonly chunks: ReadonlyMap<string, Buffer>;
  /** The compressed pixels of the picture that a browser shows first. */
  readonly data: readonly Buffer[];
  /** Where they go, if they are an animation's first frame and not the file's still image. */
  readonly frame?: Rect;
  readonly frameCount: number;
  readonly pixelsAt?: number;
}

/** Throws a RangeError where the file ends early. */
export function readPngLayout(bytes: Buffer): PngLayout {
  const chunks = new Map<string, Buffer>();
  const still: Buffer[] = [];
  const firstFrame: Buffer[] = [];
  let frames = 0;
  let pixelsAt: number | undefined;
  let sequence = 0;
  // Browsers show the still image of an animation that breaks a rule.
  let isSound = true;
  // Some writers leave out IEND, and browsers do not mind.
  for (let end = 8; !chunks.has('IEND') && !(pixelsAt && end + 8 > bytes.length);) {
    const start = end + 8;
    const length = bytes.readUInt32BE(end);
    const type = bytes.toString('latin1', end + 4, start);
    end = start + length + 4;
    if (start + length > bytes.length && (!pixelsAt || type === 'IDAT'))
      throw new RangeError('A chunk runs past the end of the file');
    const chunk = bytes.subarray(start, start + length);
    if (type === 'acTL') isSound &&= !pixelsAt && !chunks.has(type) && length === 8;
    if (type === 'fcTL' || type === 'fdAT')
      isSound &&= chunk.length >= 4 && chunk.readUInt32BE(0) === sequence++;
    if (type === 'IDAT') {
      pixelsAt ??= start;
      still.push(chunk);
    } else if (type === 'fcTL') frames++;
    else if (type === 'fdAT' && frames === 1) firstFrame.push(chunk.subarray(4));
    if (!chunks.has(type)) chunks.set(type, chunk);
  }
  const header = chunks.get('IHDR') ?? Buffer.alloc(0);
  const frameCount = isSound && chunks.get('acTL')?.readUInt32BE(0) === frames ? frames : 0;
  const control = frameCount > 0 && firstFrame.length > 0 ? chunks.get('fcTL') : undefined;
  const sizeAt = (chunk: Buffer, at: number): Size => ({
    width: chunk.readUInt32BE(at),
    height: chunk.readUInt32BE(at + 4),
  });
  return {
    size: sizeAt(header, 0),
    depth: header.readUInt8(8),
    colorType: header.readUInt8(9),
    interlaced: header.readUInt8(12) !== 0,
    chunks,
    data: control ? firstFrame : still,
    frame: control && { ...sizeAt(control, 4), x: control.readUInt32BE(12), y: control.readUInt32BE(16) },
    frameCount,
    pixelsAt,
  };
}

function tagOfProfileChunk(chunk: Buffer, colorType: number): ColorTag {
  let profile: Buffer;
  try {
    profile = inflateSync(chunk.subarray(chunk.indexOf(0) + 2), { maxOutputLength: MAX_PROFILE_BYTES });
  } catch {
    return DAMAGED_PROFILE;
  }
  return tagOfProfile(profile, colorType & HAS_COLOR ? 'RGB ' : 'GRAY');
}

/** In the order of precedence that the specification gives. */
function colorTagOf({ chunks, colorType }: PngLayout): ColorTag | undefined {
  const [codePoints, profile, gamma, primaries] = ['cICP', 'iCCP', 'gAMA', 'cHRM'].map((type) =>
    chunks.get(type),
  );
  if (codePoints?.length === 4) return tagOfCodePoints(codePoints[0], codePoints[1]);
  if (profile) return tagOfProfileChunk(profile, colorType);
  if (chunks.has('sRGB') || !(gamma || primaries)) return undefined;
  const stored = gamma?.length === 4 ? gamma.readUInt32BE(0) : 0;
  return tagOfChromaticities(
    stored > 0 ? SCALE / stored : undefined,
    primaries?.length === 32
      ? Array.from({ length: 8 }, (_, index) => primaries.readUInt32BE(index * 4) / SCALE)
      : undefined,
  );
}

export const readPngHeader: HeaderReader = (bytes) => {
  const layout = readPngLayout(bytes);
  const { size, depth, chunks } = layout;
  if (chunks.has('CgBI')) throw unsupported('PNG', "Xcode's compression for iOS (CgBI)");
  const color = colorTagOf(layout);
  const exif = chunks.get('eXIf');
  return {
    size,
    lossless: true,
    animated: layout.frameCount > 1,
    color,
    orientation: exif && readExif(exif).orientation,
    narrowRange: chunks.get('cICP')?.at(3) === 0,
    // libvips applies a profile before it drops to 8 bits, which keeps the shadows of a linear one.
    plain: depth < 16 || !color?.profile,
    hidesStill: layout.frame !== undefined,
    metadataLength: layout.pixelsAt,
  };
};
