// Less's color functions. Its colors are always RGB, with unrounded channels.
import { clamp, toLinear } from '../../../color/color';
import { type ColorValue, color, colorLiteral, mixInRgb, toSpace } from '../preprocessed/color';
import { as, known, refuse } from '../preprocessed/expect';
import { number } from '../preprocessed/number';
import { type Value, cssCall, itemsOf, toCss } from '../preprocessed/value';

export type Functions = Readonly<Record<string, (...args: (Value | undefined)[]) => Value>>;
type Argument = Value | undefined;

const WHITE = color('rgb', [255, 255, 255], 1);
const BLACK = color('rgb', [0, 0, 0], 1);

const plain = (value: Argument): number => as('number', value).value;
/** `50%` is half of `whole`. */
const amount = (value: Argument, whole = 1): number =>
  plain(value) * (as('number', value).unit === '%' ? whole / 100 : 1);

// These two follow CSS Color 3 step for step, as Less does: its rounding errors can give a white a hue.

/** Hue in degrees; the others, and alpha, from 0 to 1. */
function hslaOf(value: Argument): number[] {
  const { channels, alpha } = as('color', value);
  const [r, g, b] = channels.map((channel) => channel / 255);
  const [max, min] = [Math.max(r, g, b), Math.min(r, g, b)];
  const [lightness, range] = [(max + min) / 2, max - min];
  if (range === 0) return [0, 0, lightness, alpha];
  const sector =
    max === r ? (g - b) / range + (g < b ? 6 : 0) : max === g ? (b - r) / range + 2 : (r - g) / range + 4;
  return [(sector / 6) * 360, range / (lightness > 0.5 ? 2 - max - min : max + min), lightness, alpha];
}

function fromHsla([degrees, saturation, lightness, alpha]: readonly number[]): ColorValue {
  const [hue, s, l] = [
    ((degrees % 360) + (degrees < 0 ? 360 : 0)) / 360,
    clamp(saturation),
    clamp(lightness),
  ];
  const high = l <= 0.5 ? l * (s + 1) : l + s - l * s;
  const low = l * 2 - high;
  const channels = [hue + 1 / 3, hue, hue - 1 / 3].map((turn) => {
    const h = turn < 0 ? turn + 1 : turn > 1 ? turn - 1 : turn;
    if (h * 6 < 1) return low + (high - low) * h * 6;
    return h * 2 < 1 ? high : h * 3 < 2 ? low + (high - low) * (2 / 3 - h) * 6 : low;
  });
  return color(
    'rgb',
    channels.map((channel) => channel * 255),
    alpha,
  );
}

function fromHsva([hue, saturation, value, alpha]: readonly number[]): ColorValue {
  return toSpace(color('hwb', [hue, (1 - saturation) * value * 100, (1 - value) * 100], alpha), 'rgb');
}

/** With arguments that are not numbers, such as `var(--a)`, the call is left for the browser. */
function maker(name: string, make: (parts: number[]) => ColorValue, whole = 1): Functions[string] {
  return (...given) => {
    const args = given.map(known);
    const parts = args.length === 1 ? itemsOf(args[0]).flatMap(itemsOf) : args;
    if (parts[0]?.type === 'color' && name.endsWith('a') && parts[1]?.type !== 'string')
      return color('rgb', parts[0].channels, parts.length > 1 ? amount(parts[1]) : parts[0].alpha);
    if (parts.length < 3 || parts.some(({ type }) => type !== 'number')) return cssCall(name, args);
    // Less 4 drops the alpha of `rgb(1, 2, 3, 0.5)`.
    const hasAlpha = parts.length > 3 && (name.endsWith('a') || args.length === 1);
    return make([...parts.slice(0, 3).map((part) => amount(part, whole)), hasAlpha ? amount(parts[3]) : 1]);
  };
}

const fromRgba = (parts: number[]): ColorValue => color('rgb', parts, parts[3]);

function shifter(index: number, sign: 1 | -1): Functions[string] {
  return (value, by, method) => {
    const hsla = hslaOf(value);
    const scale = method && toCss(known(method), false) === 'relative' ? hsla[index] : 1;
    return fromHsla(hsla.with(index, hsla[index] + (sign * scale * plain(by)) / 100));
  };
}

