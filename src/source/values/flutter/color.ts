// dart:ui's Color, and painting's HSLColor and HSVColor.
import { type Color, clamp, toByte, toBytes } from '../../../color/color';
import { toHsl } from '../../../color/hsl';
import type { Argument, ColorValue, ObjectValue, Site, Value } from '../code/model';
import {
  argumentOf,
  asColor,
  asNumber,
  asString,
  colorValue,
  functionValue,
  isNull,
  memberAt,
  numberValue,
  own,
  tableValue,
} from '../code/values';
import { type Signature, channelCall, packedCall, packedColor, unpacked } from '../native/constructors';
import { withOpacity } from '../native/opacity';
import { optionsOf, orElse } from './options';

export const argb = (packed: number): ColorValue => colorValue(unpacked(packed));

export function packed(color: Color): number {
  const [red, green, blue] = toBytes(color);
  return ((toByte(color.alpha) << 24) | (red << 16) | (green << 8) | blue) >>> 0;
}

const CHANNELS = { red: 'r', green: 'g', blue: 'b', alpha: 'alpha' } as const;

function byChannel(
  valueOf: (channel: keyof Color, name: string) => number | undefined,
): ColorValue | undefined {
  const [r, g, b, alpha] = Object.entries(CHANNELS).map(([name, channel]) =>
    clamp(valueOf(channel, name) ?? NaN),
  );
  return Number.isNaN(r + g + b + alpha) ? undefined : colorValue({ r, g, b, alpha });
}

function lerp(args: readonly Argument[]): Value | undefined {
  const [from, to] = [0, 1].map((index) => asColor(args.at(index)?.value())?.color);
  const share = asNumber(args.at(2)?.value()) ?? NaN;
  return from && to && byChannel((channel) => from[channel] + (to[channel] - from[channel]) * share);
}

function alphaBlend(args: readonly Argument[]): Value | undefined {
  const [top, back] = [0, 1].map((index) => asColor(args.at(index)?.value())?.color);
  if (!top || !back) return undefined;
  if (top.alpha === 0) return colorValue(back);
  const showing = back.alpha * (1 - top.alpha);
  const alpha = top.alpha + showing;
  return byChannel((channel) =>
    channel === 'alpha' ? alpha : (top[channel] * top.alpha + back[channel] * showing) / alpha,
  );
}

const SPACES = {
  'ColorSpace.sRGB': 'srgb',
  'ColorSpace.extendedSRGB': 'srgb',
  'ColorSpace.displayP3': 'display-p3',
};

function fromFloats(args: readonly Argument[], site: Site | undefined): Value | undefined {
  const given = argumentOf(args, 'colorSpace');
  const space = given ? own(SPACES, asString(given.value()) ?? '') : 'srgb';
  const channels = args.filter((argument) => argument !== given);
  return space
    ? channelCall(channels, site, { order: '', scale: 1, space: space === 'srgb' ? undefined : space })
    : undefined;
}

/** Dart keeps the low 32 bits of a number with too many digits. */
const fromPacked = functionValue((args, site) => {
  const number = args.length === 1 ? asNumber(args[0].value()) : undefined;
  if (number === undefined || !Number.isSafeInteger(number)) return undefined;
  return packedColor(
    number >>> 0,
    site && { file: site.context.file, whole: site.call, number: args[0].code },
  );
});

/** Likewise the low 8 bits of a channel. Such a call is a mistake, and is not rewritten. */
const fromBytes = (signature: Signature): ObjectValue =>
  functionValue((args, site) => {
    const bytes = args.map((argument, index) => {
      const number = asNumber(argument.value()) ?? 0;
      const isByte = !signature.alphaScale || signature.order[index] !== 'a';
      return isByte && (number > 255 || number < 0) ? { value: () => numberValue(number & 0xff) } : argument;
    });
    return channelCall(bytes, site, signature);
  });

export const COLOR: ObjectValue = {
  ...fromPacked,
  ...tableValue({
    new: fromPacked,
    fromARGB: fromBytes({ order: 'argb', scale: 255 }),
    fromRGBO: fromBytes({ order: 'rgba', scale: 255, alphaScale: 1 }),
    from: functionValue(fromFloats),
    lerp: functionValue(lerp),
    alphaBlend: functionValue(alphaBlend),
  }),
};

