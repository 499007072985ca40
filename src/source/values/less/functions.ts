// Less's built-in functions.
import { isCssFunction } from '../preprocessed/cssFunctions';
import { as, known, refuse, unlessRefused } from '../preprocessed/expect';
import { inUnit, number } from '../preprocessed/number';
import { UNKNOWN, type Value, cssCall, itemsOf, list, string, toCss } from '../preprocessed/value';
import { COLOR_FUNCTIONS, type Functions } from './colors';
import { keyword } from './operators';

const MAX_RANGE = 5000;

const plain = (value: Value | undefined): number => as('number', value).value;
const text = (value: Value | undefined): string => toCss(known(value), false) ?? refuse();

const keepingUnit =
  (change: (value: number) => number): Functions[string] =>
  (value) =>
    number(change(plain(value)), as('number', value).unit);

const test =
  (holds: (value: Value) => boolean): Functions[string] =>
  (value) =>
    keyword(holds(known(value)));

const hasUnit = (unit: string): Functions[string] =>
  test((value) => value.type === 'number' && value.unit === unit);

const extreme =
  (sign: 1 | -1): Functions[string] =>
  (...values) =>
    values
      .map((value) => as('number', value))
      .reduce(
        (best, next) => (sign * ((inUnit(next, best.unit) ?? refuse()) - best.value) > 0 ? next : best),
        as('number', values[0]),
      );

const FUNCTIONS: Functions = {
  ...COLOR_FUNCTIONS,
  ceil: keepingUnit(Math.ceil),
  floor: keepingUnit(Math.floor),
  abs: keepingUnit(Math.abs),
  sqrt: keepingUnit(Math.sqrt),
  round: (value, places) =>
    keepingUnit((x) => Number(x.toFixed(Math.min(20, Math.abs(places ? plain(places) : 0)))))(value),
  pow: (base, exponent) => keepingUnit((x) => x ** plain(exponent))(base),
  mod: (value, divisor) => keepingUnit((x) => x % plain(divisor))(value),
  min: extreme(-1),
  max: extreme(1),
  percentage: (value) => number(plain(value) * 100, '%'),
  unit: (value, unit) => number(plain(value), unit ? text(unit) : ''),
  e: (value) => string(text(value)),
  length: (all) => number(itemsOf(known(all)).length),
  extract: (all, index) => itemsOf(known(all))[plain(index) - 1] ?? UNKNOWN,
  range: (...args) => {
    const [from, to, step] = args.length === 1 ? [number(1), args[0]] : args;
    const stride = step ? plain(step) : 1;
    const length = Math.floor((plain(to) - plain(from)) / stride) + 1;
    const item = (_: unknown, index: number): Value =>
      number(plain(from) + index * stride, as('number', to).unit);
    return length <= MAX_RANGE ? list(Array.from({ length }, item), ' ') : UNKNOWN;
  },
  iscolor: test(({ type }) => type === 'color'),
  isnumber: test(({ type }) => type === 'number'),
  isruleset: test(({ type }) => type === 'mixin'),
  isstring: test((value) => value.type === 'string' && value.quoted),
  iskeyword: test((value) => value.type === 'string' && !value.quoted && /^[-\w]+$/.test(value.text)),
  ispixel: hasUnit('px'),
  ispercentage: hasUnit('%'),
  isem: hasUnit('em'),
  isunit: (value, unit) => hasUnit(text(unit))(value),
};

/** A function that neither Less nor CSS has may be a plugin's. */
export function callFunction(name: string, args: readonly Value[]): Value {
  const key = name.toLowerCase();
  if (Object.hasOwn(FUNCTIONS, key)) return unlessRefused(() => FUNCTIONS[key](...args));
  return isCssFunction(name) ? cssCall(name, args) : UNKNOWN;
}
