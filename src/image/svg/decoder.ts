import { gunzipSync } from 'node:zlib';
import type { Bitmap } from '../../color/bitmap';
import { DRAWABLE, DRAWABLE_NOTES } from '../../drawing';
import { InputError } from '../../inputError';
import { rasterOf } from '../../palette/sampling/raster';
import { parseXml } from '../../xml';
import type { DecodedImage } from '../decoders/decoder';
import { damaged } from '../formats';
import { decodeMarkup } from '../sniff';
import { embeddedImages } from './embedded';
import { NOTES } from './notes';
import { extentOf, render, startRenderer } from './renderer';
import { simplify } from './simplify';
import { viewportOf } from './viewport';

/** The longer side of the picture, whatever size the file declares. */
const SIDE = 1024;
const LEAST_SIDE = 128;
/** In blurs of a full-size picture: filters that cost more than the limit are drawn at a size that fits the budget. */
const FILTER_LIMIT = 5;
const FILTER_BUDGET = 1.2;
const MAX_UNZIPPED_MEGABYTES = 64;

function unzipped(bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_UNZIPPED_MEGABYTES * 2 ** 20 });
  } catch (error) {
    if (!(error instanceof RangeError)) throw damaged('SVG');
    throw new InputError(`The SVGZ unpacks to more than the limit of ${MAX_UNZIPPED_MEGABYTES} MB.`);
  }
}

const isEmpty = ({ data }: Bitmap): boolean => !data.some(Boolean);

/** SVG or SVGZ. `decode` reads the images that it embeds. */
export async function decodeSvg(
  bytes: Buffer,
  decode: (bytes: Uint8Array, name?: string) => Promise<DecodedImage>,
): Promise<DecodedImage> {
  const markup = decodeMarkup(unzipped(bytes));
  if (!/<(?:[\w.-]+:)?svg[\s/>]/.test(markup))
    throw bytes[0] === 0x1f ? new InputError('This is a Gzip file that holds no SVG.') : damaged('SVG');
  const root = parseXml(markup, 'SVG');
  const drawableNotes = root.attributes[DRAWABLE_NOTES];
  const notes = new Set(drawableNotes?.split('\t').filter(Boolean));
  if (markup.includes('<?xml-stylesheet')) notes.add(NOTES.linkedFiles);
  const viewport = viewportOf(root);
  const { images, lossless } = await embeddedImages(root, decode, notes);
  const svg = simplify(root, viewport, images, notes);

  await startRenderer();
  const box = viewport.isGiven ? viewport.box : extentOf(svg, viewport.box);
  const natural = viewport.isGiven ? viewport.size : box;
  const affordable = Math.round(SIDE * Math.sqrt(FILTER_BUDGET / svg.filterCost));
  const side = svg.filterCost <= FILTER_LIMIT ? SIDE : Math.max(LEAST_SIDE, affordable);
  if (side < SIDE) notes.add(NOTES.reduced(side));
  const scaled = (length: number): number =>
    Math.max(1, Math.round((length * side) / Math.max(natural.width, natural.height)));
  const size = { width: scaled(natural.width), height: scaled(natural.height) };

  const crisp = render(svg, size, box, 'crisp');
  // A lone hairline may pass between the pixels' centers.
  const pixels = isEmpty(crisp) ? render(svg, size, box, 'smooth') : crisp;
  if (pixels !== crisp && isEmpty(pixels)) {
    if (/<(?:\w+:)?glyph\s/.test(markup)) throw new InputError('This SVG is a font, not a picture.');
    if (/<(?:\w+:)?symbol\s/.test(markup))
      throw new InputError(
        'This SVG is a sheet of symbols for other files to use, and shows nothing itself.',
      );
  }
  return {
    info: { format: drawableNotes === undefined ? 'SVG' : DRAWABLE, ...size, lossless, notes: [...notes] },
    raster: () => rasterOf(pixels),
    smooth: () => rasterOf(render(svg, size, box, 'smooth')),
  };
}
