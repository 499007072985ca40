import { type Color, clamp, toByte, withAlpha } from '../../../color/color';
import { formatAlpha } from '../../../color/format';
import type { Argument, ColorValue, Site } from '../code/model';
import { asNumber } from '../code/values';
import type { Written } from '../expression';
import { digitsOf } from './constructors';

export interface OpacityMethod {
  /** What full opacity is written as. */
  readonly scale: 1 | 255;
  /** SwiftUI's multiplies the alpha; the others replace it. */
  readonly multiplies?: boolean;
}

/** The result of `.withOpacity(amount)` and the like. It can be rewritten if the receiver and the amount can. */
export function withOpacity(
  receiver: ColorValue,
  amount: Argument | undefined,
  site: Site | undefined,
  { scale, multiplies }: OpacityMethod,
): ColorValue | undefined {
  const number = asNumber(amount?.value());
  if (number === undefined) return undefined;
  const { color, clipped, definition, literal } = receiver;
  const alpha = clamp(number / scale) * (multiplies ? color.alpha : 1);
  const value: ColorValue = { kind: 'color', color: withAlpha(color, alpha), clipped, definition };
  const digits = site && digitsOf(amount?.code, site.context.file);
  const callee = site?.call.callee;
  if (
    !literal ||
    digits?.divisor !== 1 ||
    !site ||
    callee?.kind !== 'member' ||
    callee.object !== literal.code
  )
    return value;

  const { text } = site.context.file;
  const write = (wanted: Color): Written => {
    const opaque = literal.notation.write(withAlpha(wanted, 1));
    const written = scale === 255 ? `${toByte(wanted.alpha)}` : formatAlpha(wanted.alpha);
    const parts = [
      text.slice(site.call.start, literal.code.start),
      opaque.text,
      text.slice(literal.code.end, digits.start),
    ];
    return {
      text: [...parts, written, text.slice(digits.end, site.call.end)].join(''),
      color: opaque.color && withAlpha(opaque.color, Number(written) / scale),
    };
  };
  return { ...value, literal: { ...literal, code: site.call, notation: { write } } };
}
