/** Gamma-encoded sRGB with straight (not premultiplied) alpha. Every field is 0 to 1. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly alpha: number;
}

/** An opaque color packed as 0xRRGGBB, for work on pixels. */
export type PackedRgb = number;

export type Triple = readonly [number, number, number];

export const WHITE: Color = { r: 1, g: 1, b: 1, alpha: 1 };
export const BLACK: Color = { r: 0, g: 0, b: 0, alpha: 1 };

export function clamp(value: number, min = 0, max = 1): number {
  return value < min ? min : value > max ? max : value;
}

/** 0 to 1 as 0 to 255. The small term keeps an exact half, such as 30% of 255, from falling short. */
export function toByte(unit: number): number {
  return Math.round(clamp(unit) * 255 + 1e-7);
}

export function fromBytes(red: number, green: number, blue: number, alpha = 255): Color {
  return { r: red / 255, g: green / 255, b: blue / 255, alpha: alpha / 255 };
}

export function toBytes({ r, g, b, alpha }: Color): [number, number, number, number] {
  return [toByte(r), toByte(g), toByte(b), toByte(alpha)];
}

export function pack(red: number, green: number, blue: number): PackedRgb {
  return (red << 16) | (green << 8) | blue;
}

export function unpack(rgb: PackedRgb): Color {
  return fromBytes(rgb >> 16, (rgb >> 8) & 255, rgb & 255);
}

export function withAlpha(color: Color, alpha: number): Color {
  return { r: color.r, g: color.g, b: color.b, alpha };
}

/** The color as a screen shows it: channels clipped and rounded to 8 bits. Alpha keeps its precision. */
export function displayed(color: Color): Color {
  return withAlpha(fromBytes(toByte(color.r), toByte(color.g), toByte(color.b)), clamp(color.alpha));
}

/** The sRGB transfer function of IEC 61966-2-1, whose threshold WCAG 2.2 uses. */
export function toLinear(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}

export function fromLinear(linear: number): number {
  return linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
}

export const LINEAR_OF_BYTE = Float64Array.from({ length: 256 }, (_, byte) => toLinear(byte / 255));

/** Fine enough that a look-up is within 0.03 of a byte of the formula. */
const LINEAR_STEPS = 65535;
let byteOfLinear: Uint8Array | undefined;

/** `toByte(fromLinear(linear))` from a table, for loops over pixels. */
export function linearToByte(linear: number): number {
  byteOfLinear ??= Uint8Array.from({ length: LINEAR_STEPS + 1 }, (_, step) =>
    toByte(fromLinear(step / LINEAR_STEPS)),
  );
  return byteOfLinear[(clamp(linear) * LINEAR_STEPS + 0.5) | 0];
}
