// The color functions of MUI, polished, color, chroma-js, tinycolor2 and colord, as their manuals and sources define them.
import { type Color, WHITE, clamp, fromBytes, toBytes, withAlpha } from '../../../color/color';
import { parseCssColor } from '../../../color/css';
import { type Hsl, fromHsl, toHsl } from '../../../color/hsl';
import type { Value } from '../code/model';
import { textOf } from '../code/operations';
import { asNumber, colorValue, functionValue, own } from '../code/values';

export function parsedColor(value: Value | undefined): Color | undefined {
  const parsed = value?.kind === 'color' ? value : parseCssColor(textOf(value) ?? '');
  return parsed?.precise ?? parsed?.color;
}

type Change = (color: Color, amount: number, original: Value) => Color;

/** `at` is the position of the color among the two arguments. */
const changing = (at: 0 | 1, change: Change): Value =>
  functionValue((args) => {
    const original = args.at(at)?.value();
    const [color, amount] = [parsedColor(original), Number(textOf(args.at(1 - at)?.value()))];
    return args.length === 2 && original && color && Number.isFinite(amount)
      ? { ...colorValue(change(color, amount, original)), definition: original.definition }
      : undefined;
  });

/** MUI moves an hsl() color's lightness, and any other's channels, which it then cuts to whole numbers. */
export function muiToward(end: 0 | 1): Change {
  return (color, amount, original) => {
    const moved = (unit: number): number => unit + (end - unit) * clamp(amount);
    const hsl = toHsl(color);
    if (textOf(original)?.startsWith('hsl'))
      return fromHsl({ ...hsl, lightness: moved(hsl.lightness) }, color.alpha);
    const [r, g, b] = toBytes(color).map((byte) =>
      Math.trunc(end === 0 ? byte * (1 - clamp(amount)) : byte + (255 - byte) * clamp(amount)),
    );
    return withAlpha(fromBytes(r, g, b), color.alpha);
  };
}

const setAlpha = changing(0, (color, alpha) => withAlpha(color, clamp(alpha)));

export const MUI_FUNCTIONS: Readonly<Record<string, Value>> = {
  alpha: setAlpha,
  fade: setAlpha,
  darken: changing(0, muiToward(0)),
  lighten: changing(0, muiToward(1)),
};

const shifting = (key: keyof Hsl, sign: 1 | -1): Value =>
  changing(1, (color, amount) => {
    const hsl = toHsl(color);
    return fromHsl({ ...hsl, [key]: hsl[key] + sign * amount }, color.alpha);
  });

/** polished rounds channels down. It weighs alpha in too, which is left unknown here. */
const mixing = (other: Color): Value =>
  functionValue((args) => {
    const [share, color] = [Number(textOf(args.at(0)?.value())), parsedColor(args.at(1)?.value())];
    if (color?.alpha !== 1 || !Number.isFinite(share)) return undefined;
    const [r, g, b] = toBytes(color).map((byte, i) =>
      Math.floor(toBytes(other)[i] * share + byte * (1 - share)),
    );
    return colorValue(fromBytes(r, g, b));
  });

export const POLISHED_FUNCTIONS: Readonly<Record<string, Value>> = {
  rgba: setAlpha,
  transparentize: changing(1, (color, amount) => withAlpha(color, clamp(color.alpha - amount))),
  opacify: changing(1, (color, amount) => withAlpha(color, clamp(color.alpha + amount))),
  darken: shifting('lightness', -1),
  lighten: shifting('lightness', 1),
  saturate: shifting('saturation', 1),
  desaturate: shifting('saturation', -1),
  adjustHue: shifting('hue', 1),
  tint: mixing(WHITE),
  shade: mixing(fromBytes(0, 0, 0)),
};

/** `varAlpha('12 34 56', 0.5)`, from the minimal-shared package that MUI templates use. */
export const channelsWithAlpha = functionValue(([channels, opacity]) => {
  const color = parseCssColor(
    `rgb(${textOf(channels?.value())} / ${opacity ? textOf(opacity.value()) : 1})`,
  )?.color;
  return color && { ...colorValue(color), definition: channels.value()?.definition };
});

type Methods = Readonly<Record<string, (color: Color, amount: number) => Color>>;

function lightened(color: Color, change: (lightness: number) => number): Color {
  const hsl = toHsl(color);
  return fromHsl({ ...hsl, lightness: change(hsl.lightness) }, color.alpha);
}

const alpha = (color: Color, amount: number): Color => withAlpha(color, clamp(amount));
const byStep = (full: number): Methods => ({
  lighten: (color, amount) => lightened(color, (old) => old + amount / full),
  darken: (color, amount) => lightened(color, (old) => old - amount / full),
});

/** These keep the alpha; `hex` and `toHexString` drop it in some of the libraries. */
const WRITES_CSS = /^(?:rgb|hsl|string|css|toString|toRgbString|toHslString|hexa|toHex8String)$/;

function chainable(methods: Methods): Value {
  const wrap = (color: Color, definition: Value['definition']): Value => ({
    ...colorValue(color),
    definition,
    member: (name) =>
      functionValue((args) => {
        if (WRITES_CSS.test(name) || (/hex/i.test(name) && color.alpha === 1 && name !== 'toHex'))
          return wrap(color, definition);
        const amount = asNumber(args.at(0)?.value());
        const changed = amount === undefined ? undefined : own(methods, name)?.(color, amount);
        return changed && wrap(changed, definition);
      }),
  });
  return functionValue((args) => {
    const original = args.length === 1 ? args[0].value() : undefined;
    const color = parsedColor(original);
    return color && wrap(color, original?.definition);
  });
}

/** By package: `Color(ink).alpha(0.5).string()` and its kin. */
export const CHAINED_COLORS: Readonly<Record<string, Value>> = {
  color: chainable({
    alpha,
    fade: (color, amount) => alpha(color, color.alpha * (1 - amount)),
    lighten: (color, amount) => lightened(color, (old) => old * (1 + amount)),
    darken: (color, amount) => lightened(color, (old) => old * (1 - amount)),
  }),
  'chroma-js': chainable({ alpha }),
  tinycolor2: chainable({ setAlpha: alpha, ...byStep(100) }),
  colord: chainable({ alpha, ...byStep(1) }),
};
