// The Color classes of Compose, android.graphics and AWT. A color int is a color from the moment that it is made as one.
import { type Color, toByte, toBytes, withAlpha } from '../../../color/color';
import { parseHex } from '../../../color/hex';
import type { Argument, ColorValue, ObjectValue, Site, Value } from '../code/model';
import {
  argumentOf,
  asColor,
  asNumber,
  asString,
  colorValue,
  functionValue,
  numberValue,
  own,
  tableValue,
} from '../code/values';
import { channelCall, packedCall, packedColor, scaleByType, unpacked } from '../native/constructors';
import { withOpacity } from '../native/opacity';

/** From each class's source. The grays of Compose and Android are not those of CSS. */
const PRIMARIES = {
  black: 0x000000,
  white: 0xffffff,
  red: 0xff0000,
  green: 0x00ff00,
  blue: 0x0000ff,
  yellow: 0xffff00,
  cyan: 0x00ffff,
  magenta: 0xff00ff,
};
const COMPOSE = { ...PRIMARIES, darkGray: 0x444444, gray: 0x888888, lightGray: 0xcccccc };
const ANDROID = { ...PRIMARIES, dkgray: 0x444444, gray: 0x888888, ltgray: 0xcccccc };
const AWT = {
  ...PRIMARIES,
  darkGray: 0x404040,
  gray: 0x808080,
  lightGray: 0xc0c0c0,
  pink: 0xffafaf,
  orange: 0xffc800,
};
/** What `parseColor` knows. */
const PARSED = {
  ...PRIMARIES,
  ...{
    darkgray: 0x444444,
    gray: 0x888888,
    lightgray: 0xcccccc,
    darkgrey: 0x444444,
    grey: 0x888888,
    lightgrey: 0xcccccc,
  },
  ...{ aqua: 0x00ffff, fuchsia: 0xff00ff, lime: 0x00ff00, maroon: 0x800000, navy: 0x000080, olive: 0x808000 },
  ...{ purple: 0x800080, silver: 0xc0c0c0, teal: 0x008080 },
};

const TRANSPARENT = colorValue(unpacked(0));

const opaque = (rgb: number): ColorValue => colorValue(unpacked(rgb, true));

const named = (table: Record<string, number>, spell: (name: string) => string): Record<string, Value> =>
  Object.fromEntries(Object.entries(table).map(([name, rgb]) => [spell(name), opaque(rgb)]));

const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);
const shouted = (name: string): string => name.replace(/[A-Z]/g, '_$&').toUpperCase();

/** A color, or an integer taken as one. */
const asColorInt = (value: Value | undefined): ColorValue | undefined =>
  asColor(value) ??
  (value?.kind === 'number' && !value.isFloat ? packedColor(value.value, undefined) : undefined);

/** As `Color.parseColor`, which takes no short hex. */
export function parseColor(text: string | undefined): ColorValue | undefined {
  const color = text && /^#(?:.{6}|.{8})$/.test(text) ? parseHex(text, 'argb') : undefined;
  const rgb = own(PARSED, text?.toLowerCase() ?? '');
  return color ? colorValue(color) : rgb === undefined ? undefined : opaque(rgb);
}

function construct(args: readonly Argument[], site: Site | undefined, order = 'rgba'): Value | undefined {
  if (args.length === 1) return asColor(args[0].value()) ?? packedCall(args, site);
  return args.length < 3
    ? undefined
    : channelCall(args, site, { order, scale: scaleByType(args), suffix: 'f' });
}

/** AWT reads a packed alpha only when told to. */
function constructAwt(args: readonly Argument[], site: Site | undefined): Value | undefined {
  if (args.length > 2) return construct(args, site);
  const hasAlpha = args.at(1)?.value();
  if (args.length === 2 && hasAlpha?.kind !== 'constant') return undefined;
  return packedCall(args, site, !(hasAlpha?.kind === 'constant' && hasAlpha.value));
}

const byHue = (order: string): Value =>
  functionValue((args, site) => channelCall(args, site, { order, scale: 1, hueScale: 360, suffix: 'f' }));

