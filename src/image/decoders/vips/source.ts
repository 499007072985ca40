import type { VipsApi } from './runtime';

type Source = InstanceType<VipsApi['Source']>;

/** Handing libvips a buffer makes three copies of it, and being asked for each piece costs a call between threads. */
const MOST_COPIED_BYTES = 2 ** 24;

/** A large file is read where it lies, a piece at a time. */
export function sourceOf(vips: VipsApi, bytes: Uint8Array): Source {
  if (bytes.length <= MOST_COPIED_BYTES) return vips.Source.newFromMemory(bytes);
  const source = new vips.SourceCustom();
  let at = 0;
  source.onRead = (length) => {
    const piece = bytes.subarray(at, at + Number(length));
    at += piece.length;
    return piece.length > 0 ? piece : undefined;
  };
  // `whence` counts from the start, the current position or the end.
  source.onSeek = (offset, whence) => (at = [0, at, bytes.length][whence] + Number(offset));
  return source;
}
