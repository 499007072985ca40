import { InputError } from '../inputError';
import type { ImageFormat } from './formats';

/** Each pattern sees the start of the file as Latin-1 with NUL written as `␀`. */
const READABLE: [ImageFormat, RegExp][] = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['AVIF', /^␀␀␀.ftyp(?:.{4}){0,8}avi[fs]/s],
  ['TIFF', /^(?:II[*+]␀(?!.{4}CR)|MM␀[*+])/s],
  ['BMP', /^BM.{12}.␀␀␀/s],
  ['ICO', /^␀␀(?:\cA|\cB)␀[^␀]␀/s],
  // SVGZ, as far as its first bytes tell.
  ['SVG', /^\p{Cc}\x8b/u],
];

const UNREADABLE: [string, RegExp][] = [
  ['HEIC', /^.{4}ftyp(?:hei[cxms]|hev[cx]|m[is]f1)/s],
  ['Camera raw', /^(?:.{4}ftypcrx |II\*␀.{4}CR|IIR[OS]|IIU␀|FUJIFILM)/s],
  ['MP4 or QuickTime video', /^.{4}ftyp/s],
  ['JPEG XL', /^(?:\xff\n|.{4}JXL )/s],
  ['JPEG 2000', /^(?:.{4}jP {2}|\xffO\xffQ)/s],
  ['Photoshop (PSD)', /^8BPS/],
  ['GIMP (XCF)', /^gimp xcf/],
  ['PDF', /^%PDF/],
  ['PostScript', /^%!PS/],
  ['Apple icon (ICNS)', /^icns/],
  ['OpenEXR', /^v\/1\cA/],
  ['DDS', /^DDS /],
  ['QOI', /^qoif/],
  ['Netpbm', /^P[1-7]\s+[\d#W]/],
  ['ZIP', /^PK\cC\cD/],
];

/** Enough for the license comments and DOCTYPE that editors put before an SVG's root element. */
const TEXT_PROBE_BYTES = 65_536;

/** UTF-16 if there is such a byte order mark, otherwise UTF-8. */
export function decodeMarkup(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
}

function rootElement(text: string): string | undefined {
  if (!text.trimStart().startsWith('<')) return undefined;
  for (const [, name] of text.matchAll(/<!--.*?(?:-->|$)|<([a-z][\w:.-]*)/gis)) {
    if (name) return name.slice(name.indexOf(':') + 1).toLowerCase();
  }
  return undefined;
}

/** The format by content. Throws an InputError that says what the file is instead. */
export function sniffFormat(bytes: Uint8Array): ImageFormat {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  const start = String.fromCharCode(...bytes.subarray(0, 64)).replaceAll('\0', '␀');
  const readable = READABLE.find(([, pattern]) => pattern.test(start));
  if (readable) return readable[0];
  const unreadable = UNREADABLE.find(([, pattern]) => pattern.test(start));
  if (unreadable)
    throw new InputError(`${unreadable[0]} files are not supported; save it as PNG or JPEG first.`);

  const text = decodeMarkup(bytes.subarray(0, TEXT_PROBE_BYTES));
  if (/^version https:\/\/git-lfs\./.test(text)) {
    throw new InputError('This is a Git LFS pointer, not the image; run "git lfs pull" to fetch it.');
  }
  const root = rootElement(text);
  if (root === 'svg') return 'SVG';
  if (/^\s*<!doctype html/i.test(text) || ['html', 'head', 'body'].includes(root ?? '')) {
    throw new InputError(
      'This is an HTML page, not an image; the download may have saved a web page instead.',
    );
  }
  const isText = !/[\0\ufffd]/.test(text.slice(0, 512));
  throw new InputError(
    isText ? 'This is a text file, not an image.' : 'This is not an image in a format that Huescope reads.',
  );
}
