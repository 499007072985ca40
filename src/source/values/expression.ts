import type { Color } from '../../color/color';
import type { CssColor } from '../../color/css';
import type { AlphaOrder } from '../../color/hex';
import type { Span } from '../../span';
import type { Evaluation } from './evaluation';

/** Text for an expression's place, and what it means after rounding. */
export interface Written {
  readonly text: string;
  readonly color: Color | undefined;
}

/** How to put another color in an expression's place. */
export interface Notation {
  write(color: Color): Written;
  /** Replacements to prefer to `write`, such as other shades of a Tailwind color. */
  presets?(): Written[];
}

/** A notation that reads back what it writes. */
export function notationOf(
  write: (color: Color) => string,
  read: (text: string) => Color | undefined,
): Notation {
  return {
    write(color) {
      const text = write(color);
      return { text, color: read(text) };
    },
  };
}

/** What an expression comes to in one variant. */
export interface Resolved extends CssColor {
  /** Absent where no color can be written in its place. */
  readonly notation?: Notation;
  /** Set where the text holds alpha digits, whose place is a matter of platform. */
  readonly alphaOrder?: AlphaOrder;
}

/** Text that may be a color. */
export interface Expression extends Span {
  /** Undefined if it is no color after all, or one that cannot be known. */
  evaluate(evaluation: Evaluation): Resolved | undefined;
  /** Whether the value comes from elsewhere, as a variable's does. */
  readonly indirect?: boolean;
  /** Whether it is only a part of something larger, and so not what its declaration paints. */
  readonly nested?: boolean;
  /** A part to show if the whole has no value: `red` in `red.withOpacity(unknown)`. */
  readonly part?: Expression;
}
