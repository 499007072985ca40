import { clamp, toByte, withAlpha } from '../../../../color/color';
import { formatAlpha } from '../../../../color/format';
import type { Expression } from '../../../model';

/** Flutter, Compose, SwiftUI and UIKit: the call up to its number, the number, and the rest. */
const MODIFIER =
  /(\s{0,80}\.(?:withOpacity|withAlpha|withValues|copy|opacity|withAlphaComponent)\((?:alpha\s?[:=]\s?)?)(\d{0,3}\.?\d{1,10})(f?\))/y;

function modifierAt(
  text: string,
  offset: number,
): { parts: string[]; amount: number; isByte: boolean } | undefined {
  MODIFIER.lastIndex = offset;
  const parts = MODIFIER.exec(text)?.slice(1);
  const isByte = parts?.[0].includes('withAlpha(') ?? false;
  return parts && { parts, isByte, amount: clamp(Number(parts[1]) / (isByte ? 255 : 1)) };
}

/** A constructor together with the `.withOpacity(0.5)` or the like that follows it, if one does. */
export function withOpacityModifier(text: string, inner: Expression): Expression | undefined {
  const modifier = modifierAt(text, inner.end);
  if (!modifier) return undefined;
  const { parts, amount, isByte } = modifier;
  return {
    ...inner,
    end: inner.end + parts.join('').length,
    evaluate(evaluation) {
      const value = inner.evaluate(evaluation);
      // SwiftUI's multiplies the alpha; the others replace it.
      return (
        value && {
          color: withAlpha(value.color, amount * (parts[0].includes('.opacity') ? value.color.alpha : 1)),
          clipped: value.clipped,
        }
      );
    },
    notation(current) {
      const notation = inner.notation(current);
      return {
        write: (color) =>
          notation.write(withAlpha(color, 1)) +
          parts[0] +
          (isByte ? toByte(color.alpha) : formatAlpha(color.alpha)) +
          parts[2],
        read(written) {
          const color = notation.read(written);
          return (
            color &&
            withAlpha(color, modifierAt(written, written.lastIndexOf(parts[0]))?.amount ?? color.alpha)
          );
        },
      };
    },
  };
}
