import type { DecodedImage } from './decoders/decoder';
import { readHeader } from './headers/readHeader';
import { checkFileSize } from './limits';
import { sniffFormat } from './sniff';

export async function decodeImage(file: Uint8Array): Promise<DecodedImage> {
  checkFileSize(file.length);
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const format = sniffFormat(bytes);
  const { decodeWithJimp } = await import('./decoders/jimp');
  return decodeWithJimp({ format, bytes, header: readHeader(format, bytes) });
}
