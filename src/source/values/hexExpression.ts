import type { Color } from '../../color/color';
import { type AlphaOrder, parseHex, toHex, toHex8 } from '../../color/hex';
import { type Expression, type Notation, notationOf } from './expression';

/** Keeps the letter case, written-out alpha and, where it can, the short form of `original`. */
export function hexNotation(original: string, order: AlphaOrder): Notation {
  const write = (color: Color): string => {
    const long = /^#(?:.{4}|.{8})$/.test(original) ? toHex8(color, order) : toHex(color, order);
    const short = original.length <= 5 && /^#(?:(.)\1)+$/.test(long) ? long.replace(/(\w)\1/g, '$1') : long;
    return /^#[^a-f]*[A-F][^a-f]*$/.test(original) ? short.toUpperCase() : short;
  };
  return notationOf(write, (text) => parseHex(text, order));
}

/** Undefined if `text` is not a hex color. */
export function hexExpression(text: string, start: number, order: AlphaOrder): Expression | undefined {
  const color = parseHex(text, order);
  return (
    color && {
      start,
      end: start + text.length,
      evaluate: () => ({
        color,
        clipped: false,
        notation: hexNotation(text, order),
        alphaOrder: text.length === 5 || text.length === 9 ? order : undefined,
      }),
    }
  );
}
