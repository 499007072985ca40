import type { Color } from './color';
import { parseCssColor } from './css';
import { toHex8 } from './hex';

/** By their names in CSS. A hue goes the shorter way round. */
export const MIX_SPACES = {
  srgb: 'sRGB',
  'srgb-linear': 'Linear light',
  hsl: 'HSL',
  lab: 'Lab',
  oklab: 'OKLab',
};

export type MixSpace = keyof typeof MIX_SPACES;

/** Even steps with both ends included, each what CSS's `color-mix()` gives. */
export function ramp(from: Color, to: Color, space: MixSpace, steps: number): Color[] {
  return Array.from({ length: steps }, (_, step) => {
    const percent = ((100 * step) / (steps - 1)).toFixed(6);
    return parseCssColor(`color-mix(in ${space}, ${toHex8(from)}, ${toHex8(to)} ${percent}%)`)?.color ?? from;
  });
}
