import { type Drawing, bitmapLink } from '../drawing';
import { InputError } from '../inputError';
import { decodeMarkup } from './sniff';

export function drawableText(bytes: Uint8Array): string {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  // The header of a binary XML chunk.
  if ([3, 0, 8, 0].every((byte, index) => bytes[index] === byte))
    throw new InputError('This is compiled XML from an APK; open its source instead.');
  return decodeMarkup(bytes);
}

/** A drawing as one file that needs no other. `read` gives the bytes of one of its bitmaps. */
export async function drawingFile(
  { svg, bitmaps }: Drawing,
  read: (bitmap: string) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  let whole = svg;
  for (const [index, bitmap] of bitmaps.entries()) {
    const data = Buffer.from(await read(bitmap)).toString('base64');
    // The decoder knows a nine-patch by its name.
    const name = /\.9\.png$/i.test(bitmap) ? ';name=.9.png' : '';
    whole = whole.replaceAll(`href="${bitmapLink(index)}"`, `href="data:${name};base64,${data}"`);
  }
  return new TextEncoder().encode(whole);
}
