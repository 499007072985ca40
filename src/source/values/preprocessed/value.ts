// The values of Sass and Less.
import type { Separator } from '../../syntax/preprocessed/expression';
import { type ColorValue, colorText, sameColor } from './color';
import { type NumberValue, inUnit, isClose, numberText } from './number';

export interface StringValue {
  readonly type: 'string';
  readonly text: string;
  readonly quoted: boolean;
}

export interface ListValue {
  readonly type: 'list';
  readonly items: readonly Value[];
  /** Undecided in a list of fewer than two items. */
  readonly separator?: Separator;
  readonly bracketed?: boolean;
  /** The named arguments that a rest parameter took. */
  readonly keywords?: ReadonlyMap<string, Value>;
  readonly size: number;
}

export type Entry = readonly [Value, Value];

export interface MapValue {
  readonly type: 'map';
  /** By `keyOf` their keys. */
  readonly entries: ReadonlyMap<string, Entry>;
  readonly size: number;
}

/** A function, a mixin or a detached ruleset. Only its interpreter knows what `target` is. */
export interface CallableValue {
  readonly type: 'function' | 'mixin';
  readonly target: object;
}

/** `unknown` is what cannot be worked out, and what the compiler would refuse. */
export type Value =
  | { readonly type: 'unknown' }
  | { readonly type: 'null' }
  | { readonly type: 'bool'; readonly value: boolean }
  | NumberValue
  | StringValue
  | ColorValue
  | ListValue
  | MapValue
  | CallableValue;

export const UNKNOWN: Value = { type: 'unknown' };
export const NULL: Value = { type: 'null' };
const TRUE: Value = { type: 'bool', value: true };
const FALSE: Value = { type: 'bool', value: false };

/** In characters and items, nested ones included. It stops values that double at each step. */
const MAX_SIZE = 200_000;

/** True, false, or not known. */
export type Truth = boolean | undefined;

export function bool(truth: Truth): Value {
  return truth === undefined ? UNKNOWN : truth ? TRUE : FALSE;
}

export function string(text: string | undefined, quoted = false): Value {
  return text === undefined || text.length > MAX_SIZE ? UNKNOWN : { type: 'string', text, quoted };
}

export function sizeOf(value: Value): number {
  return value.type === 'string' ? value.text.length + 1 : 'size' in value ? value.size : 1;
}

/** Nesting adds a share of what it wraps, so that no value is too deep to recurse on. */
function sizeOfAll(values: Iterable<Value>): number {
  let [total, largest] = [0, 0];
  for (const value of values) {
    total += sizeOf(value);
    largest = Math.max(largest, sizeOf(value));
  }
  return total + 1 + Math.ceil(largest / 32);
}

export function list(items: readonly Value[], separator?: Separator, bracketed?: boolean): Value {
  const size = sizeOfAll(items);
  return size > MAX_SIZE ? UNKNOWN : { type: 'list', items, separator, bracketed, size };
}

/** A later entry replaces an earlier one with the same key, in its place. */
export function map(pairs: Iterable<Entry>): Value {
  const entries = new Map<string, Entry>();
  const values: Value[] = [];
  for (const entry of pairs) {
    const key = keyOf(entry[0]);
    if (key === undefined) return UNKNOWN;
    entries.set(key, entry);
  }
  for (const [key, value] of entries.values()) values.push(key, value);
  const size = sizeOfAll(values);
  return size > MAX_SIZE ? UNKNOWN : { type: 'map', entries, size };
}

/** The same for keys that are equal. */
export function keyOf(value: Value): string | undefined {
  if (value.type === 'string') return value.text;
  const text = value.type === 'color' ? colorText({ ...value, text: undefined }) : toCss(value, false);
  return text === undefined ? undefined : `\0${value.type} ${text}`;
}

/** Any value counts as a list. */
export function itemsOf(value: Value): readonly Value[] {
  if (value.type === 'map') return Array.from(value.entries.values(), (entry) => list(entry, ' '));
  return value.type === 'list' ? value.items : [value];
}

/** Whether `test` holds for all: false as soon as it fails for one, whatever is unknown of the others. */
export function holdsForAll<Item>(items: Iterable<Item>, test: (item: Item, index: number) => Truth): Truth {
  let [result, index]: [Truth, number] = [true, 0];
  for (const item of items) {
    const truth = test(item, index++);
    if (truth === false) return false;
    result &&= truth;
  }
  return result;
}

export const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

/** By Sass's rules. */
export function equals(a: Value, b: Value): Truth {
  if (a.type === 'unknown' || b.type === 'unknown') return undefined;
  if (a.type === 'number' && b.type === 'number')
    return !a.unit === !b.unit && isClose(a.value, inUnit(b, a.unit) ?? NaN);
  if (a.type === 'string' && b.type === 'string') return a.text === b.text;
  if (a.type === 'color' && b.type === 'color') return sameColor(a, b);
  if (a.type === 'list' && b.type === 'list') {
    const isAlike =
      a.items.length === b.items.length && a.separator === b.separator && !a.bracketed === !b.bracketed;
    return isAlike && holdsForAll(a.items, (item, index) => equals(item, b.items[index]));
  }
  if (a.type === 'map' && b.type === 'map') {
    const isInBoth = ([key, [, value]]: [string, Entry]): Truth => {
      const other = b.entries.get(key);
      return other !== undefined && equals(value, other[1]);
    };
    return a.entries.size === b.entries.size && holdsForAll(a.entries, isInBoth);
  }
  if ('size' in a && 'size' in b) return itemsOf(a).length + itemsOf(b).length === 0;
  return 'target' in a && 'target' in b ? a.target === b.target : a === b;
}

/** Undefined if any part is unknown, or has no form in CSS. Interpolation drops the quotes. */
export function toCss(value: Value, keepsQuotes = true): string | undefined {
  switch (value.type) {
    case 'null':
      return '';
    case 'bool':
      return String(value.value);
    case 'number':
      return value.slash
        ? value.slash.map((part) => toCss(part)).join('/')
        : numberText(value.value) + value.unit;
    case 'string':
      return value.quoted && keepsQuotes ? `"${value.text}"` : value.text;
    case 'color':
      return colorText(value);
    case 'list': {
      const parts = value.items.map((item) => toCss(item, keepsQuotes));
      if (parts.includes(undefined)) return undefined;
      const text = parts.filter(Boolean).join({ ',': ', ', '/': ' / ', ' ': ' ' }[value.separator ?? ' ']);
      return value.bracketed ? `[${text}]` : text;
    }
    default:
      return undefined;
  }
}

/** A call that is left for the browser. */
export function cssCall(name: string, args: readonly Value[]): Value {
  const parts = args.map((arg) => toCss(arg));
  return parts.includes(undefined) ? UNKNOWN : string(`${name}(${parts.join(', ')})`);
}
