// The expressions of Sass and Less, as plain data.
import type { Span } from '../../../span';

export type Preprocessor = 'sass' | 'less';

/** `#{...}` or `@{...}`. Its span includes the braces. */
export interface Interpolation extends Span {
  readonly kind: 'interpolation';
  readonly inner: Expression;
}

export type Template = readonly (string | Interpolation)[];

/** An argument of a call, or a parameter: `$a` is a variable, and `$a: 1` has a name. */
export interface Argument {
  readonly name?: string;
  /** What stands before the colon in CSS's form of `if()`. */
  readonly condition?: Expression;
  readonly value: Expression;
  /** Whether `...` follows. */
  readonly isRest?: boolean;
}

/** Names come without their sigil. In Sass, `_` is written as `-`, which means the same. */
export interface Reference {
  readonly name: string;
  readonly namespace?: string;
}

export interface Call extends Span, Reference {
  readonly kind: 'call';
  readonly args: readonly Argument[];
}

export interface Operation extends Span {
  readonly kind: 'binary';
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

export type Separator = ',' | ' ' | '/';

type Form =
  | { readonly kind: 'number'; readonly value: number; readonly unit: string }
  /** A keyword or a hex color. */
  | { readonly kind: 'word'; readonly text: string }
  | { readonly kind: 'string'; readonly parts: Template; readonly quoted: boolean }
  | ({ readonly kind: 'variable' } & Reference)
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'group'; readonly inner: Expression }
  | {
      readonly kind: 'list';
      readonly items: readonly Expression[];
      readonly separator?: Separator;
      readonly bracketed?: boolean;
    }
  | { readonly kind: 'map'; readonly entries: readonly (readonly [Expression, Expression])[] }
  /** Less's `@rules[key]`. */
  | { readonly kind: 'lookup'; readonly target: Expression; readonly key: string }
  /** Less's statements in braces as a value, or text that is malformed or not understood. */
  | { readonly kind: 'ruleset' | 'unknown' };

export type Expression = (Span & Form) | Call | Operation | Interpolation;

/** A parameter's name, whether or not it has a default. A Less pattern has none. */
export function parameterName({ name, value }: Argument): string | undefined {
  return name ?? (value.kind === 'variable' ? value.name : undefined);
}
