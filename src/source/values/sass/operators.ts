import { type NumberValue, inUnit, isClose, number } from '../preprocessed/number';
import { type Truth, UNKNOWN, type Value, bool, equals, not, string, toCss } from '../preprocessed/value';

export function truthOf(value: Value): Truth {
  return value.type === 'unknown' ? undefined : value.type === 'bool' ? value.value : value.type !== 'null';
}

/** `1/2` becomes 0.5 when it is stored or passed on. */
export function withoutSlash(value: Value): Value {
  return value.type === 'number' && value.slash ? number(value.value, value.unit) : value;
}

const unitsOf = (unit: string): string[][] =>
  [0, 1].map((side) => unit.split('/').at(side)?.match(/[^*]+/g) ?? []);

/** Multiplies (`power` 1) or divides (-1), and cancels the units that convert to each other. */
export function product(a: NumberValue, b: NumberValue, power: 1 | -1): NumberValue {
  let value = power > 0 ? a.value * b.value : a.value / b.value;
  if (!b.unit || (!a.unit && power > 0)) return number(value, a.unit || b.unit);
  const [first, second] = [unitsOf(a.unit), power > 0 ? unitsOf(b.unit) : unitsOf(b.unit).reverse()];
  const below = [...first[1], ...second[1]];
  const above = [...first[0], ...second[0]].filter((unit) => {
    const index = below.findIndex((other) => inUnit(number(1, unit), other) !== undefined);
    if (index >= 0) value *= inUnit(number(1, unit), below.splice(index, 1)[0]) ?? 1;
    return index < 0;
  });
  // No real number has more, and a loop could double them without end.
  if (above.length + below.length > 8) return number(NaN);
  return number(value, above.join('*') + (below.length > 0 ? `/${below.join('*')}` : ''));
}

const IN_ONE_UNIT: Partial<Record<string, (a: number, b: number) => number | boolean>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '%': (a, b) => a - b * Math.floor(a / b),
  '<': (a, b) => a < b && !isClose(a, b),
  '>': (a, b) => a > b && !isClose(a, b),
  '<=': (a, b) => a < b || isClose(a, b),
  '>=': (a, b) => a > b || isClose(a, b),
};

function arithmetic(operator: string, a: NumberValue, b: NumberValue): Value {
  if (operator === '*' || operator === '/') return product(a, b, operator === '*' ? 1 : -1);
  const right = inUnit(b, a.unit);
  const result = right === undefined ? undefined : IN_ONE_UNIT[operator]?.(a.value, right);
  return typeof result === 'number' ? number(result, a.unit || b.unit) : bool(result);
}

export function operate(operator: string, a: Value, b: Value): Value {
  if (operator === '==' || operator === '!=')
    return bool(operator === '==' ? equals(a, b) : not(equals(a, b)));
  if (a.type === 'number' && b.type === 'number') return arithmetic(operator, a, b);
  const isArithmeticOnColor = [a, b].every(({ type }) => type === 'color' || type === 'number');
  const [left, right] = [a, b].map((side) => toCss(side, operator !== '+'));
  if (isArithmeticOnColor || left === undefined || right === undefined) return UNKNOWN;
  if (operator !== '+')
    return operator === '-' || operator === '/' ? string(left + operator + right) : UNKNOWN;
  return string(left + right, a.type === 'string' ? a.quoted : b.type === 'string' && b.quoted);
}

/** In `calc()`, what cannot be worked out is left for the browser. */
export function calculate(operator: string, a: Value, b: Value): Value {
  const result = a.type === 'number' && b.type === 'number' ? arithmetic(operator, a, b) : UNKNOWN;
  if (result.type === 'number') return result;
  const [left, right] = [toCss(a), toCss(b)];
  return left === undefined || right === undefined ? UNKNOWN : string(`${left} ${operator} ${right}`);
}

export function operateOn(operator: string, operand: Value): Value {
  if (operator === 'not') return bool(not(truthOf(operand)));
  if (operand.type === 'number')
    return number(operator === '-' ? -operand.value : operand.value, operand.unit);
  const text = toCss(operand);
  return string(text === undefined ? undefined : operator + text);
}
