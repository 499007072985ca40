// The color functions of Sass and Less, as their manuals define them for sRGB colors.
import { BLACK, type Color, WHITE, clamp, withAlpha } from '../../color/color';
import { parseCssColor } from '../../color/css';
import { type Hsl, fromHsl, toHsl } from '../../color/hsl';

/** Plain CSS text: positional arguments after the first color, and keyword arguments without their `$`. */
interface Arguments {
  readonly rest: readonly string[];
  readonly named: ReadonlyMap<string, string>;
}

/** A bad argument shows as NaN in the result, or as undefined. */
type ColorFunction = (color: Color, args: Arguments) => Color | undefined;

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:%|deg)?$/;

const numberIn = (text = ''): number => (NUMBER.test(text) ? parseFloat(text) : NaN);
/** 20% and 20 are both a fifth. */
const percent = (text?: string): number => numberIn(text) / 100;
/** 20% and 0.2 are both a fifth. */
const fraction = (text = ''): number => numberIn(text) / (text.endsWith('%') ? 100 : 1);

function colorIn(text = ''): Color | undefined {
  const parsed = parseCssColor(text);
  return parsed?.precise ?? parsed?.color;
}

function shifted(color: Color, key: keyof Hsl, amount: number): Color {
  const hsl = toHsl(color);
  return fromHsl({ ...hsl, [key]: hsl[key] + amount }, color.alpha);
}

/** `weight` is the first color's; a more opaque color counts for more. */
function mix(first: Color, second: Color, weight: number): Color {
  const balance = 2 * weight - 1;
  const alphaGap = first.alpha - second.alpha;
  const share =
    ((balance * alphaGap === -1 ? balance : (balance + alphaGap) / (1 + balance * alphaGap)) + 1) / 2;
  const channel = (key: 'r' | 'g' | 'b'): number => first[key] * share + second[key] * (1 - share);
  return {
    r: channel('r'),
    g: channel('g'),
    b: channel('b'),
    alpha: first.alpha * weight + second.alpha * (1 - weight),
  };
}

const withAmount =
  (apply: (color: Color, amount: string) => Color): ColorFunction =>
  (color, { rest, named }) => {
    const amounts = [...rest, ...named.values()];
    return amounts.length === 1 ? apply(color, amounts[0]) : undefined;
  };

const shift = (key: 'lightness' | 'saturation', sign: 1 | -1): ColorFunction =>
  withAmount((color, amount) => shifted(color, key, sign * percent(amount)));
const fade = (read: (text: string) => number, sign: 1 | -1): ColorFunction =>
  withAmount((color, amount) => withAlpha(color, clamp(color.alpha + sign * read(amount))));

const RGB_CHANNELS = new Map<string, keyof Color>([
  ['red', 'r'],
  ['green', 'g'],
  ['blue', 'b'],
  ['alpha', 'alpha'],
]);

/** Sass's adjust, change and scale. `combine` gets the old value, the amount in the same unit, and the amount as a share. */
const byChannel =
  (combine: (old: number, amount: number, share: number) => number): ColorFunction =>
  (color, { rest, named }) => {
    const rgb: Record<keyof Color, number> = { ...color };
    const hsl: Record<keyof Hsl, number> = { ...toHsl(color) };
    let changesHsl = false;
    for (const [name, text] of named) {
      const key = RGB_CHANNELS.get(name);
      if (key)
        rgb[key] = clamp(
          combine(rgb[key], key === 'alpha' ? fraction(text) : numberIn(text) / 255, percent(text)),
        );
      else if (name === 'hue' || name === 'saturation' || name === 'lightness') {
        hsl[name] = combine(hsl[name], name === 'hue' ? numberIn(text) : percent(text), percent(text));
        changesHsl = true;
      } else return undefined;
    }
    return rest.length > 0 ? undefined : changesHsl ? fromHsl(hsl, rgb.alpha) : rgb;
  };

const weightIn = ({ rest, named }: Arguments, index: number, otherwise: string): number =>
  percent(named.get('weight') ?? rest.at(index) ?? otherwise);

const FUNCTIONS: Record<string, ColorFunction> = {
  lighten: shift('lightness', 1),
  darken: shift('lightness', -1),
  saturate: shift('saturation', 1),
  desaturate: shift('saturation', -1),
  'adjust-hue spin': withAmount((color, degrees) => shifted(color, 'hue', numberIn(degrees))),
  'complement color.complement': (color) => shifted(color, 'hue', 180),
  'grayscale greyscale color.grayscale': (color) => shifted(color, 'saturation', -1),
  'invert color.invert': (color, args) =>
    mix(
      { r: 1 - color.r, g: 1 - color.g, b: 1 - color.b, alpha: color.alpha },
      color,
      weightIn(args, 0, '100'),
    ),
  'rgb rgba': withAmount((color, alpha) => withAlpha(color, clamp(fraction(alpha)))),
  fade: withAmount((color, alpha) => withAlpha(color, clamp(percent(alpha)))),
  'opacify fade-in': fade(fraction, 1),
  'transparentize fade-out': fade(fraction, -1),
  fadein: fade(percent, 1),
  fadeout: fade(percent, -1),
  'mix color.mix': (color, args) => {
    const second = colorIn(args.rest.at(0));
    return second && !args.named.has('method') ? mix(color, second, weightIn(args, 1, '50')) : undefined;
  },
  tint: (color, args) => mix(WHITE, color, weightIn(args, 0, '50')),
  shade: (color, args) => mix(BLACK, color, weightIn(args, 0, '50')),
  'adjust-color color.adjust': byChannel((old, amount) => old + amount),
  'change-color color.change': byChannel((_, amount) => amount),
  'scale-color color.scale': byChannel((old, _, share) => old + (share > 0 ? 1 - old : old) * share),
};

const BY_NAME = new Map(
  Object.entries(FUNCTIONS).flatMap(([names, apply]) =>
    names.split(' ').map((name) => [name, apply] as const),
  ),
);

export function isPreprocessorFunction(name: string): boolean {
  return BY_NAME.has(name);
}

/** The result as unrounded CSS, or undefined if the call is not of a color with arguments that are understood. */
export function callPreprocessorFunction(name: string, written: readonly string[]): string | undefined {
  const rest: string[] = [];
  const named = new Map<string, string>();
  for (const argument of written) {
    const keyword = /^\$([\w-]+)\s*:\s*/.exec(argument);
    if (keyword && keyword[1] !== 'color') named.set(keyword[1], argument.slice(keyword[0].length));
    else rest.push(argument.slice(keyword?.[0].length));
  }
  const color = colorIn(rest.shift());
  const result = color && BY_NAME.get(name)?.(color, { rest, named });
  if (!result || Number.isNaN(result.r + result.g + result.b + result.alpha)) return undefined;
  return `color(srgb ${[result.r, result.g, result.b].map((channel) => channel.toFixed(10)).join(' ')} / ${result.alpha.toFixed(10)})`;
}
