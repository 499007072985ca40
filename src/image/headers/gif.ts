import type { Rect, Size } from '../../color/bitmap';
import type { HeaderReader } from './header';

const EXTENSION = 0x21;
const GRAPHIC_CONTROL = 0xf9;
const FRAME = 0x2c;
const SCREEN_FLAGS_AT = 10;
const INTERLACED = 0x40;
const PROFILE_MARK = 'ICCRGBG1012';

const IGNORED_PROFILE = { note: "A GIF's color profile is not applied, as in browsers." };

/** The first frame, and what surrounds it. */
export interface GifLayout {
  /** Browsers enlarge the canvas for a first frame that overhangs it. */
  readonly size: Size;
  readonly frame: Rect;
  readonly interlaced: boolean;
  /** RGB; empty if the file has none. */
  readonly palette: Buffer;
  readonly clearIndex?: number;
  /** The bits of an index, as the compression sees it. */
  readonly indexBits: number;
  readonly data: readonly Buffer[];
  readonly animated: boolean;
  readonly hasProfile: boolean;
}

/** Throws a RangeError where the file ends early. */
export function readGifLayout(bytes: Buffer): GifLayout {
  let at = 13;
  const colorTable = (flags: number): Buffer =>
    bytes.subarray(at, (at += flags & 0x80 ? 3 << ((flags & 7) + 1) : 0));
  const subBlocks = (): Buffer[] => {
    const blocks: Buffer[] = [];
    for (let length; (length = bytes.readUInt8(at++)) > 0;) blocks.push(bytes.subarray(at, (at += length)));
    return blocks;
  };

  const shared = colorTable(bytes.readUInt8(SCREEN_FLAGS_AT));
  let clearIndex: number | undefined;
  let hasProfile = false;
  while (bytes[at] === EXTENSION) {
    const label = bytes[(at += 2) - 1];
    const first = subBlocks().at(0);
    if (label === GRAPHIC_CONTROL && first) clearIndex = first[0] & 1 ? first[3] : undefined;
    hasProfile ||= first?.toString('latin1') === PROFILE_MARK;
  }
  if (bytes[at] !== FRAME) throw new RangeError('No frame');
  const [x, y, width, height] = [1, 3, 5, 7].map((field) => bytes.readUInt16LE(at + field));
  const flags = bytes.readUInt8((at += 10) - 1);
  const own = colorTable(flags);
  const indexBits = bytes.readUInt8(at++);
  const data = subBlocks();
  while (bytes[at] === EXTENSION) {
    at += 2;
    subBlocks();
  }
  return {
    size: {
      width: Math.max(bytes.readUInt16LE(6), x + width),
      height: Math.max(bytes.readUInt16LE(8), y + height),
    },
    frame: { x, y, width, height },
    interlaced: (flags & INTERLACED) !== 0,
    palette: own.length > 0 ? own : shared,
    clearIndex,
    indexBits,
    data,
    animated: bytes[at] === FRAME,
    hasProfile,
  };
}

export const readGifHeader: HeaderReader = (bytes) => {
  const { size, animated, hasProfile } = readGifLayout(bytes);
  return { size, lossless: true, animated, color: hasProfile ? IGNORED_PROFILE : undefined };
};
