// Colors as the compilers hold them: in a space of their own, unrounded, and possibly out of gamut.
import { namedColors } from '@csstools/color-helpers';
import * as spaces from 'colorjs.io/fn';
import { type Triple, clamp, fromBytes, toBytes } from '../../../color/color';
import { parseHex, toHex } from '../../../color/hex';
import { isColorName } from '../../syntax/cssVocabulary';
import { isClose, numberText } from './number';

export interface Channel {
  readonly name: string;
  readonly min: number;
  /** What 100% stands for. */
  readonly max: number;
  /** Whether `color.adjust()` and the space's own function keep it above `min`, or within both bounds. */
  readonly clamps?: 'min' | 'both';
}

interface Space {
  readonly model: spaces.ColorSpace;
  readonly channels: readonly Channel[];
}

const upTo = (name: string, max: number, clamps?: Channel['clamps']): Channel => ({
  name,
  min: 0,
  max,
  clamps,
});
const HUE = upTo('hue', 360);
const rgb = (model: spaces.ColorSpace, max = 1, clamps?: 'both'): Space => ({
  model,
  channels: ['red', 'green', 'blue'].map((name) => upTo(name, max, clamps)),
});
const xyz = (model: spaces.ColorSpace): Space => ({
  model,
  channels: [...'xyz'].map((name) => upTo(name, 1)),
});
const lab = (model: spaces.ColorSpace, lightness: number, max: number): Space => ({
  model,
  channels: [upTo('lightness', lightness, 'both'), ...['a', 'b'].map((name) => ({ name, min: -max, max }))],
});
const lch = (model: spaces.ColorSpace, lightness: number, chroma: number): Space => ({
  model,
  channels: [upTo('lightness', lightness, 'both'), upTo('chroma', chroma, 'min'), HUE],
});

/** Ranges are those of CSS Color 4. */
export const SPACES = {
  rgb: rgb(spaces.sRGB, 255, 'both'),
  hsl: { model: spaces.HSL, channels: [HUE, upTo('saturation', 100, 'min'), upTo('lightness', 100)] },
  hwb: { model: spaces.HWB, channels: [HUE, upTo('whiteness', 100), upTo('blackness', 100)] },
  lab: lab(spaces.Lab, 100, 125),
  lch: lch(spaces.LCH, 100, 150),
  oklab: lab(spaces.OKLab, 1, 0.4),
  oklch: lch(spaces.OKLCH, 1, 0.4),
  srgb: rgb(spaces.sRGB),
  'srgb-linear': rgb(spaces.sRGB_Linear),
  'display-p3': rgb(spaces.P3),
  'a98-rgb': rgb(spaces.A98RGB),
  'prophoto-rgb': rgb(spaces.ProPhoto),
  xyz: xyz(spaces.XYZ_D65),
  'xyz-d50': xyz(spaces.XYZ_D50),
} satisfies Record<string, Space>;

export type SpaceName = keyof typeof SPACES;

export interface ColorValue {
  readonly type: 'color';
  readonly space: SpaceName;
  /** NaN is a missing channel, such as the hue of a gray. */
  readonly channels: Triple;
  readonly alpha: number;
  /** As written, if it is a name or hex. */
  readonly text?: string;
}

export const isLegacy = (space: SpaceName): boolean => space === 'rgb' || space === 'hsl' || space === 'hwb';

export function color(space: SpaceName, [x, y, z]: readonly number[], alpha: number): ColorValue {
  return { type: 'color', space, channels: [x, y, z], alpha: clamp(alpha) };
}

/** A color's name, or hex. */
export function colorLiteral(text: string): ColorValue | undefined {
  if (isColorName(text)) {
    const bytes = (namedColors as Partial<Record<string, number[]>>)[text.toLowerCase()];
    // The one name that is not in the table is `transparent`.
    return { ...color('rgb', bytes ?? [0, 0, 0], bytes ? 1 : 0), text };
  }
  const parsed = text.startsWith('#') ? parseHex(text) : undefined;
  return parsed && { ...color('rgb', toBytes(parsed), parsed.alpha), text };
}

/** A gray's hue comes out as missing, or as 0 in a legacy space. */
export function toSpace(value: ColorValue, space: SpaceName): ColorValue {
  if (value.space === space) return value;
  const [x, y, z] = value.channels.map((channel) => (channel || 0) / (value.space === 'rgb' ? 255 : 1));
  const channels = SPACES[value.space].model
    .to(SPACES[space].model, [x, y, z])
    .map((channel) => (channel ?? NaN) * (space === 'rgb' ? 255 : 1));
  // Sass takes `a` and `b` to be missing where there is no lightness.
  if (space === 'lab' && value.space === 'lch' && isClose(x, 0)) channels.fill(NaN, 1);
  if (!isLegacy(space)) return color(space, channels, value.alpha);
  // Rounding errors would give a gray a hue, and white any saturation.
  const isGray = space !== 'rgb' && isAchromatic(toSpace(value, 'rgb').channels);
  if (isGray) channels.fill(0, 0, space === 'hsl' ? 2 : 1);
  return color(
    space,
    channels.map((channel) => channel || 0),
    value.alpha,
  );
}

const isAchromatic = ([r, g, b]: Triple): boolean => Math.abs(r - g) + Math.abs(g - b) < 1e-9;

export function sameColor(a: ColorValue, b: ColorValue): boolean {
  if (a.space !== b.space && !(isLegacy(a.space) && isLegacy(b.space))) return false;
  const [first, second] = a.space === b.space ? [a, b] : [toSpace(a, 'rgb'), toSpace(b, 'rgb')];
  return (
    isClose(a.alpha, b.alpha) && first.channels.every((x, i) => isClose(x || 0, second.channels[i] || 0))
  );
}

/** The mix that both compilers make in sRGB, where the more opaque color counts for more. `weight` is 0 to 1. */
export function mixInRgb(first: ColorValue, second: ColorValue, weight: number): ColorValue {
  const [bias, gap] = [2 * weight - 1, first.alpha - second.alpha];
  const share = ((bias * gap === -1 ? bias : (bias + gap) / (1 + bias * gap)) + 1) / 2;
  const [from, to] = [toSpace(first, 'rgb').channels, toSpace(second, 'rgb').channels];
  const channels = from.map((channel, index) => channel * share + to[index] * (1 - share));
  return color('rgb', channels, first.alpha * weight + second.alpha * (1 - weight));
}

export function colorText(value: ColorValue): string {
  if (value.text) return value.text;
  const { space, channels, alpha } = isLegacy(value.space) ? toSpace(value, 'rgb') : value;
  const parts = channels.map((channel) => numberText(channel || 0));
  if (space !== 'rgb') {
    const opening = /^(?:ok)?l/.test(space) ? `${space}(` : `color(${space} `;
    return `${opening}${parts.join(' ')}${alpha < 1 ? ` / ${numberText(alpha)}` : ''})`;
  }
  const bytes = parts.map(Number);
  if (bytes.some((byte) => byte !== clamp(byte, 0, 255))) return colorText(toSpace(value, 'srgb'));
  if (alpha < 1) return `rgba(${parts.join(', ')}, ${numberText(alpha)})`;
  return bytes.every(Number.isInteger)
    ? toHex(fromBytes(bytes[0], bytes[1], bytes[2]))
    : `rgb(${parts.join(', ')})`;
}
