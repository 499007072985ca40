import { type Color, clamp, displayed, toByte, withAlpha } from '../../../../color/color';
import { type CssColor, coordinatesIn, parseCssColor } from '../../../../color/css';
import { formatAlpha, trimNumber } from '../../../../color/format';
import { parseHex, toHex8 } from '../../../../color/hex';
import { fromHsl, toHsl } from '../../../../color/hsl';
import type { Expression } from '../../../model';
import { type Argument, type ArgumentList, readArguments } from './arguments';
import { type Channel, type Constructors, type Signature, channelOfLabel } from './platforms';

/** A call's value, and for any other color the new digits of each argument that changes. */
interface Call {
  readonly value: CssColor;
  readonly alphaFirst: boolean;
  digitsFor(color: Color): [Argument, string][];
}

type Channels = Partial<Record<Channel, number>>;

function packedCall([argument]: readonly Argument[], ignoresAlpha = false): Call | undefined {
  const digits = argument.digits.slice(2).replaceAll('_', '');
  // Dart and Compose do read six digits as fully transparent, a mistake worth seeing.
  const color = parseHex(`#${digits.padStart(8, '0')}`, 'argb');
  if (!color) return undefined;
  const digitsFor = (other: Color): [Argument, string][] => {
    const written = toHex8(other, 'argb').slice(ignoresAlpha ? 3 : 1);
    return [[argument, `0x${/[a-f]/.test(digits) ? written : written.toUpperCase()}`]];
  };
  return {
    value: { color: ignoresAlpha ? withAlpha(color, 1) : color, clipped: false },
    alphaFirst: !ignoresAlpha,
    digitsFor,
  };
}

function colorOf({ r, g, b, a = 1, w, h, s, v, l }: Channels, space = 'srgb'): CssColor | undefined {
  if (h !== undefined && s !== undefined) {
    const lightness = l ?? (v ?? NaN) * (1 - s / 2);
    const saturation = v === undefined ? s : (v - lightness) / Math.min(lightness, 1 - lightness) || 0;
    return Number.isNaN(lightness)
      ? undefined
      : { color: displayed(fromHsl({ hue: h * 360, saturation, lightness }, a)), clipped: false };
  }
  return parseCssColor(`color(${space} ${r ?? w} ${g ?? w} ${b ?? w} / ${a})`);
}

function channelsOf(color: Color, space = 'srgb', usesValue: boolean): Required<Channels> {
  const [r, g, b] = coordinatesIn(space, color) ?? [color.r, color.g, color.b];
  const { hue, saturation, lightness } = toHsl(color);
  const v = Math.max(color.r, color.g, color.b);
  return {
    r,
    g,
    b,
    a: color.alpha,
    w: g,
    h: hue / 360,
    s: usesValue ? 2 * (1 - lightness / v) || 0 : saturation,
    v,
    l: lightness,
  };
}

function channelCall(
  numbers: readonly Argument[],
  signature: Exclude<Signature, { packed: true }>,
  text: string,
): Call | undefined {
  const channels = numbers.map(({ label }, index) =>
    label ? channelOfLabel(label) : (signature.order[index] as Channel | undefined),
  );
  if (!channels.every((channel) => channel !== undefined)) return undefined;
  const scaleOf = (channel: Channel): number => (channel === 'a' && signature.alphaScale) || signature.scale;
  const old: Channels = Object.fromEntries(
    channels.map((channel, i) => [channel, numbers[i].value / scaleOf(channel)]),
  );
  const value = colorOf(old, signature.space);

  const write = (argument: Argument, channel: Channel, unit: number): string => {
    const scale = scaleOf(channel) * argument.divisor;
    if (scale === 255 && /^0x/i.test(argument.digits))
      return `0x${toByte(unit).toString(16).padStart(2, '0').toUpperCase()}`;
    if (scale === 255) return `${toByte(unit)}${argument.digits.includes('.') ? '.0' : ''}`;
    const needsSuffix = !/[fd]/i.test(text[argument.end]) && argument.divisor === 1;
    const digits =
      channel === 'a' && scale === 1
        ? formatAlpha(unit)
        : trimNumber(clamp(unit) * scale, 'rgbw'.includes(channel) && !signature.space ? 3 : 4);
    return digits + (needsSuffix ? (signature.suffix ?? '') : '');
  };
  const digitsFor = (color: Color): [Argument, string][] => {
    const wanted = channelsOf(color, signature.space, channels.includes('v'));
    const changes = (channel: Channel): boolean => Math.abs(wanted[channel] - (old[channel] ?? 0)) > 1e-4;
    return channels.flatMap((channel, i): [Argument, string][] =>
      changes(channel) ? [[numbers[i], write(numbers[i], channel, wanted[channel])]] : [],
    );
  };
  return value && { value, alphaFirst: channels[0] === 'a' && !numbers[0].label, digitsFor };
}

const CALLEE = /#?(\w{1,40}(?:\.\w{1,40})?)(?:\s?\(|(?=:))/y;

function readCall(
  text: string,
  start: number,
  constructors: Constructors,
): (Call & Pick<ArgumentList, 'end'>) | undefined {
  CALLEE.lastIndex = start;
  const match = CALLEE.exec(text);
  // In Objective-C the method's name is also its first label.
  const args = match && readArguments(text, match[0].endsWith('(') ? CALLEE.lastIndex : start);
  const signature = args && constructors(match[1], args);
  if (!signature) return undefined;
  const call = signature.packed
    ? packedCall(args.numbers, signature.ignoresAlpha)
    : channelCall(args.numbers, signature, text);
  return call && { ...call, end: args.end };
}

/** The color constructor that starts at `start`, if one does. */
export function constructorAt(
  text: string,
  start: number,
  constructors: Constructors,
): Expression | undefined {
  const call = readCall(text, start, constructors);
  if (!call) return undefined;
  const write = (color: Color): string =>
    call
      .digitsFor(color)
      .reduceRight(
        (written, [argument, digits]) =>
          written.slice(0, argument.start - start) + digits + written.slice(argument.end - start),
        text.slice(start, call.end),
      );
  return {
    start,
    end: call.end,
    evaluate: () => call.value,
    alphaOrder: call.alphaFirst ? 'argb' : undefined,
    notation: () => ({ write, read: (written) => readCall(`${written}]`, 0, constructors)?.value.color }),
  };
}
