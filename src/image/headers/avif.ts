// Finds the properties of an AVIF's primary image (ISO/IEC 23008-12). Its alpha and gain map have their own.
import { tagOfCodePoints } from '../colorTags/codePoints';
import { tagOfProfile } from '../colorTags/iccProfile';
import { unsupported } from '../formats';
import { type CodePoints, codePointsInStream } from './av1';
import type { HeaderReader } from './header';

interface Box {
  readonly type: string;
  readonly body: Buffer;
}

/** In the third byte of `av1C`. */
const MONOCHROME = 0x10;

function boxesIn(bytes: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const short = bytes.readUInt32BE(at);
    const length = short === 1 ? Number(bytes.readBigUInt64BE(at + 8)) : short || bytes.length - at;
    if (length < 8) break;
    boxes.push({
      type: bytes.toString('latin1', at + 4, at + 8),
      body: bytes.subarray(at + (short === 1 ? 16 : 8), at + length),
    });
    at += length;
  }
  return boxes;
}

const bodyOf = (boxes: Box[], wanted: string): Buffer | undefined =>
  boxes.find(({ type }) => type === wanted)?.body;

/** Reads whole numbers of the given numbers of bytes, one after another. */
function fieldsOf(body: Buffer, start = 0): (size: number) => number {
  let at = start;
  return (size) => {
    let value = 0;
    for (const end = at + size; at < end; at++) value = value * 256 + body.readUInt8(at);
    return value;
  };
}

/** Most boxes start with a version and flags; from version 1 on, their item numbers are twice as long. */
const idSizeOf = (body: Buffer): number => (body[0] === 0 ? 2 : 4);

function propertiesOf(meta: Box[], item: number): Box[] {
  const boxes = boxesIn(bodyOf(meta, 'iprp') ?? Buffer.alloc(0));
  const [all, associations] = [bodyOf(boxes, 'ipco'), bodyOf(boxes, 'ipma')];
  if (!all || !associations) throw new RangeError('No properties');
  const properties = boxesIn(all);
  const next = fieldsOf(associations, 4);
  const [indexSize, indexMask] = associations[3] & 1 ? [2, 0x7fff] : [1, 0x7f];
  for (let left = next(4); left > 0; left--) {
    const id = next(idSizeOf(associations));
    const indexes = Array.from({ length: next(1) }, () => next(indexSize) & indexMask);
    if (id === item) return properties.filter((_, index) => indexes.includes(index + 1));
  }
  return [];
}

/** The first item that `item` refers to in this way. */
function referenceOf(meta: Box[], item: number, kind: string): number | undefined {
  const references = bodyOf(meta, 'iref');
  if (!references) return undefined;
  const idSize = idSizeOf(references);
  return boxesIn(references.subarray(4))
    .find(({ type, body }) => type === kind && body.readUIntBE(0, idSize) === item)
    ?.body.readUIntBE(idSize + 2, idSize);
}

/** From the start of an item's data to the end of what holds it. */
function dataOf(file: Buffer, meta: Box[], item: number): Buffer {
  const locations = bodyOf(meta, 'iloc') ?? Buffer.alloc(0);
  const next = fieldsOf(locations, 4);
  const [offsetSize, lengthSize, baseSize, indexSize] = [next(1), next(1)].flatMap((pair) => [
    pair >> 4,
    pair & 15,
  ]);
  const version = locations[0];
  const idSize = version < 2 ? 2 : 4;
  for (let left = next(idSize); left > 0; left--) {
    const id = next(idSize);
    const holder = version > 0 && (next(2) & 15) === 1 ? bodyOf(meta, 'idat') : file;
    next(2);
    const base = next(baseSize);
    for (let extents = next(2); extents > 0; extents--) {
      if (version > 0) next(indexSize);
      const offset = next(offsetSize);
      next(lengthSize);
      if (id === item && holder) return holder.subarray(base + offset);
    }
  }
  throw new RangeError('No data');
}

export const readAvifHeader: HeaderReader = (bytes) => {
  const boxes = boxesIn(bytes);
  const meta = boxesIn(bodyOf(boxes, 'meta')?.subarray(4) ?? Buffer.alloc(0));
  const primaryBox = bodyOf(meta, 'pitm');
  if (!primaryBox)
    throw bodyOf(boxes, 'moov') ? unsupported('AVIF', 'only a video track') : new RangeError('No image');
  const primary = primaryBox.readUIntBE(4, idSizeOf(primaryBox));
  // A grid of tiles may leave its description to them.
  const coded = referenceOf(meta, primary, 'dimg') ?? primary;
  const properties = [...propertiesOf(meta, primary), ...propertiesOf(meta, coded)];
  const colorBox = (...kinds: string[]): Buffer | undefined =>
    properties
      .find(({ type, body }) => type === 'colr' && kinds.includes(body.toString('latin1', 0, 4)))
      ?.body.subarray(4);

  const [profile, nclx] = [colorBox('prof', 'rICC'), colorBox('nclx')];
  const { primaries, transfer, fullRange }: CodePoints = nclx
    ? {
        primaries: nclx.readUInt16BE(0),
        transfer: nclx.readUInt16BE(2),
        fullRange: nclx.readUInt8(6) >= 0x80,
      }
    : codePointsInStream(dataOf(bytes, meta, coded));
  const isGray = Boolean((bodyOf(properties, 'av1C')?.at(2) ?? 0) & MONOCHROME);
  return {
    lossless: false,
    animated: bodyOf(boxes, 'ftyp')?.includes('avis'),
    color: profile ? tagOfProfile(profile, isGray ? 'GRAY' : 'RGB ') : tagOfCodePoints(primaries, transfer),
    // The decoder widens the range only on the way from YCbCr.
    narrowRange: isGray && !fullRange,
    premultiplied: referenceOf(meta, primary, 'prem') !== undefined,
  };
};
