import { type Color, type PackedRgb, unpack } from './color';
import { hexColor } from './hex';
import { DOUBLE, type Precision, toHsl } from './hsl';
import { oklabDistance } from './oklab';

/** Degrees, both ends included. `from` above `to` wraps through red. */
export interface HueRange {
  readonly from: number;
  readonly to: number;
}

/** Which colors to leave out of a palette. */
export interface Filters {
  readonly nearBlack: boolean;
  readonly nearWhite: boolean;
  readonly skinTones: boolean;
  readonly hueRange?: HueRange;
  /** `#rrggbb` */
  readonly ignored: readonly string[];
}

/** `isFlat` marks the exact color of a flat area, which is never another color's noise. */
export type ColorTest = (rgb: PackedRgb, isFlat?: boolean) => boolean;

export const NO_FILTERS: Filters = { nearBlack: false, nearWhite: false, skinTones: false, ignored: [] };

/** OKLab distances. In a photograph a color is a cloud, whose rest would only take the swatch's place. */
const IGNORED_RADIUS = { flat: 0.004, other: 0.05 };

/** Below this saturation a hue is noise. */
const GRAY_SATURATION = 0.05;

/** Reads "340-20", with any dash, a comma or "to" between. */
export function parseHueRange(text: string): HueRange | undefined {
  const [from, to] = (/^\s*(\d{1,3})°?\s*(?:[-–,]|to)\s*(\d{1,3})°?\s*$/.exec(text) ?? [])
    .slice(1)
    .map(Number);
  return from <= 360 && to <= 360 ? { from, to } : undefined;
}

function inHueRange(hue: number, { from, to }: HueRange): boolean {
  return from <= to ? hue >= from && hue <= to : hue >= from || hue <= to;
}

/** A test that passes the colors to keep, or undefined if all are kept. The bounds are androidx.palette's. */
export function keepTest(filters: Filters, f: Precision = DOUBLE): ColorTest | undefined {
  const { nearBlack, nearWhite, skinTones, hueRange } = filters;
  const ignored: Color[] = filters.ignored.map(hexColor);
  if (!nearBlack && !nearWhite && !skinTones && !hueRange && ignored.length === 0) return undefined;
  return (rgb, isFlat) => {
    const color = unpack(rgb);
    const { hue, saturation, lightness } = toHsl(color, f);
    return !(
      (nearBlack && lightness <= f(0.05)) ||
      (nearWhite && lightness >= f(0.95)) ||
      (skinTones && hue >= 10 && hue <= 37 && saturation <= f(0.82)) ||
      (hueRange && saturation > GRAY_SATURATION && inHueRange(hue, hueRange)) ||
      ignored.some((other) => oklabDistance(color, other) <= IGNORED_RADIUS[isFlat ? 'flat' : 'other'])
    );
  };
}
