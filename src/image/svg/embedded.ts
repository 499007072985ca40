// Images in data URLs. A browser goes by their content, whatever type they claim, and applies their color profiles.
import { InputError } from '../../inputError';
import { read } from '../../palette/sampling/raster';
import { type XmlElement, elementsIn } from '../../xml';
import type { DecodedImage } from '../decoders/decoder';
import { previewReader } from '../preview';
import { NOTES } from './notes';
import type { EmbeddedImages } from './simplify';

function bytesOf(url: string): Uint8Array {
  const comma = url.indexOf(',');
  const escaped = Buffer.from(url.slice(comma + 1)).toString('latin1');
  const data = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(data, /;\s*base64\s*$/i.test(url.slice(0, comma)) ? 'base64' : 'latin1');
}

/** Each becomes a plain sRGB PNG, of no more pixels than the picture has. */
export async function embeddedImages(
  root: XmlElement,
  decode: (bytes: Uint8Array, name?: string) => Promise<DecodedImage>,
  notes: Set<string>,
): Promise<{ images: EmbeddedImages; lossless: boolean }> {
  const images = new Map<XmlElement, Record<string, string>>();
  let lossless = true;
  for (const element of elementsIn(root).filter(({ name }) => name === 'image' || name === 'feImage')) {
    const { attributes } = element;
    const link = attributes.href ?? Object.entries(attributes).find(([key]) => key.endsWith(':href'))?.[1];
    if (!link?.trimStart().startsWith('data:')) continue;
    try {
      const { info, raster } = await decode(bytesOf(link), /^[^,]*?;name=([^;,]*)/.exec(link)?.[1]);
      const pixels = raster(2 ** 20);
      const { encodePng } = await import('../decoders/jimp/library');
      const png = Buffer.from(await encodePng(read(pixels, previewReader(pixels, 2 ** 20))));
      const [width, height] = [attributes.width, attributes.height].map((side) => parseFloat(side ?? ''));
      const scale = width / info.width || height / info.height || 1;
      images.set(element, {
        href: `data:image/png;base64,${png.toString('base64')}`,
        ...(element.name === 'image' && Number.isNaN(width) && { width: `${info.width * scale}` }),
        ...(element.name === 'image' && Number.isNaN(height) && { height: `${info.height * scale}` }),
      });
      lossless &&= info.lossless;
      for (const note of info.notes) notes.add(note);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.add(NOTES.unreadImage(error.message));
    }
  }
  return { images, lossless };
}
