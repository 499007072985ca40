// Measures that colorjs.io supplies.
import {
  ColorSpace,
  Lab,
  Lab_D65,
  type PlainColorObject,
  XYZ_D65,
  contrastAPCA,
  deltaE2000,
  sRGB,
} from 'colorjs.io/fn';
import type { Color, Triple } from './color';
import { flatten } from './contrast';

// Its APCA function looks sRGB up by name.
ColorSpace.register(sRGB);

const plain = ({ r, g, b }: Color): PlainColorObject => ({ space: sRGB, coords: [r, g, b], alpha: 1 });

function triple(coordinates: readonly (number | null)[], scale = 1): Triple {
  const [x, y, z] = coordinates.map((value) => (value ?? 0) * scale);
  return [x, y, z];
}

/** APCA 0.0.98G's lightness contrast, about -108 to 106: negative for light text on dark. It is not part of WCAG 2. */
export function apca(text: Color, background: Color): number {
  return contrastAPCA(plain(background), plain(flatten(text, background)));
}

/** D65, with Y from 0 to 100, as Android's ColorUtils has it. */
export function toXyz(color: Color): Triple {
  return triple(sRGB.to(XYZ_D65, plain(color).coords), 100);
}

/** CSS's `lab()` is D50; Android's ColorUtils is D65. */
export function toLab(color: Color, white: 'D50' | 'D65'): Triple {
  return triple(sRGB.to(white === 'D50' ? Lab : Lab_D65, plain(color).coords));
}

/** CIEDE2000: 1 is about the least that can be seen, and black to white is 100. */
export function colorDifference(first: Color, second: Color): number {
  const inLab = (color: Color): PlainColorObject => ({
    space: Lab,
    coords: [...toLab(color, 'D50')],
    alpha: 1,
  });
  return deltaE2000(inLab(first), inLab(second));
}
