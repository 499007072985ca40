import { toBytes } from '../../../color/color';
import type { Operation } from '../../syntax/code/model';
import type { Context, Value } from './model';
import { truthOf } from './choices';
import { NULL, booleanValue, isNull, numberValue, own, stringValue } from './values';

/** No color needs a longer string, and this stops one that doubles at each step. */
const MAX_STRING_LENGTH = 2000;

/** Bits are read without a sign, as a packed color's are. */
const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '~/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
  '&': (a, b) => (a & b) >>> 0,
  '|': (a, b) => (a | b) >>> 0,
  '<<': (a, b) => (a << b) >>> 0,
  '>>': (a, b) => a >>> b,
  '>>>': (a, b) => a >>> b,
};

const COMPARISONS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** What a value adds to a string. A color is in CSS, as JavaScript's color functions give it. */
export function textOf(value: Value | undefined): string | undefined {
  if (value?.kind === 'color')
    return `rgba(${toBytes(value.color).slice(0, 3).join(', ')}, ${value.color.alpha})`;
  if (value?.kind === 'object') return value.value;
  return value?.kind === 'string' || value?.kind === 'number' ? `${value.value}` : undefined;
}

export function joined(parts: readonly (string | undefined)[]): Value | undefined {
  const text = parts.includes(undefined) ? undefined : parts.join('');
  return text !== undefined && text.length <= MAX_STRING_LENGTH ? stringValue(text) : undefined;
}

function areEqual(left: Value, right: Value): boolean | undefined {
  if (isNull(left) || isNull(right)) return isNull(left) && isNull(right);
  return 'value' in left && 'value' in right ? left.value === right.value : undefined;
}

function binary(operator: string, left: Value, right: Value, { platform }: Context): Value | undefined {
  if (operator === '==' || operator === '!=') {
    const isEqual = areEqual(left, right);
    return isEqual === undefined ? undefined : booleanValue(isEqual === (operator === '=='));
  }
  if (left.kind !== 'number' || right.kind !== 'number')
    return operator === '+' && (left.kind === 'string' || right.kind === 'string')
      ? joined([textOf(left), textOf(right)])
      : undefined;
  const compare = own(COMPARISONS, operator);
  if (compare) return booleanValue(compare(left.value, right.value));
  const isFloat = left.isFloat || right.isFloat || (operator === '/' && !platform.dividesIntegers);
  const result = own(ARITHMETIC, operator)?.(left.value, right.value) ?? NaN;
  return numberValue(isFloat ? result : Math.trunc(result), isFloat);
}

export function operate(code: Operation, context: Context): Value | undefined {
  const { operator, operands } = code;
  if (operands.length === 0) return undefined;
  const left = context.evaluate(operands[0]);
  if (operands.length === 1) {
    if (operator === '-' && left?.kind === 'number') return numberValue(-left.value, left.isFloat);
    const truth = operator === '!' ? truthOf(left) : undefined;
    return truth === undefined ? undefined : booleanValue(!truth);
  }
  if (operator === '??' || operator === '||' || operator === '&&') {
    let value = left;
    for (const next of operands.slice(1)) {
      if (context.evaluation.isFirstRun) value ??= NULL;
      const isFinal = operator === '??' ? !isNull(value) : truthOf(value) === (operator === '||');
      if (!value || isFinal) break;
      value = context.evaluate(next);
    }
    return value;
  }
  const right = left && context.evaluate(operands[1]);
  return left && right && binary(operator, left, right, context);
}
