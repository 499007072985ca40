// The color tags of AVIF (nclx) and PNG (cICP): numbers from the tables of ITU-T H.273.
import { toLinear } from '../../color/color';
import type { ColorTag } from './colorTag';
import { type Curve, D65, isSrgb, matrixOfPrimaries, spaceOf } from './rgbSpace';

const UNSPECIFIED = 2;
const SRGB = { primaries: 1, transfer: 13 };

const ILLUMINANT_C = [0.31, 0.316];
const P3 = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06];
const SMPTE_C = [...D65, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07];

/** A name, and x and y of white, red, green and blue. */
const PRIMARIES: Partial<Record<number, [string, number[]]>> = {
  1: ['sRGB primaries', [...D65, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06]],
  4: ['NTSC 1953', [...ILLUMINANT_C, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08]],
  5: ['BT.601 PAL', [...D65, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06]],
  6: ['BT.601 NTSC', SMPTE_C],
  7: ['SMPTE 240M', SMPTE_C],
  8: ['Film', [...ILLUMINANT_C, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049]],
  9: ['Rec. 2020', [...D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046]],
  11: ['DCI-P3', [0.314, 0.351, ...P3]],
  12: ['Display P3', [...D65, ...P3]],
  22: ['EBU 3213', [...D65, 0.63, 0.34, 0.295, 0.605, 0.155, 0.077]],
};

/** In cd/m²: the white of paper and of graphics in an HDR picture (ITU-R BT.2408). It becomes sRGB's white. */
const REFERENCE_WHITE = 203;

/** SMPTE ST 2084. */
function perceptualQuantizer(value: number): number {
  const power = value ** (1 / 78.84375);
  const share = (Math.max(power - 0.8359375, 0) / (18.8515625 - 18.6875 * power)) ** (1 / 0.1593017578125);
  return (share * 10_000) / REFERENCE_WHITE;
}

/** ITU-R BT.2100 on a display of 1,000 cd/m², with its gamma taken channel by channel. */
function hybridLogGamma(value: number): number {
  const scene =
    value <= 0.5 ? value ** 2 / 3 : (Math.exp((value - 0.55991073) / 0.17883277) + 0.28466892) / 12;
  return (scene ** 1.2 * 1000) / REFERENCE_WHITE;
}

interface Transfer {
  readonly name?: string;
  readonly curve: Curve;
  readonly isHdr?: boolean;
}

/** It describes a camera, and viewers differ on how to show it. */
const VIDEO: Transfer = { name: "a video curve read as sRGB's", curve: toLinear };

const TRANSFERS: Partial<Record<number, Transfer>> = {
  1: VIDEO,
  4: { name: 'gamma 2.2', curve: (value) => value ** 2.2 },
  5: { name: 'gamma 2.8', curve: (value) => value ** 2.8 },
  6: VIDEO,
  7: VIDEO,
  8: { name: 'linear light', curve: (value) => value },
  13: { curve: toLinear },
  14: VIDEO,
  15: VIDEO,
  16: { name: 'PQ', curve: perceptualQuantizer, isHdr: true },
  17: { name: 'gamma 2.6', curve: (value) => (value ** 2.6 * 52.37) / 48 },
  18: { name: 'HLG', curve: hybridLogGamma, isHdr: true },
};

export const isHdrTransfer = (code: number): boolean => TRANSFERS[code]?.isHdr ?? false;

export function tagOfCodePoints(primariesCode: number, transferCode: number): ColorTag {
  const primaries = PRIMARIES[primariesCode === UNSPECIFIED ? SRGB.primaries : primariesCode];
  const transfer = TRANSFERS[transferCode === UNSPECIFIED ? SRGB.transfer : transferCode];
  if (!primaries || !transfer)
    return { note: `Color tag: primaries ${primariesCode} and curve ${transferCode} of H.273, not applied.` };
  const space = spaceOf(matrixOfPrimaries(primaries[1]), transfer.curve);
  const name = transfer.name ? `${primaries[0]} with ${transfer.name}` : primaries[0];
  if (transfer.isHdr)
    return { space, note: `HDR (${name}): highlights are clipped to sRGB, so colors are approximate.` };
  if (!isSrgb(space)) return { space, note: `Color tag: ${name}, converted to sRGB.` };
  return transfer.name ? { note: `Color tag: ${name}.` } : {};
}
