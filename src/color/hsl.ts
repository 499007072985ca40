import { type Color, clamp } from './color';

export interface Hsl {
  /** Degrees, 0 to below 360; 0 for a gray. */
  readonly hue: number;
  /** 0 to 1. */
  readonly saturation: number;
  /** 0 to 1. */
  readonly lightness: number;
}

/** Applied after every operation. `Math.fround` gives the 32-bit results of Android's ColorUtils. */
export type Precision = (value: number) => number;

export const DOUBLE: Precision = (value) => value;

export function toHsl(color: Color, f: Precision = DOUBLE): Hsl {
  const r = f(color.r);
  const g = f(color.g);
  const b = f(color.b);
  const max = Math.max(r, g, b);
  const min = Math.min(r, g, b);
  const range = f(max - min);
  const lightness = f(max + min) / 2;
  if (range === 0) return { hue: 0, saturation: 0, lightness };

  const sextant =
    max === r ? f(f(g - b) / range) : max === g ? f(f(f(b - r) / range) + 2) : f(f(f(r - g) / range) + 4);
  const hue = f(sextant * 60);
  return {
    hue: hue < 0 ? f(hue + 360) : hue,
    saturation: clamp(f(range / f(1 - Math.abs(f(2 * lightness - 1))))),
    lightness,
  };
}

/** CSS Color 4, section 7.1. The hue may be any angle; the others are clamped. */
export function fromHsl({ hue, saturation, lightness }: Hsl, alpha = 1): Color {
  const middle = clamp(lightness);
  const reach = clamp(saturation) * Math.min(middle, 1 - middle);
  const channel = (offset: number): number => {
    const position = (((offset + hue / 30) % 12) + 12) % 12;
    return middle - reach * clamp(Math.min(position - 3, 9 - position), -1, 1);
  };
  return { r: channel(0), g: channel(8), b: channel(4), alpha };
}

/** The turn from one hue to another the shorter way round: -180 to 180 degrees. */
export function hueDifference(from: number, to: number): number {
  return ((((to - from) % 360) + 540) % 360) - 180;
}
