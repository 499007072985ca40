// Reads an ICC profile (ICC.1:2010). Its name is only shown: what it does is decided by its numbers.
import { isHdrTransfer, tagOfCodePoints } from './codePoints';
import type { ColorTag } from './colorTag';
import { type Curve, ICC_ONE, type RgbSpace, isSrgb, isSrgbCurve, three } from './rgbSpace';

/** A profile names the kind of pixels that it is for. */
export type ColorModel = 'RGB ' | 'GRAY' | 'CMYK';

const MODEL_AT = 16;
const CONNECTION_SPACE_AT = 20;
const TAG_COUNT_AT = 128;
const MAX_NAME_LENGTH = 80;
/** How many parameters each type of parametric curve has. */
const PARAMETER_COUNTS = [1, 3, 4, 5, 7];

export const DAMAGED_PROFILE: ColorTag = { note: 'The color profile is damaged, and is not applied.' };

type Tags = Map<string, Buffer>;

const wordAt = (bytes: Buffer, at: number): string => bytes.toString('latin1', at, at + 4);

function tagsOf(profile: Buffer): Tags {
  const tags: Tags = new Map();
  for (let entry = TAG_COUNT_AT + 4, left = profile.readUInt32BE(TAG_COUNT_AT); left > 0; entry += 12, left--)
    tags.set(wordAt(profile, entry), profile.subarray(profile.readUInt32BE(entry + 4)));
  return tags;
}

/** The description, in the form of version 2 (`desc`) or 4 (`mluc`). */
function nameIn(tag: Buffer | undefined): string {
  let name = '';
  if (tag && tag.length >= 28 && wordAt(tag, 0) === 'mluc') {
    const start = tag.readUInt32BE(24);
    name = new TextDecoder('utf-16be').decode(tag.subarray(start, start + tag.readUInt32BE(20)));
  } else if (tag && tag.length >= 12) name = tag.toString('latin1', 12, 12 + tag.readUInt32BE(8));
  return name.replace(/\p{C}/gu, '').trim().slice(0, MAX_NAME_LENGTH) || 'unnamed ICC profile';
}

function parametricCurve(tag: Buffer): Curve {
  const type = tag.readUInt16BE(8);
  if (type >= PARAMETER_COUNTS.length) throw new RangeError('No such curve');
  const [gamma, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = Array.from(
    { length: PARAMETER_COUNTS[type] },
    (_, index) => tag.readInt32BE(12 + index * 4) / ICC_ONE,
  );
  const power = (value: number): number => Math.max(0, a * value + b) ** gamma;
  return type <= 2 ? (value) => power(value) + c : (value) => (value >= d ? power(value) + e : c * value + f);
}

function curveIn(tag: Buffer): Curve {
  if (wordAt(tag, 0) === 'para') return parametricCurve(tag);
  const count = tag.readUInt32BE(8);
  if (wordAt(tag, 0) !== 'curv' || 12 + count * 2 > tag.length) throw new RangeError('No such curve');
  const point = (index: number): number => tag.readUInt16BE(12 + Math.min(index, count - 1) * 2);
  if (count <= 1) return (value) => value ** (count === 0 ? 1 : point(0) / 256);
  return (value) => {
    const below = Math.floor(value * (count - 1));
    const beyond = value * (count - 1) - below;
    return Math.round(point(below) * (1 - beyond) + point(below + 1) * beyond) / 65535;
  };
}

function matrixSpaceIn(tags: Tags): RgbSpace | undefined {
  const [colorants, curves] = ['XYZ', 'TRC'].map((kind) =>
    [...'rgb'].flatMap((channel) => tags.get(channel + kind) ?? []),
  );
  if (colorants.length < 3 || curves.length < 3) return undefined;
  return {
    toXyz: three((axis) => three((channel) => colorants[channel].readInt32BE(8 + axis * 4) / ICC_ONE)),
    curves: three((channel) => curveIn(curves[channel])),
  };
}

export function profileNote(name: string, outcome?: 'converted to sRGB' | 'not applied'): string {
  return `Color profile: ${name}${outcome ? `, ${outcome}` : ''}.`;
}

function readProfile(profile: Buffer, model: ColorModel): ColorTag {
  const tags = tagsOf(profile);
  const name = nameIn(tags.get('desc'));
  const note = profileNote(name, 'not applied');
  if (wordAt(profile, MODEL_AT) !== model) return { note };
  const codePoints = tags.get('cicp');
  if (codePoints && isHdrTransfer(codePoints[9])) return tagOfCodePoints(codePoints[8], codePoints[9]);
  // Where a profile has lookup tables, they take the place of its matrix and curves.
  if (tags.has('A2B0') || wordAt(profile, CONNECTION_SPACE_AT) !== 'XYZ ') return { profile: name, note };

  const gray = model === 'GRAY' ? tags.get('kTRC') : undefined;
  const space = model === 'RGB ' ? matrixSpaceIn(tags) : undefined;
  if ((gray && isSrgbCurve(curveIn(gray))) || (space && isSrgb(space))) return { note: profileNote(name) };
  // A raised black needs the compensation that libvips makes.
  return space?.curves.every((curve) => curve(0) === 0)
    ? { profile: name, space, note: profileNote(name, 'converted to sRGB') }
    : { profile: name, note };
}

/** `model` is that of the image's pixels. */
export function tagOfProfile(profile: Uint8Array, model: ColorModel = 'RGB '): ColorTag {
  try {
    return readProfile(Buffer.from(profile.buffer, profile.byteOffset, profile.length), model);
  } catch (error) {
    if (error instanceof RangeError) return DAMAGED_PROFILE;
    throw error;
  }
}
