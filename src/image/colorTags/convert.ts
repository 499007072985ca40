import { clamp } from '../../color/color';
import type { RowChange } from '../rasters';
import { ICC_ONE, type RgbSpace, toLinearSrgb } from './rgbSpace';

/** Linear light has 14 bits, as in Little CMS, which libvips uses: the two then give the same bytes. */
const BITS = 14;
const ONE = 1 << BITS;
const HALF = ONE / 2;

/** sRGB's curve as an ICC profile rounds it. */
const [GAMMA, GAIN, OFFSET, SLOPE, KNEE] = [157289, 62119, 3417, 5072, 2651].map((value) => value / ICC_ONE);

const fromLinear = (linear: number): number =>
  linear < SLOPE * KNEE ? linear / SLOPE : (linear ** (1 / GAMMA) - OFFSET) / GAIN;

/** Converts to sRGB, clipping what lies outside it. */
export function conversionFrom({ toXyz, curves }: RgbSpace): RowChange {
  const [reds, greens, blues] = curves.map((curve) =>
    Int32Array.from({ length: 256 }, (_, level) => Math.round(clamp(curve(level / 255)) * ONE)),
  );
  const matrix = Int32Array.from(toLinearSrgb(toXyz).flat(), (value) => Math.round(value * ONE));
  const encoded = new Uint8Array(ONE + 1);
  for (let step = 0; step <= ONE; step++)
    encoded[step] = Math.round(clamp(fromLinear(step / ONE)) * 65535) / 257 + 0.5;
  return (row, channels) => {
    for (let at = 0; at < row.length; at += channels) {
      const red = reds[row[at]];
      const green = greens[row[at + 1]];
      const blue = blues[row[at + 2]];
      for (let channel = 0, cell = 0; channel < 3; channel++, cell += 3) {
        const linear =
          (matrix[cell] * red + matrix[cell + 1] * green + matrix[cell + 2] * blue + HALF) >> BITS;
        row[at + channel] = encoded[linear < 0 ? 0 : linear > ONE ? ONE : linear];
      }
    }
  };
}
