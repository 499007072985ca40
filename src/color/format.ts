import { type Color, displayed, toBytes } from './color';
import { toHex, toHex8 } from './hex';
import { fromHsl, toHsl } from './hsl';
import { fromOklch, toOklch } from './oklab';

/** At most `decimals` places, without trailing zeros or a negative zero. */
export function trimNumber(value: number, decimals: number): string {
  return String(Number(value.toFixed(decimals)) + 0);
}

/** The fewest decimals, from `least` up, with which the values still read back as the same 8-bit color. */
export function shortestExact(
  color: Color,
  values: readonly number[],
  readBack: (rounded: number[]) => Color,
  least: readonly number[] = [0, 0, 0],
): number[] {
  const wanted = toHex({ ...color, alpha: 1 });
  for (let extra = 0; ; extra++) {
    const rounded = values.map((value, index) => Number(trimNumber(value, least[index] + extra)));
    if (extra === 6 || toHex(displayed(readBack(rounded))) === wanted) return rounded;
  }
}

/** Two decimals where they name the same 8-bit alpha, otherwise three. */
export function formatAlpha(alpha: number): string {
  const short = trimNumber(alpha, 2);
  return Math.round(Number(short) * 255) === Math.round(alpha * 255) ? short : trimNumber(alpha, 3);
}

export const alphaSuffix = ({ alpha }: Color): string => (alpha < 1 ? ` / ${formatAlpha(alpha)}` : '');

/** Hue in degrees, saturation and lightness in percent. */
export function hslCoordinates(color: Color): number[] {
  const { hue, saturation, lightness } = toHsl(color);
  return shortestExact(color, [hue, saturation * 100, lightness * 100], ([h, s, l]) =>
    fromHsl({ hue: h, saturation: s / 100, lightness: l / 100 }),
  );
}

function hsl(color: Color): string {
  const [hue, saturation, lightness] = hslCoordinates(color);
  return `hsl(${hue} ${saturation}% ${lightness}%${alphaSuffix(color)})`;
}

function oklch(color: Color): string {
  const coordinates = shortestExact(color, toOklch(color), ([l, c, h]) => fromOklch([l, c, h]), [3, 3, 1]);
  return `oklch(${coordinates.join(' ')}${alphaSuffix(color)})`;
}

const argbDigits = (color: Color): string => toHex8(color, 'argb').slice(1).toUpperCase();

function swiftUi(color: Color): string {
  const [red, green, blue] = [color.r, color.g, color.b].map((channel) => trimNumber(channel, 3));
  const opacity = color.alpha < 1 ? `, opacity: ${formatAlpha(color.alpha)}` : '';
  return `Color(red: ${red}, green: ${green}, blue: ${blue}${opacity})`;
}

/** Every format reads back as the same 8-bit color. */
export const COLOR_FORMATS = {
  hex: { label: 'hex', write: (color: Color) => toHex(color) },
  rgb: {
    label: 'rgb',
    write: (color: Color) => `rgb(${toBytes(color).slice(0, 3).join(' ')}${alphaSuffix(color)})`,
  },
  hsl: { label: 'hsl', write: hsl },
  oklch: { label: 'oklch', write: oklch },
  android: { label: 'Android', write: (color: Color) => `#${argbDigits(color)}` },
  compose: { label: 'Compose', write: (color: Color) => `Color(0x${argbDigits(color)})` },
  flutter: { label: 'Flutter', write: (color: Color) => `const Color(0x${argbDigits(color)})` },
  swiftui: { label: 'SwiftUI', write: swiftUi },
} as const;

/** A share of 0 to 1 as a percentage that is never shown as zero. */
export function formatShare(share: number): string {
  return share < 0.001 ? '<0.1%' : `${(share * 100).toFixed(1)}%`;
}
