// What a reader finds in a file. Reading only marks places; a color is worked out when somebody asks for it.
import type { Color } from '../color/color';
import type { CssColor } from '../color/css';
import type { AlphaOrder } from '../color/hex';
import type { Evaluation } from './evaluation';

/** UTF-16 offsets; the end is not included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** How to put another color in an expression's place. */
export interface Notation {
  write(color: Color): string;
  /** What written text means, so that a fix is checked after rounding. */
  read(text: string): Color | undefined;
  /** Replacements to prefer to `write`, such as other shades of a Tailwind color. */
  readonly presets?: readonly string[];
}

/** Text that may be a color. */
export interface Expression extends Span {
  /** Undefined if it is no color after all. */
  evaluate(evaluation: Evaluation): CssColor | undefined;
  /** Given the expression's present color. */
  notation(current: Color): Notation;
  /** Set where the text holds alpha digits, whose place is a matter of platform. */
  readonly alphaOrder?: AlphaOrder;
  /** Whether the value comes from elsewhere, as a variable's does. */
  readonly indirect?: boolean;
  /** An assumption that the user should know of. */
  readonly remark?: string;
  /** Whether it is only an argument of something larger, and so not what its declaration paints. */
  readonly nested?: boolean;
}

/** A stretch of text that may hold colors: a declaration's value, a string, an attribute. */
export interface Slot extends Span {
  /** Outermost first. */
  expressions(): Expression[];
  readonly block?: Block;
}

/** A property that bears on contrast, under its CSS name whatever the language. */
export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly important?: boolean;
  /** Absent if the value is not written out, as with `color: theme.ink`. */
  readonly slot?: Slot;
}

/** Stands as a property for `@include`, `@extend` and the like, which may set anything. */
export const MIXIN_CALL = '@mixin';

/** What the subject of a block is to that of its parent. */
export type Relation = 'same' | 'inside' | 'decoration' | 'unrelated';

/** Declarations that style one thing. */
export interface Block {
  /** For the user: "rule", "style attribute", "view". */
  readonly kind: string;
  /** The selector, at-rule or variant, if there is one. */
  readonly header: string;
  readonly start: number;
  end: number;
  readonly parent?: Block;
  readonly relation: Relation;
  readonly declarations: Declaration[];
}

export function createBlock(
  kind: string,
  span: Span,
  details: Partial<Pick<Block, 'header' | 'parent' | 'relation'>> = {},
): Block {
  const { header = '', parent, relation = 'unrelated' } = details;
  return { kind, header, start: span.start, end: span.end, parent, relation, declarations: [] };
}

export interface Assignment {
  /** With its sigil: `--brand`, `$brand`, `@brand`, `@color/brand`. */
  readonly name: string;
  /** Empty for a parameter or loop variable, whose value is not known. */
  readonly value: string;
  readonly offset: number;
  /** Absent at the top level of a file. */
  readonly block?: Block;
}

/** What readers fill in. One reader calls another for embedded code, with the same outline. */
export interface Outline {
  readonly text: string;
  readonly path: string;
  /** The user's choice for this language, which overrides the platform's. */
  readonly alphaOrder?: AlphaOrder;
  readonly slots: Slot[];
  readonly assignments: Assignment[];
  /** Reads a span in another language, named by VS Code's id or by a file extension. */
  embed(language: string, span: Span): void;
}

/** One language family. It must accept any text, in time proportional to its length. */
export type Reader = (outline: Outline, span: Span) => void;

/** Blocks nested deeper than this are read as part of the deepest one. */
export const MAX_NESTING = 64;
