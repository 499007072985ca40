// Color constructors, by their signatures. Where the arguments are written out, the result knows how to rewrite them.
import { type Color, clamp, displayed, toByte, withAlpha } from '../../../color/color';
import { type CssColor, coordinatesIn, parseCssColor } from '../../../color/css';
import { formatAlpha, trimNumber } from '../../../color/format';
import { hexColor, toHex8 } from '../../../color/hex';
import { fromHsl, toHsl } from '../../../color/hsl';
import type { Span } from '../../../span';
import type { Code } from '../../syntax/code/model';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Argument, ColorValue, Site } from '../code/model';
import { asNumber, colorValue } from '../code/values';
import type { Written } from '../expression';

/** Red, green, blue, alpha; white; hue, saturation, and value (brightness) or lightness. */
type Channel = 'r' | 'g' | 'b' | 'a' | 'w' | 'h' | 's' | 'v' | 'l';
type Channels = Partial<Record<Channel, number>>;

export interface Signature {
  /** The channels of unlabeled arguments, in order. */
  readonly order: string;
  /** What a full channel is written as. */
  readonly scale: 1 | 255;
  readonly alphaScale?: 1;
  /** What a full turn of hue is written as, if not as `scale`. */
  readonly hueScale?: 360;
  /** A CSS color space, if not sRGB. */
  readonly space?: string;
  /** What a fraction needs after it to be a float. */
  readonly suffix?: string;
}

const LABELS: [RegExp, Channel][] = [
  [/red$/i, 'r'],
  [/^green$/, 'g'],
  [/^blue$/, 'b'],
  [/^(?:alpha|opacity)$/, 'a'],
  [/white$|^gray$/i, 'w'],
  [/hue$/i, 'h'],
  [/^saturation$/, 's'],
  [/^(?:brightness|value)$/, 'v'],
  [/^lightness$/, 'l'],
];

/** The digits of a number that is written out, without a suffix: the `51` of `51f / 255` and of `51.toInt()`. */
export interface Digits extends Span {
  readonly text: string;
  readonly divisor: number;
}

export function digitsOf(code: Code | undefined, file: SourceFile): Digits | undefined {
  if (code?.kind === 'call' && code.callee.kind === 'member' && code.entries.length === 0)
    return digitsOf(code.callee.object, file);
  if (code?.kind === 'operation') {
    const [over, under] = code.operands as (Code | undefined)[];
    const digits = code.operator === '/' && over?.kind === 'number' && digitsOf(over, file);
    return digits && under?.kind === 'number' ? { ...digits, divisor: under.value } : undefined;
  }
  const text =
    code?.kind === 'number' && /^(?:0x[\da-f_]+|[\d_.]+(?:e[-+]?\d+)?)/i.exec(file.textOf(code))?.[0];
  return text ? { start: code.start, end: code.start + text.length, text, divisor: 1 } : undefined;
}

function rewritten(file: SourceFile, whole: Span, changes: readonly [Span, string][]): string {
  return changes.reduceRight(
    (text, [{ start, end }, digits]) =>
      text.slice(0, start - whole.start) + digits + text.slice(end - whole.start),
    file.textOf(whole),
  );
}

/** 0xAARRGGBB, as signed or unsigned. Dart and Compose do read six digits as clear, a mistake worth seeing. */
export function unpacked(argb: number, ignoresAlpha = false): Color {
  const hex = (argb >>> 0).toString(16).padStart(8, '0');
  return hexColor(`#${hex.slice(2)}${ignoresAlpha ? '' : hex.slice(0, 2)}`);
}

/** The color of a packed number. `whole` is the code that it is the value of: a call around `number`, or that itself. */
export function packedColor(
  argb: number | undefined,
  written: { readonly file: SourceFile; readonly whole: Code; readonly number: Code | undefined } | undefined,
  ignoresAlpha = false,
): ColorValue | undefined {
  if (argb === undefined || !Number.isInteger(argb) || argb >= 2 ** 32 || argb < -(2 ** 31)) return undefined;
  const value = colorValue(unpacked(argb, ignoresAlpha));
  const digits = written && digitsOf(written.number, written.file);
  if (!digits || !/^0x/i.test(digits.text)) return value;
  const write = (color: Color): Written => {
    const hex = toHex8(color, 'argb').slice(ignoresAlpha ? 3 : 1);
    const text = `0x${/[a-f]/.test(digits.text) ? hex : hex.toUpperCase()}`;
    return {
      text: rewritten(written.file, written.whole, [[digits, text]]),
      color: unpacked(Number(text), ignoresAlpha),
    };
  };
  return {
    ...value,
    literal: { code: written.whole, notation: { write }, alphaOrder: ignoresAlpha ? undefined : 'argb' },
  };
}

