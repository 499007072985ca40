// Each platform's color constructors, from its API reference.
import type { ArgumentList } from './arguments';

/** Red, green, blue, alpha; white; hue, saturation, and value (brightness) or lightness. */
export type Channel = 'r' | 'g' | 'b' | 'a' | 'w' | 'h' | 's' | 'v' | 'l';

export type Signature =
  /** One hex number, 0xAARRGGBB. */
  | { readonly packed: true; readonly ignoresAlpha?: boolean }
  | {
      readonly packed?: false;
      /** The channels of unlabeled arguments, in order. */
      readonly order: string;
      /** What a full channel is written as. */
      readonly scale: 1 | 255;
      readonly alphaScale?: 1;
      /** A CSS color space, if not sRGB. */
      readonly space?: string;
      /** What a fraction needs after it to be a float. */
      readonly suffix?: string;
    };

/** `callee` is as in `Color.fromARGB`. Undefined if the call is not a color. */
export type Constructors = (callee: string, args: ArgumentList) => Signature | undefined;

const PACKED = { packed: true } as const;

const isPacked = ({ numbers }: ArgumentList): boolean =>
  numbers.length === 1 && /^0x/i.test(numbers[0].digits);
const scaleByType = ({ numbers }: ArgumentList): 1 | 255 =>
  numbers.some(({ isFloat }) => isFloat) ? 1 : 255;

export const dart: Constructors = (callee, args) => {
  if (callee === 'Color' && isPacked(args)) return PACKED;
  if (callee === 'Color.fromARGB') return { order: 'argb', scale: 255 };
  if (callee === 'Color.fromRGBO') return { order: 'rgba', scale: 255, alphaScale: 1 };
  return callee === 'Color.from' ? { order: '', scale: 1 } : undefined;
};

/** android.graphics.Color, Compose's Color, and setters that take a color int. */
export const kotlin: Constructors = (callee, args) => {
  if (isPacked(args))
    return /^(?:Color(?:\.valueOf)?|ColorDrawable|ColorStateList\.valueOf|(?:\w+\.)?(?:set|draw)\w*Color)$/.test(
      callee,
    )
      ? PACKED
      : undefined;
  const order =
    callee === 'Color.argb' ? 'argb' : /^Color(?:\.rgb|\.valueOf)?$/.test(callee) ? 'rgba' : undefined;
  return order ? { order, scale: scaleByType(args), suffix: 'f' } : undefined;
};

/** As Kotlin, but `new Color(int)` is AWT's, which reads alpha only when told to. */
export const java: Constructors = (callee, args) =>
  callee === 'Color' && isPacked(args)
    ? { packed: true, ignoresAlpha: !args.words.includes('true') }
    : kotlin(callee, args);

/** System.Drawing, WPF, MAUI and Unity. */
export const csharp: Constructors = (callee, args) => {
  if (callee === 'Color.FromArgb')
    return isPacked(args) ? PACKED : { order: args.numbers.length === 3 ? 'rgb' : 'argb', scale: 255 };
  if (/^Color(?:\.FromRgba?|32)$/.test(callee))
    return { order: 'rgba', scale: scaleByType(args), suffix: 'f' };
  return callee === 'Color'
    ? {
        order: 'rgba',
        scale: args.numbers.some(({ value }) => value > 1) ? scaleByType(args) : 1,
        suffix: 'f',
      }
    : undefined;
};

export const qml: Constructors = (callee) =>
  /^Qt\.(?:rgb|hs[lv])a$/.test(callee) ? { order: callee.slice('Qt.'.length), scale: 1 } : undefined;

/** SwiftUI, UIKit and AppKit, in Swift and Objective-C. Their arguments are always labeled. */
export const apple: Constructors = (callee, { numbers, words }) => {
  if (!/^(?:(?:UI|NS|CG|SK)?Color(?:\.init)?|init|colorLiteral|colorWith\w+)$/.test(callee)) return undefined;
  const isP3 = words.includes('.displayP3') || /displayP3/i.test(numbers.at(0)?.label ?? '');
  return {
    order: '',
    scale: 1,
    space: isP3 ? 'display-p3' : words.includes('.sRGBLinear') ? 'srgb-linear' : undefined,
  };
};

const LABELS: [RegExp, Channel][] = [
  [/red$|^r$/i, 'r'],
  [/^g(?:reen)?$/, 'g'],
  [/^b(?:lue)?$/, 'b'],
  [/^(?:a|alpha|opacity)$/, 'a'],
  [/white$|^gray$/i, 'w'],
  [/hue$/i, 'h'],
  [/^saturation$/, 's'],
  [/^brightness$/, 'v'],
];

export function channelOfLabel(label: string): Channel | undefined {
  return LABELS.find(([pattern]) => pattern.test(label))?.[1];
}
