import { crc32, deflateSync } from 'node:zlib';
import { startVips } from '../../src/image/decoders/vips/runtime';

/** Saves a bitmap with libvips. `suffix` is as in ".jpg[Q=80]"; `change` may alter the image first. */
export async function encode({ width, height, data }, suffix: string, change = (image) => image) {
  const withVips = (await startVips(true))!;
  return withVips(({ Image }) => {
    const image = Image.newFromMemory(data, width, height, 4, 'uchar').copy({ interpretation: 'srgb' });
    const opaque = data.every((value, i) => i % 4 < 3 || value === 255);
    return Buffer.from(change(opaque ? image.extractBand(0, { n: 3 }) : image).writeToBuffer(suffix));
  });
}

export function pngChunk(type: string, data: Uint8Array) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** Signature and header take 33 bytes. */
export const withChunk = (png: Buffer, chunk: Buffer) =>
  Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);

/** A well-formed PNG that claims a size and holds next to no pixels. */
export function pngClaiming(width: number, height: number) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const chunks = [
    pngChunk('IHDR', header),
    pngChunk('IDAT', deflateSync(Buffer.alloc(100))),
    pngChunk('IEND', Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks]);
}