const WEIGHTS = [0.2126, 0.7152, 0.0722];
const weighted = (value: Argument, curve: (unit: number) => number): number =>
  as('color', value).channels.reduce((sum, channel, index) => sum + WEIGHTS[index] * curve(channel / 255), 0);
const luma = (value: Argument): number => weighted(value, toLinear);
const percent = (share: number): Value => number(share * 100, '%');
const brightest = (value: Argument): number => Math.max(...as('color', value).channels);

const mix: Functions[string] = (first, second, weight) =>
  mixInRgb(as('color', first), as('color', second), weight ? plain(weight) / 100 : 0.5);

/** The separable modes of Compositing and Blending 1, with the first color as the backdrop. */
function blender(mode: (backdrop: number, source: number) => number): Functions[string] {
  return (first, second) => {
    const [under, over] = [as('color', first), as('color', second)];
    const alpha = over.alpha + under.alpha * (1 - over.alpha);
    const channels = under.channels.map((channel, index) => {
      const [b, s] = [channel / 255, over.channels[index] / 255];
      const blended = (1 - under.alpha) * s + under.alpha * mode(b, s);
      return (
        255 * (alpha > 0 ? (over.alpha * blended + (1 - over.alpha) * under.alpha * b) / alpha : mode(b, s))
      );
    });
    return color('rgb', channels, alpha);
  };
}

const hardLight = (b: number, s: number): number => (s <= 0.5 ? 2 * b * s : 1 - 2 * (1 - b) * (1 - s));
const softLight = (b: number, s: number): number =>
  b + (2 * s - 1) * (s <= 0.5 ? b * (1 - b) : (b > 0.25 ? Math.sqrt(b) : ((16 * b - 12) * b + 4) * b) - b);

export const COLOR_FUNCTIONS: Functions = {
  rgb: maker('rgb', fromRgba, 255),
  rgba: maker('rgba', fromRgba, 255),
  hsl: maker('hsl', fromHsla),
  hsla: maker('hsla', fromHsla),
  hsv: maker('hsv', fromHsva),
  hsva: maker('hsva', fromHsva),
  color: (value) => (value?.type === 'color' ? value : (colorLiteral(as('string', value).text) ?? refuse())),
  red: (value) => number(as('color', value).channels[0]),
  green: (value) => number(as('color', value).channels[1]),
  blue: (value) => number(as('color', value).channels[2]),
  alpha: (value) => number(as('color', value).alpha),
  hue: (value) => number(hslaOf(value)[0]),
  saturation: (value) => percent(hslaOf(value)[1]),
  lightness: (value) => percent(hslaOf(value)[2]),
  hsvhue: (value) => number(hslaOf(value)[0]),
  hsvsaturation: (value) =>
    percent(brightest(value) && 1 - Math.min(...as('color', value).channels) / brightest(value)),
  hsvvalue: (value) => percent(brightest(value) / 255),
  luma: (value) => percent(luma(value) * as('color', value).alpha),
  luminance: (value) => percent(weighted(value, (unit) => unit) * as('color', value).alpha),
  saturate: shifter(1, 1),
  desaturate: shifter(1, -1),
  lighten: shifter(2, 1),
  darken: shifter(2, -1),
  fadein: shifter(3, 1),
  fadeout: shifter(3, -1),
  fade: (value, alpha) => fromHsla(hslaOf(value).with(3, plain(alpha) / 100)),
  spin: (value, angle) => fromHsla(hslaOf(value).with(0, hslaOf(value)[0] + plain(angle))),
  greyscale: (value) => fromHsla(hslaOf(value).with(1, 0)),
  mix,
  tint: (value, weight) => mix(WHITE, value, weight),
  shade: (value, weight) => mix(BLACK, value, weight),
  contrast: (value, first = BLACK, second = WHITE, threshold = number(0.43)) => {
    const [dark, light] = luma(first) > luma(second) ? [second, first] : [first, second];
    return luma(value) < amount(threshold) ? light : dark;
  },
  multiply: blender((b, s) => b * s),
  screen: blender((b, s) => b + s - b * s),
  overlay: blender((b, s) => hardLight(s, b)),
  hardlight: blender(hardLight),
  softlight: blender(softLight),
  difference: blender((b, s) => Math.abs(b - s)),
  exclusion: blender((b, s) => b + s - 2 * b * s),
  average: blender((b, s) => (b + s) / 2),
  negation: blender((b, s) => 1 - Math.abs(b + s - 1)),
};
