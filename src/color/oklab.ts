// OKLab (Björn Ottosson, 2020). Written out here because it runs once a pixel and must not allocate.
import {
  type Color,
  LINEAR_OF_BYTE,
  type PackedRgb,
  type Triple,
  fromLinear,
  pack,
  toBytes,
  toLinear,
} from './color';

type Output = Float32Array | Float64Array | number[];

function writeFromLinear(r: number, g: number, b: number, out: Output, at: number): void {
  const long = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
  const medium = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
  const short = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
  out[at] = 0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short;
  out[at + 1] = 1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short;
  out[at + 2] = 0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short;
}

/** Writes L (0 to 1), a and b at `out[at]`. */
export function writeOklab(rgb: PackedRgb, out: Output, at: number): void {
  writeFromLinear(
    LINEAR_OF_BYTE[rgb >> 16],
    LINEAR_OF_BYTE[(rgb >> 8) & 255],
    LINEAR_OF_BYTE[rgb & 255],
    out,
    at,
  );
}

function toOklab({ r, g, b }: Color): Triple {
  const lab: [number, number, number] = [0, 0, 0];
  writeFromLinear(toLinear(r), toLinear(g), toLinear(b), lab, 0);
  return lab;
}

/** `** 3` takes several times as long. */
const cube = (value: number): number => value * value * value;

function toLinearRgb(lightness: number, a: number, b: number): Triple {
  const long = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
  const medium = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
  const short = cube(lightness - 0.0894841775 * a - 1.291485548 * b);
  return [
    4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short,
    -1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short,
    -0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short,
  ];
}

/** Channels fall outside 0 to 1 when the color is outside sRGB. */
function fromOklab([lightness, a, b]: Triple, alpha = 1): Color {
  const linear = toLinearRgb(lightness, a, b);
  return { r: fromLinear(linear[0]), g: fromLinear(linear[1]), b: fromLinear(linear[2]), alpha };
}

/** sRGB's ends in linear light, with a margin for rounding. */
const [LEAST_LINEAR, MOST_LINEAR] = [-0.001, 1.001].map(toLinear);

/** Whether colors of one hue, in degrees, are within sRGB. It is quick enough for a search. */
export function gamutTest(hue: number): (lightness: number, chroma: number) => boolean {
  const [cosine, sine] = [Math.cos((hue * Math.PI) / 180), Math.sin((hue * Math.PI) / 180)];
  return (lightness, chroma) => {
    const rgb = toLinearRgb(lightness, chroma * cosine, chroma * sine);
    return (
      Math.min(rgb[0], rgb[1], rgb[2]) >= LEAST_LINEAR && Math.max(rgb[0], rgb[1], rgb[2]) <= MOST_LINEAR
    );
  };
}

/** The reverse of `writeOklab`, clipped to sRGB. */
export function readOklab(points: Float64Array, at: number): PackedRgb {
  const [r, g, b] = toBytes(fromOklab([points[at], points[at + 1], points[at + 2]]));
  return pack(r, g, b);
}

/** Lightness 0 to 1, chroma 0 to about 0.32, hue in degrees (0 for a gray). */
export function toOklch(color: Color): Triple {
  const [lightness, a, b] = toOklab(color);
  const chroma = Math.hypot(a, b);
  return chroma < 1e-5
    ? [lightness, 0, 0]
    : [lightness, chroma, ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360];
}

export function fromOklch([lightness, chroma, hue]: Triple, alpha = 1): Color {
  const angle = (hue * Math.PI) / 180;
  return fromOklab([lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)], alpha);
}

/** Black to white is 1; about 0.02 is just noticeable. */
export function oklabDistance(first: Color, second: Color): number {
  const [l1, a1, b1] = toOklab(first);
  const [l2, a2, b2] = toOklab(second);
  return Math.hypot(l1 - l2, a1 - a2, b1 - b2);
}

/** The index of the point in `points` (L, a, b, L, a, b...) nearest to the one at `lab[at]`. */
export function nearestPoint(points: Float64Array, lab: Float64Array, at: number): number {
  let nearest = 0;
  let least = Infinity;
  for (let point = 0; point < points.length; point += 3) {
    const distance = squaredDistance(points, point, lab, at);
    if (distance < least) {
      least = distance;
      nearest = point;
    }
  }
  return nearest / 3;
}

export function squaredDistance(first: Float64Array, i: number, second: Float64Array, j: number): number {
  const l = first[i] - second[j];
  const a = first[i + 1] - second[j + 1];
  const b = first[i + 2] - second[j + 2];
  return l * l + a * a + b * b;
}

export function oklabPoints(colors: ArrayLike<PackedRgb>): Float64Array {
  const points = new Float64Array(colors.length * 3);
  for (let i = 0; i < colors.length; i++) writeOklab(colors[i], points, i * 3);
  return points;
}
