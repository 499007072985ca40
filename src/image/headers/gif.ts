import type { HeaderReader } from './header';

const EXTENSION = 0x21;
const FRAME = 0x2c;
const PROFILE_MARK = 'ICCRGBG1012';

const IGNORED_PROFILE = { note: "A GIF's color profile is not applied, as in browsers." };

const colorTableBytes = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);

function afterSubBlocks(bytes: Buffer, start: number): number {
  let at = start;
  while (bytes.readUInt8(at) !== 0) at += bytes[at] + 1;
  return at + 1;
}

export const readGifHeader: HeaderReader = (bytes) => {
  const nextFrame = (start: number): number => {
    let at = start;
    while (bytes[at] === EXTENSION) at = afterSubBlocks(bytes, at + 2);
    return at;
  };
  const frame = nextFrame(13 + colorTableBytes(bytes.readUInt8(10)));
  if (bytes[frame] !== FRAME) throw new RangeError('No frame');
  const frameEnd = afterSubBlocks(bytes, frame + 11 + colorTableBytes(bytes.readUInt8(frame + 9)));

  const screen = { width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8) };
  const right = bytes.readUInt16LE(frame + 1) + bytes.readUInt16LE(frame + 5);
  const bottom = bytes.readUInt16LE(frame + 3) + bytes.readUInt16LE(frame + 7);
  return {
    size: { width: Math.max(screen.width, right), height: Math.max(screen.height, bottom) },
    lossless: true,
    animated: bytes[nextFrame(frameEnd)] === FRAME,
    color: bytes.subarray(0, frame).includes(PROFILE_MARK) ? IGNORED_PROFILE : undefined,
  };
};