function withValues(
  receiver: ColorValue,
  args: readonly Argument[],
  site: Site | undefined,
): Value | undefined {
  if (args.length === 1 && args[0].label === 'alpha')
    return withOpacity(receiver, args[0], site, { scale: 1 });
  if (argumentOf(args, 'colorSpace')) return undefined;
  return byChannel((channel, name) =>
    asNumber(orElse(optionsOf(args)(name), () => numberValue(receiver.color[channel]))),
  );
}

/** WCAG's relative luminance, with the threshold that Flutter uses. */
export function luminanceOf({ r, g, b }: Color): number {
  const [red, green, blue] = [r, g, b].map((unit) =>
    unit <= 0.03928 ? unit / 12.92 : ((unit + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function colorMember(receiver: ColorValue, name: string): Value | undefined {
  const { color } = receiver;
  if (name === 'withOpacity' || name === 'withAlpha')
    return functionValue((args, site) =>
      withOpacity(receiver, args.at(0), site, { scale: name === 'withAlpha' ? 255 : 1 }),
    );
  if (name === 'withValues') return functionValue((args, site) => withValues(receiver, args, site));
  if (name === 'computeLuminance') return functionValue(() => numberValue(luminanceOf(color), true));
  if (name === 'toARGB32') return functionValue(() => numberValue(packed(color)));
  if (name === 'value') return numberValue(packed(color));
  if (name === 'opacity' || name === 'a') return numberValue(color.alpha, true);
  if (name === 'r' || name === 'g' || name === 'b') return numberValue(color[name], true);
  const asByte = own(CHANNELS, name);
  if (asByte) return numberValue(toByte(color[asByte]));
  const changed = name.startsWith('with') && own(CHANNELS, name.slice('with'.length).toLowerCase());
  if (!changed) return undefined;
  return functionValue((args) =>
    byChannel((channel) =>
      channel === changed ? (asNumber(args.at(0)?.value()) ?? NaN) / 255 : color[channel],
    ),
  );
}

/** HSLColor or HSVColor, by its last coordinate. */
export function cylinderClass(last: 'lightness' | 'value'): ObjectValue {
  const names = ['alpha', 'hue', 'saturation', last];
  const signature = { order: `ahs${last[0]}`, scale: 1, hueScale: 360 } as const;
  const instance = (args: readonly Argument[], site?: Site): ObjectValue => ({
    kind: 'object',
    member(name) {
      if (name === 'toColor')
        return functionValue((_, outer) => {
          const color = channelCall(args, undefined, signature);
          const callee = outer?.call.callee;
          const isInPlace = site && callee?.kind === 'member' && callee.object === site.call;
          return isInPlace && outer ? channelCall(args, outer, signature) : color;
        });
      const index = names.indexOf(name.replace(/^with/, '').toLowerCase());
      if (index < 0) return undefined;
      return name.startsWith('with')
        ? functionValue((changes) =>
            instance(args.map((old, at) => (at === index ? (changes.at(0) ?? old) : old))),
          )
        : args.at(index)?.value();
    },
  });
  const fromColor = functionValue((args) => {
    const color = asColor(args.at(0)?.value())?.color;
    if (!color) return undefined;
    const { hue, saturation, lightness } = toHsl(color);
    const value = Math.max(color.r, color.g, color.b);
    const rest = last === 'value' ? [2 * (1 - lightness / value) || 0, value] : [saturation, lightness];
    return instance(
      [color.alpha, hue, ...rest].map((number) => ({ value: () => numberValue(number, true) })),
    );
  });
  return tableValue({ [`from${signature.order.toUpperCase()}`]: functionValue(instance), fromColor });
}

/** A color with shades, by index or as `shade700`. */
export function swatchValue(primary: ColorValue, shades: Value | undefined): ColorValue {
  const member = (name: string): Value | undefined => {
    const shade = /^(?:shade)?(\d+)$/.exec(name)?.[1];
    const value = shade === undefined ? undefined : memberAt(shades, shade);
    return isNull(value) ? undefined : value;
  };
  return { ...primary, literal: undefined, member };
}

/** MaterialColor, MaterialAccentColor and ColorSwatch. */
export const SWATCH = functionValue((args) => {
  const primary = packedCall(args, undefined);
  return primary && swatchValue(primary, args.at(1)?.value());
});