const channel = (index: number): Value =>
  functionValue(([color]) => {
    const known = asColorInt(color?.value())?.color;
    return known && numberValue([...toBytes(known).slice(0, 3), toByte(known.alpha)][index]);
  });

const FACTORIES = {
  rgb: functionValue((args, site) => (args.length === 3 ? construct(args, site) : undefined)),
  argb: functionValue((args, site) => (args.length === 4 ? construct(args, site, 'argb') : undefined)),
  valueOf: functionValue(construct),
  parseColor: functionValue(([text]) => parseColor(asString(text?.value()))),
};
const COMPOSE_MEMBERS = {
  ...named(COMPOSE, capitalized),
  Transparent: TRANSPARENT,
  hsl: byHue('hsla'),
  hsv: byHue('hsva'),
};
const ANDROID_MEMBERS = {
  ...named(ANDROID, shouted),
  ...FACTORIES,
  TRANSPARENT,
  red: channel(0),
  green: channel(1),
  blue: channel(2),
  alpha: channel(3),
};

const colorClass = (members: Record<string, Value>, call?: ObjectValue['call']): ObjectValue => ({
  ...tableValue(members),
  type: 'Color',
  call,
});

export const composeColor = colorClass(COMPOSE_MEMBERS, construct);
export const androidColor = colorClass(ANDROID_MEMBERS);
export const awtColor = colorClass({ ...named(AWT, shouted), ...named(AWT, (name) => name) }, constructAwt);

/** For a `Color` that is not imported, as in a snippet. Of these classes only AWT's is made with `new`. */
export const assumedColor = colorClass({ ...COMPOSE_MEMBERS, ...ANDROID_MEMBERS }, (args, site) => {
  const before = site?.context.file.text.slice(Math.max(0, site.call.start - 20), site.call.start) ?? '';
  return (/\bnew\s+$/.test(before) ? constructAwt : construct)(args, site);
});

/** Another library's: its names are its own, but channels come in the usual order. */
export const foreignColor = colorClass({ rgb: FACTORIES.rgb }, (args, site) =>
  args.length > 2 ? construct(args, site) : undefined,
);

export function over(top: Color, bottom: Color): ColorValue {
  const alpha = top.alpha + bottom.alpha * (1 - top.alpha);
  const mix = (key: 'r' | 'g' | 'b'): number =>
    alpha && (top[key] * top.alpha + bottom[key] * bottom.alpha * (1 - top.alpha)) / alpha;
  return colorValue({ r: mix('r'), g: mix('g'), b: mix('b'), alpha });
}

export const colorUtils = tableValue({
  setAlphaComponent: functionValue(([color, alpha]) => {
    const receiver = asColorInt(color?.value());
    return receiver && withOpacity(receiver, alpha, undefined, { scale: 255 });
  }),
  compositeColors: functionValue((args) => {
    const [top, bottom] = [0, 1].map((index) => asColorInt(args.at(index)?.value()));
    return top && bottom && over(top.color, bottom.color);
  }),
});

function copy(receiver: ColorValue, args: readonly Argument[], site: Site | undefined): Value | undefined {
  const given = ['alpha', 'red', 'green', 'blue'].map((label, index) => argumentOf(args, label, index));
  if (args.length === 1 && given[0]) return withOpacity(receiver, given[0], site, { scale: 1 });
  const { color } = receiver;
  const [alpha, r, g, b] = [color.alpha, color.r, color.g, color.b].map((old, index) =>
    given[index] ? asNumber(given[index].value()) : old,
  );
  if (alpha === undefined || r === undefined || g === undefined || b === undefined) return undefined;
  return colorValue(withAlpha({ ...color, r, g, b }, alpha));
}

export function colorMethod(receiver: ColorValue, name: string): Value | undefined {
  if (name === 'copy') return functionValue((args, site) => copy(receiver, args, site));
  if (/^to(?:Argb|Int|Color|Drawable)$/.test(name)) return functionValue(() => receiver);
  if (name !== 'compositeOver') return undefined;
  return functionValue(([background]) => {
    const bottom = asColor(background?.value());
    return bottom && over(receiver.color, bottom.color);
  });
}
