// The header of a Windows or OS/2 bitmap, as in a BMP file and in an icon.
import type { Size } from '../../color/bitmap';
import { tagOfChromaticities } from '../colorTags/chromaticities';
import type { ColorTag } from '../colorTags/colorTag';
import { tagOfProfile } from '../colorTags/iccProfile';
import { D65 } from '../colorTags/rgbSpace';
import { type ImageFormat, unsupported } from '../formats';
import type { HeaderReader } from './header';

export const BMP_INFO_AT = 14;

/** The versions of the header are told apart by their lengths. */
const LENGTH = { core: 12, info: 40, withAlpha: 56, os2: 64, v4: 108, v5: 124 };
const COMPRESSION = { none: 0, runs8: 1, runs4: 2, masks: 3, alphaMasks: 6 };
const OTHER_COMPRESSIONS: Partial<Record<number, string>> = {
  4: 'a JPEG inside',
  5: 'a PNG inside',
  11: 'CMYK pixels',
  12: 'CMYK pixels',
  13: 'CMYK pixels',
};
const OS2_COMPRESSIONS: Partial<Record<number, string>> = {
  3: "OS/2's Huffman compression",
  4: "OS/2's 24-bit run-length compression",
};

export interface BitmapLayout extends Size {
  readonly topDown: boolean;
  readonly bits: number;
  readonly runLength: boolean;
  /** Of red, green, blue and alpha, in a pixel of more than 8 bits. */
  readonly masks: readonly number[];
  /** From the start of the header. */
  readonly paletteAt: number;
  readonly paletteCount: number;
  readonly paletteEntryBytes: number;
}

/** `info` starts at the header. Throws a RangeError if that is cut short or makes no sense. */
export function readBitmapLayout(info: Buffer, format: ImageFormat): BitmapLayout {
  const length = info.readUInt32LE(0);
  const isCore = length === LENGTH.core;
  const isOs2 = length < LENGTH.info || length === LENGTH.os2;
  const field = (at: number): number => (at + 4 <= length ? info.readUInt32LE(at) : 0);
  const [width, height] = isCore
    ? [info.readUInt16LE(4), info.readUInt16LE(6)]
    : [info.readInt32LE(4), info.readInt32LE(8)];
  const bits = info.readUInt16LE(isCore ? 10 : 14);
  const compression = field(16);

  const other = (isOs2 && OS2_COMPRESSIONS[compression]) || OTHER_COMPRESSIONS[compression];
  if (other) throw unsupported(format, other);
  if (!Object.values(COMPRESSION).includes(compression))
    throw unsupported(format, `type ${compression} compression`);
  if (bits === 64) throw unsupported(format, '64-bit pixels');
  const runLength = compression === COMPRESSION.runs8 || compression === COMPRESSION.runs4;
  const depths = runLength ? [8 / compression] : [1, 2, 4, 8, 16, 24, 32];
  if (length < LENGTH.core || width < 0 || !depths.includes(bits)) throw new RangeError('No such bitmap');

  const hasMasks = compression === COMPRESSION.masks || compression === COMPRESSION.alphaMasks;
  const maskCount = compression === COMPRESSION.alphaMasks || length >= LENGTH.withAlpha ? 4 : 3;
  const usualMasks =
    bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
  return {
    width,
    height: Math.abs(height),
    topDown: height < 0,
    bits,
    runLength,
    masks: usualMasks.map((usual, index) =>
      !hasMasks ? usual : index < maskCount ? info.readUInt32LE(LENGTH.info + index * 4) : 0,
    ),
    paletteAt: hasMasks ? Math.max(length, LENGTH.info + maskCount * 4) : length,
    paletteCount: field(32) || (bits <= 8 ? 2 ** bits : 0),
    paletteEntryBytes: isCore ? 3 : 4,
  };
}

function colorTagOf(info: Buffer): ColorTag | undefined {
  const length = info.readUInt32LE(0);
  if (length < LENGTH.v4) return undefined;
  // The names are stored backwards.
  const kind = info.toString('latin1', 56, 60);
  if (kind === 'DEBM' && length >= LENGTH.v5) return tagOfProfile(info.subarray(info.readUInt32LE(112)));
  if (kind === 'KNIL') return { note: 'The color profile is in another file, and is not applied.' };
  if (kind !== '\0\0\0\0' || !info.subarray(60, 96).some((byte) => byte > 0)) return undefined;
  // Writers put x, y and z of each primary here, with 30 bits of fraction, and then a gamma for each, with 16.
  const primaries = [60, 64, 72, 76, 84, 88].map((at) => info.readInt32LE(at) / 2 ** 30);
  const [gamma, ...others] = [96, 100, 104].map((at) => info.readUInt32LE(at) / 2 ** 16);
  const isUsable = gamma > 0 && others.every((other) => other === gamma);
  // Some give the display's exponent, and some its inverse.
  return tagOfChromaticities(isUsable ? Math.max(gamma, 1 / gamma) : undefined, [...D65, ...primaries]);
}

export const readBmpHeader: HeaderReader = (bytes) => {
  const info = bytes.subarray(BMP_INFO_AT);
  const { width, height } = readBitmapLayout(info, 'BMP');
  return { size: { width, height }, lossless: true, color: colorTagOf(info) };
};