/** A constructor whose first argument is a packed number. */
export function packedCall(
  args: readonly Argument[],
  site: Site | undefined,
  ignoresAlpha = false,
): ColorValue | undefined {
  const written = site && { file: site.context.file, whole: site.call, number: args.at(0)?.code };
  return packedColor(asNumber(args.at(0)?.value()), written, ignoresAlpha);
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
  const [r, g, b] = coordinatesIn(space, withAlpha(color, 1)) ?? [color.r, color.g, color.b];
  const { hue, saturation, lightness } = toHsl(color);
  const v = Math.max(color.r, color.g, color.b);
  const s = usesValue ? 2 * (1 - lightness / v) || 0 : saturation;
  return { r, g, b, a: color.alpha, w: g, h: hue / 360, s, v, l: lightness };
}

/** A constructor with one argument for each channel. Leave out arguments that are not channels. */
export function channelCall(
  args: readonly Argument[],
  site: Site | undefined,
  signature: Signature,
): ColorValue | undefined {
  const channels = args.map(({ label }, index) =>
    label
      ? LABELS.find(([pattern]) => pattern.test(label))?.[1]
      : (signature.order[index] as Channel | undefined),
  );
  if (!channels.every((channel) => channel !== undefined)) return undefined;
  const numbers = args.map((argument) => asNumber(argument.value()));
  if (!numbers.every((number) => number !== undefined)) return undefined;
  const scaleOf = (channel: Channel): number =>
    (channel === 'a' && signature.alphaScale) || (channel === 'h' && signature.hueScale) || signature.scale;
  const old: Channels = Object.fromEntries(
    channels.map((channel, i) => [channel, numbers[i] / scaleOf(channel)]),
  );
  const value = colorOf(old, signature.space);
  const digits = args.map(({ code }) => site && digitsOf(code, site.context.file));
  if (!value || !site || !digits.every((own) => own !== undefined))
    return value && { kind: 'color', ...value };

  const { file } = site.context;
  const digitsFor = (own: Digits, channel: Channel, unit: number): string => {
    const scale = scaleOf(channel) * own.divisor;
    if (scale === 255 && /^0x/i.test(own.text))
      return `0x${toByte(unit).toString(16).padStart(2, '0').toUpperCase()}`;
    if (scale === 255) return `${toByte(unit)}${own.text.includes('.') ? '.0' : ''}`;
    return channel === 'a' && scale === 1
      ? formatAlpha(unit)
      : trimNumber(clamp(unit) * scale, 'rgbw'.includes(channel) && !signature.space ? 3 : 4);
  };
  const write = (color: Color): Written => {
    const wanted = channelsOf(color, signature.space, channels.includes('v'));
    const reached = { ...old };
    const changes = channels.flatMap((channel, i): [Span, string][] => {
      if (Math.abs(wanted[channel] - (old[channel] ?? 0)) <= 1e-4) return [];
      const own = digits[i];
      const text = digitsFor(own, channel, wanted[channel]);
      reached[channel] = Number(text) / own.divisor / scaleOf(channel);
      const needsSuffix =
        scaleOf(channel) * own.divisor !== 255 && own.divisor === 1 && !/[fd]/i.test(file.text[own.end]);
      return [[own, text + (needsSuffix ? (signature.suffix ?? '') : '')]];
    });
    return { text: rewritten(file, site.call, changes), color: colorOf(reached, signature.space)?.color };
  };
  const alphaOrder = channels[0] === 'a' && !args[0].label ? 'argb' : undefined;
  return { kind: 'color', ...value, literal: { code: site.call, notation: { write }, alphaOrder } };
}

/** Where integers mean 0 to 255, and floats 0 to 1. */
export function scaleByType(args: readonly Argument[]): 1 | 255 {
  const isFloat = ({ value }: Argument): boolean => {
    const number = value();
    return number?.kind === 'number' && number.isFloat;
  };
  return args.some(isFloat) ? 1 : 255;
}
