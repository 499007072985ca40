// RGB color spaces as ICC describes them: a curve for each channel, then a matrix to XYZ under D50.
import { type Triple, clamp, fromLinear, toLinear } from '../../color/color';

/** By rows. */
export type Matrix = readonly [Triple, Triple, Triple];

/** From a stored value to linear light, both 0 to 1. */
export type Curve = (value: number) => number;

export interface RgbSpace {
  readonly toXyz: Matrix;
  readonly curves: readonly [Curve, Curve, Curve];
}

export function three<Item>(itemAt: (index: number) => Item): [Item, Item, Item] {
  return [itemAt(0), itemAt(1), itemAt(2)];
}

const matrixOf = (cell: (row: number, column: number) => number): Matrix =>
  three((row) => three((column) => cell(row, column)));

const applied = (matrix: Matrix, [x, y, z]: Triple): Triple =>
  three((row) => matrix[row][0] * x + matrix[row][1] * y + matrix[row][2] * z);

const product = (a: Matrix, b: Matrix): Matrix =>
  matrixOf((row, column) => a[row][0] * b[0][column] + a[row][1] * b[1][column] + a[row][2] * b[2][column]);

function inverse(matrix: Matrix): Matrix {
  const at = (row: number, column: number): number => matrix[row % 3][column % 3];
  const cofactor = (row: number, column: number): number =>
    at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  const determinant = at(0, 0) * cofactor(0, 0) + at(0, 1) * cofactor(0, 1) + at(0, 2) * cofactor(0, 2);
  return matrixOf((row, column) => cofactor(column, row) / determinant);
}

/** ICC's fixed point has 16 bits of fraction. */
export const ICC_ONE = 65536;

/** As in libvips' own sRGB profile, so that both ways of converting give the same bytes. */
const SRGB_COLORANTS = [
  [28576, 25238, 9376],
  [14578, 46985, 3973],
  [911, 6362, 46788],
];
const SRGB_TO_XYZ = matrixOf((row, column) => SRGB_COLORANTS[row][column] / ICC_ONE);

/** ICC.1:2010, annex E. */
const BRADFORD: Matrix = [
  [0.8951, 0.2664, -0.1614],
  [-0.7502, 1.7135, 0.0367],
  [0.0389, -0.0685, 1.0296],
];
/** As x and y. */
export const D65 = [0.3127, 0.329];
/** As XYZ. */
const D50: Triple = [0.9642, 1, 0.8249];

/** `xy` holds x and y of white, red, green and blue. Undefined if they span no space. */
export function matrixOfPrimaries(xy: readonly number[]): Matrix | undefined {
  const xyzOf = (at: number): Triple => [xy[at], xy[at + 1], 1 - xy[at] - xy[at + 1]];
  const white = three((axis) => xyzOf(0)[axis] / xy[1]);
  const primaries = matrixOf((axis, channel) => xyzOf(2 + channel * 2)[axis]);
  const strengths = applied(inverse(primaries), white);
  const [from, to] = [applied(BRADFORD, white), applied(BRADFORD, D50)];
  const adaptation = product(
    inverse(BRADFORD),
    matrixOf((row, column) => (BRADFORD[row][column] * to[row]) / from[row]),
  );
  const matrix = product(
    adaptation,
    matrixOf((axis, channel) => primaries[axis][channel] * strengths[channel]),
  );
  return matrix.flat().every(Number.isFinite) && strengths.every((part) => part > 0) ? matrix : undefined;
}

export function toLinearSrgb(toXyz: Matrix): Matrix {
  return product(inverse(SRGB_TO_XYZ), toXyz);
}

/** Makers' sRGB profiles differ by a tenth of this in XYZ; the nearest other primaries, by five times it. */
const PRIMARY_TOLERANCE = 0.002;
/** In 8-bit levels. The smallest sRGB profiles have curves of about 20 points. */
const CURVE_TOLERANCE = 2;

export function hasSrgbPrimaries(toXyz: Matrix): boolean {
  return toXyz.flat().every((value, i) => Math.abs(value - SRGB_TO_XYZ.flat()[i]) <= PRIMARY_TOLERANCE);
}

/** A raised black does not count, as converting would take it back to zero. */
export function isSrgbCurve(curve: Curve): boolean {
  const black = curve(0);
  for (let level = 0; level < 256; level += 3) {
    const linear = clamp((curve(level / 255) - black) / (1 - black));
    if (!(Math.abs(fromLinear(linear) * 255 - level) <= CURVE_TOLERANCE)) return false;
  }
  return true;
}

/** Converting from one maker's sRGB to another's would move exact colors by a level, so it is not done. */
export function isSrgb({ toXyz, curves }: RgbSpace): boolean {
  return hasSrgbPrimaries(toXyz) && curves.every(isSrgbCurve);
}

export function spaceOf(toXyz = SRGB_TO_XYZ, curve: Curve = toLinear): RgbSpace {
  return { toXyz, curves: [curve, curve, curve] };
}
