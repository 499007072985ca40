import type { HeaderReader } from './header';

const FRAME_FIELDS = 16;

export const readWebpHeader: HeaderReader = (bytes) => {
  if (bytes.readUInt32LE(4) + 8 > bytes.length) throw new RangeError('Shorter than its header says');
  let animated = false;
  for (let at = 12; ;) {
    const length = bytes.readUInt32LE(at + 4);
    const type = bytes.toString('latin1', at, at + 4);
    if (type === 'VP8 ' || type === 'VP8L') return { lossless: type === 'VP8L', animated };
    animated ||= type === 'ANMF';
    // A frame holds chunks of its own after its fields. Any other chunk is padded to an even length.
    at += 8 + (type === 'ANMF' ? FRAME_FIELDS : length + (length & 1));
  }
};
