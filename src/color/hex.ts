import { type Color, fromBytes, toBytes } from './color';

/** Where the alpha digits stand: last on the web (#RRGGBBAA), first on Android and others (#AARRGGBB). */
export type AlphaOrder = 'rgba' | 'argb';

const HEX_COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

export function parseHex(text: string, order: AlphaOrder = 'rgba'): Color | undefined {
  if (!HEX_COLOR.test(text)) return undefined;
  const digits = text.length <= 5 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  const byte = (index: number): number => parseInt(digits.slice(index * 2, index * 2 + 2), 16);
  if (digits.length === 6) return fromBytes(byte(0), byte(1), byte(2));
  return order === 'rgba'
    ? fromBytes(byte(0), byte(1), byte(2), byte(3))
    : fromBytes(byte(1), byte(2), byte(3), byte(0));
}

/** For hex that Huescope wrote itself, where a failure is a bug. */
export function hexColor(text: string): Color {
  const color = parseHex(text);
  if (!color) throw new Error(`Not a hex color: ${text}`);
  return color;
}

const join = (bytes: number[]): string =>
  `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;

/** Always eight digits. */
export function toHex8(color: Color, order: AlphaOrder = 'rgba'): string {
  const [r, g, b, alpha] = toBytes(color);
  return join(order === 'rgba' ? [r, g, b, alpha] : [alpha, r, g, b]);
}

/** Six digits, or eight if the color is translucent. */
export function toHex(color: Color, order: AlphaOrder = 'rgba'): string {
  const [r, g, b, alpha] = toBytes(color);
  return alpha === 255 ? join([r, g, b]) : toHex8(color, order);
}
