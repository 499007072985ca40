import type { Span } from '../../../model';

/** A number passed to a color constructor. The span is its digits: the `51` of `green: 51 / 255.0`. */
export interface Argument extends Span {
  readonly label?: string;
  /** After any division. */
  readonly value: number;
  readonly divisor: number;
  readonly digits: string;
  readonly isFloat: boolean;
}

export interface ArgumentList {
  readonly numbers: readonly Argument[];
  /** Such as `.displayP3` or `true`. */
  readonly words: readonly string[];
  /** Past the last argument, and past the closing parenthesis if there is one. */
  readonly end: number;
}

const NUMBER = String.raw`0x[\da-f_]{1,12}|\d{1,10}(?:\.\d{1,20})?|\.\d{1,20}`;
const SPACE = String.raw`\s{0,80}`;
const ARGUMENT = new RegExp(
  String.raw`${SPACE}(?:(\w{1,30})${SPACE}[:=]${SPACE})?(?:(${NUMBER})([fdul]{0,2})(?:\.to(?:Int|Long)\(\))?(?:${SPACE}/${SPACE}(${NUMBER})[fd]?)?|(\.\w{1,30}|true|false))(?![\w.])(?:${SPACE},)?`,
  'diy',
);
const CLOSING = /\s{0,80}[)\]]/y;
const MAX_ARGUMENTS = 5;

const numberOf = (digits: string): number => Number(digits.replaceAll('_', ''));

/** Reads from just after the opening parenthesis. Undefined unless every argument is written out. */
export function readArguments(text: string, start: number): ArgumentList | undefined {
  const numbers: Argument[] = [];
  const words: string[] = [];
  for (let at = start; numbers.length + words.length <= MAX_ARGUMENTS; at = ARGUMENT.lastIndex) {
    CLOSING.lastIndex = ARGUMENT.lastIndex = at;
    const closing = CLOSING.exec(text)?.[0];
    if (closing) return { numbers, words, end: closing.endsWith(')') ? at + closing.length : at };
    const match = ARGUMENT.exec(text);
    if (!match) return undefined;
    const [, label, digits, suffix, under, word] = match as (string | undefined)[];
    const [from, to] = match.indices?.[2] ?? [];
    if (word) words.push(word);
    else if (digits && from !== undefined && to !== undefined) {
      const divisor = under ? numberOf(under) : 1;
      const isFloat = digits.includes('.') || /[fd]/i.test(suffix ?? '') || under !== undefined;
      numbers.push({
        start: from,
        end: to,
        label,
        value: numberOf(digits) / divisor,
        divisor,
        digits,
        isFloat,
      });
    }
  }
  return undefined;
}
