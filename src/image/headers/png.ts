import { inflateSync } from 'node:zlib';
import type { HeaderReader } from './header';
import { isSrgb, profileName } from './iccProfile';

const MAX_PROFILE_BYTES = 2 ** 24;

function nameInProfileChunk(chunk: Buffer): string | undefined {
  try {
    return profileName(
      inflateSync(chunk.subarray(chunk.indexOf(0) + 2), { maxOutputLength: MAX_PROFILE_BYTES }),
    );
  } catch {
    // Browsers show an image whose profile is broken as if it had none.
    return undefined;
  }
}

export const readPngHeader: HeaderReader = (bytes) => {
  const chunks = new Map<string, Buffer>();
  let end = 8;
  let pixelsAt: number | undefined;
  // Some writers leave out IEND, and browsers do not mind.
  while (!chunks.has('IEND') && !(pixelsAt && end === bytes.length)) {
    const start = end + 8;
    const length = bytes.readUInt32BE(end);
    const type = bytes.toString('latin1', end + 4, start);
    end = start + length + 4;
    if (end > bytes.length) throw new RangeError('A chunk runs past the end of the file');
    if (type === 'IDAT') pixelsAt ??= start;
    else chunks.set(type, bytes.subarray(start, start + length));
  }
  const header = chunks.get('IHDR') ?? Buffer.alloc(0);
  const profileChunk = chunks.get('iCCP');
  const profile = profileChunk && nameInProfileChunk(profileChunk);
  const interlaced = header.readUInt8(12) !== 0;
  return {
    size: { width: header.readUInt32BE(0), height: header.readUInt32BE(4) },
    lossless: true,
    animated: (chunks.get('acTL')?.readUInt32BE(0) ?? 1) > 1,
    profile,
    hasExif: chunks.has('eXIf'),
    // jimp inflates an interlaced image without a bound, and does not turn a PNG upright.
    plain: (!profile || isSrgb(profile)) && !interlaced && !chunks.has('eXIf'),
    metadataLength: pixelsAt,
    end,
  };
};
