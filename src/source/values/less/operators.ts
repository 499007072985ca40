import { type ColorValue, color, sameColor } from '../preprocessed/color';
import { inUnit, number } from '../preprocessed/number';
import { type Truth, UNKNOWN, type Value, string, toCss } from '../preprocessed/value';

export const keyword = (truth: Truth): Value => string(truth?.toString());

/** Only the keyword `true` is true. */
export function truthOf(value: Value): Truth {
  return value.type === 'unknown'
    ? undefined
    : value.type === 'string' && !value.quoted && value.text === 'true';
}

const ARITHMETIC: Partial<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  './': (a, b) => a / b,
};

/** The signs of a difference for which each comparison holds. */
const COMPARISONS: Partial<Record<string, readonly number[]>> = {
  '=': [0],
  '<': [-1],
  '>': [1],
  '<=': [-1, 0],
  '=<': [-1, 0],
  '>=': [0, 1],
  '=>': [0, 1],
};

/** NaN if they differ and have no order. */
function difference(a: Value, b: Value): number | undefined {
  if (a.type === 'number' && b.type === 'number') return a.value - (inUnit(b, a.unit) ?? NaN);
  if (a.type === 'color' && b.type === 'color') return sameColor(a, b) ? 0 : NaN;
  const [left, right] = [toCss(a), toCss(b)];
  return left === undefined || right === undefined ? undefined : left === right ? 0 : NaN;
}

export function compare(operator: string, a: Value, b: Value): Truth {
  const gap = difference(a, b);
  return gap === undefined ? undefined : COMPARISONS[operator]?.includes(Math.sign(gap));
}

/** A number next to a color stands for a gray. */
function asColor(value: Value): ColorValue | undefined {
  if (value.type === 'number') return color('rgb', [value.value, value.value, value.value], 1);
  return value.type === 'color' ? value : undefined;
}

export function operate(operator: string, a: Value, b: Value): Value {
  const apply = ARITHMETIC[operator];
  if (!apply) return keyword(compare(operator, a, b));
  if (a.type === 'number' && b.type === 'number') {
    const isSum = operator === '+' || operator === '-';
    return number(apply(a.value, (isSum ? inUnit(b, a.unit) : undefined) ?? b.value), a.unit || b.unit);
  }
  const [first, second] = [asColor(a), asColor(b)];
  if (!first || !second) return UNKNOWN;
  const channels = first.channels.map((channel, index) => apply(channel, second.channels[index]));
  return channels.every(Number.isFinite)
    ? color('rgb', channels, first.alpha * (1 - second.alpha) + second.alpha)
    : UNKNOWN;
}
