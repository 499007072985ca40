// `sass:math` and `sass:string`.
import { as, known, refuse } from '../../preprocessed/expect';
import { type NumberValue, inUnit, number } from '../../preprocessed/number';
import { NULL, type Value, bool, cssCall, list, string } from '../../preprocessed/value';
import { operate } from '../operators';
import type { Library } from './builtIn';

type Values = readonly (Value | undefined)[];

const plain = (value: Value | undefined): number => as('number', value).value;
const radians = (value: Value | undefined): number => inUnit(as('number', value), 'rad') ?? refuse();
const degrees = (angle: number): Value => number((angle * 180) / Math.PI, 'deg');

const keepingUnit =
  (change: (value: number) => number) =>
  ([value]: Values): Value =>
    number(change(plain(value)), as('number', value).unit);

/** Numbers that cannot be compared are left to CSS's function of the same name. */
function extreme(name: 'min' | 'max', values: Values): Value {
  const numbers = values.filter((value) => value?.type === 'number');
  const sizes = numbers.map((value) => inUnit(value, numbers[0].unit) ?? NaN);
  const index = sizes.indexOf(sizes.reduce((a, b) => Math[name](a, b), sizes[0]));
  return numbers.length === values.length && index >= 0 ? numbers[index] : cssCall(name, values.map(known));
}

export const MATH_CONSTANTS: Readonly<Record<string, NumberValue>> = {
  pi: number(Math.PI),
  e: number(Math.E),
};

export const MATH: Library = {
  'div(number1, number2)': ([a, b]) => operate('/', known(a), known(b)),
  'percentage(number)': ([value]) => number(plain(value) * 100, '%'),
  'round(number)': (values) =>
    values.length > 1
      ? refuse()
      : keepingUnit((value) => Math.sign(value) * Math.round(Math.abs(value)))(values),
  'ceil(number)': keepingUnit(Math.ceil),
  'floor(number)': keepingUnit(Math.floor),
  'abs(number)': keepingUnit(Math.abs),
  'min()': (values) => extreme('min', values),
  'max()': (values) => extreme('max', values),
  'clamp(min, number, max)': ([min, value, max]) => extreme('max', [min, extreme('min', [value, max])]),
  'pow(base, exponent)': ([base, exponent]) => number(plain(base) ** plain(exponent)),
  'sqrt(number)': ([value]) => number(Math.sqrt(plain(value))),
  'log(number, base)': ([value, base]) => number(Math.log(plain(value)) / (base ? Math.log(plain(base)) : 1)),
  'sin(number)': ([angle]) => number(Math.sin(radians(angle))),
  'cos(number)': ([angle]) => number(Math.cos(radians(angle))),
  'tan(number)': ([angle]) => number(Math.tan(radians(angle))),
  'atan2(y, x)': ([y, x]) =>
    degrees(Math.atan2(plain(y), inUnit(as('number', x), as('number', y).unit) ?? refuse())),
  'unit(number)': ([value]) => string(as('number', value).unit, true),
  'is-unitless(number)': ([value]) => bool(!as('number', value).unit),
  'compatible(number1, number2)': ([a, b]) =>
    bool(inUnit(as('number', a), as('number', b).unit) !== undefined),
};

/** Escapes are kept as written, so the characters of a string that has one are not known. */
function characters(value: Value | undefined): string {
  const { text } = as('string', value);
  return /[\\\ud800-\udfff]/.test(text) ? refuse() : text;
}

const like = (value: Value | undefined, text: string): Value => string(text, as('string', value).quoted);

export const STRING: Library = {
  'quote(string)': ([value]) => string(as('string', value).text, true),
  'unquote(string)': ([value]) => string(as('string', value).text),
  'length(string)': ([value]) => number(characters(value).length),
  'to-upper-case(string)': ([value]) =>
    like(
      value,
      characters(value).replace(/[a-z]+/g, (run) => run.toUpperCase()),
    ),
  'to-lower-case(string)': ([value]) =>
    like(
      value,
      characters(value).replace(/[A-Z]+/g, (run) => run.toLowerCase()),
    ),
  'index(string, substring)': ([value, part]) => {
    const index = characters(value).indexOf(characters(part));
    return index < 0 ? NULL : number(index + 1);
  },
  'slice(string, start-at, end-at)': ([value, from, to]) => {
    const text = characters(value);
    const position = (index: number): number => (index < 0 ? text.length + index + 1 : index);
    return like(
      value,
      text.slice(Math.max(0, position(plain(from)) - 1), Math.max(0, position(to ? plain(to) : -1))),
    );
  },
  'insert(string, insert, index)': ([value, insert, index]) => {
    const text = characters(value);
    const at = Math.max(0, plain(index) < 0 ? text.length + plain(index) + 1 : plain(index) - 1);
    return like(value, text.slice(0, at) + characters(insert) + text.slice(at));
  },
  'split(string, separator, limit)': ([value, separator, limit]) => {
    const parts = limit ? refuse() : characters(value).split(characters(separator));
    return list(
      parts.map((part) => like(value, part)),
      ',',
      true,
    );
  },
};
