// `sass:list` and `sass:map`.
import type { Separator } from '../../../syntax/preprocessed/expression';
import { as, known, refuse } from '../../preprocessed/expect';
import { number } from '../../preprocessed/number';
import {
  type Entry,
  type MapValue,
  NULL,
  UNKNOWN,
  type Value,
  bool,
  equals,
  itemsOf,
  keyOf,
  list,
  map,
  string,
} from '../../preprocessed/value';
import { truthOf } from '../operators';
import type { Library } from './builtIn';

type Values = readonly (Value | undefined)[];

const SEPARATORS: Partial<Record<string, Separator>> = { comma: ',', space: ' ', slash: '/' };

const items = (value: Value | undefined): readonly Value[] => itemsOf(known(value));
const isBracketed = (value: Value | undefined): boolean => value?.type === 'list' && !!value.bracketed;

function separatorOf(value: Value | undefined): Separator | undefined {
  return value?.type === 'list'
    ? value.separator
    : value?.type === 'map' && value.entries.size > 0
      ? ','
      : undefined;
}

function chosenSeparator(choice: Value | undefined, ...lists: Values): Separator {
  return (choice && SEPARATORS[as('string', choice).text]) ?? lists.map(separatorOf).find(Boolean) ?? ' ';
}

function indexIn(all: readonly Value[], position: Value | undefined): number {
  const { value } = as('number', position);
  const index = Math.round(value < 0 ? all.length + value : value - 1);
  return index in all ? index : refuse();
}

export const LIST: Library = {
  'length(list)': ([all]) => number(all?.type === 'map' ? all.entries.size : items(all).length),
  'nth(list, n)': ([all, n]) => items(all)[indexIn(items(all), n)],
  'set-nth(list, n, value)': ([all, n, value]) =>
    list(items(all).with(indexIn(items(all), n), value ?? refuse()), separatorOf(all), isBracketed(all)),
  'append(list, val, separator)': ([all, value, separator]) =>
    list([...items(all), value ?? refuse()], chosenSeparator(separator, all), isBracketed(all)),
  'join(list1, list2, separator, bracketed)': ([first, second, separator, bracketed]) =>
    list(
      [...items(first), ...items(second)],
      chosenSeparator(separator, first, second),
      !bracketed || keyOf(bracketed) === 'auto' ? isBracketed(first) : truthOf(known(bracketed)),
    ),
  'index(list, value)': ([all, value]) => {
    const index = items(all).findIndex((item) => equals(item, known(value)) ?? refuse());
    return index < 0 ? NULL : number(index + 1);
  },
  'zip()': (lists) => {
    const columns = lists.map(items);
    const rows = (columns.at(0) ?? []).filter((_, row) => columns.every((column) => row in column));
    return list(
      rows.map((_, row) =>
        list(
          columns.map((column) => column[row]),
          ' ',
        ),
      ),
      ',',
    );
  },
  'separator(list)': ([all]) =>
    string({ ',': 'comma', ' ': 'space', '/': 'slash' }[separatorOf(known(all)) ?? ' ']),
  'is-bracketed(list)': ([all]) => bool(isBracketed(known(all))),
  'slash()': (values) => list(values.map(known), '/'),
};

const isMap = (value: Value | undefined): boolean =>
  value?.type === 'map' || (value?.type === 'list' && value.items.length === 0);

function entries(value: Value | undefined): MapValue['entries'] {
  return value?.type === 'map' ? value.entries : isMap(value) ? new Map() : refuse();
}

const key = (value: Value | undefined): string => keyOf(known(value)) ?? refuse();

function valueAt(root: Value | undefined, path: Values): Value | undefined {
  let value = isMap(root) ? root : refuse();
  for (const step of path)
    value = value && isMap(known(value)) ? entries(value).get(key(step))?.[1] : undefined;
  return value;
}

/** Replaces what is at the end of `path`, making maps on the way. */
function updated(root: Value | undefined, path: Values, change: (old: Value | undefined) => Value): Value {
  if (path.length === 0) return change(root);
  const own = root && isMap(known(root)) ? entries(root) : new Map<string, Entry>();
  const inner = updated(own.get(key(path[0]))?.[1], path.slice(1), change);
  return map([...own.values(), [known(path[0]), inner]]);
}

function deepMerge(first: Value | undefined, second: Value | undefined): Value {
  const merged = Array.from(entries(second), ([id, [name, value]]): Entry => {
    const old = entries(first).get(id)?.[1];
    if (!isMap(value)) return [name, value];
    return [name, old?.type === 'unknown' ? UNKNOWN : isMap(old) ? deepMerge(old, value) : value];
  });
  return map([...entries(first).values(), ...merged]);
}

function without(all: Value | undefined, keys: Values): Value {
  const removed = keys.map(key);
  return map(Array.from(entries(all)).flatMap(([id, entry]) => (removed.includes(id) ? [] : [entry])));
}

export const MAP: Library = {
  'get(map, key)': ([all, ...path]) => valueAt(all, path) ?? NULL,
  'has-key(map, key)': ([all, ...path]) => bool(valueAt(all, path) !== undefined),
  'keys(map)': ([all]) =>
    list(
      Array.from(entries(all).values(), ([name]) => name),
      ',',
    ),
  'values(map)': ([all]) =>
    list(
      Array.from(entries(all).values(), ([, value]) => value),
      ',',
    ),
  'set(map, key, value)': ([all, ...path]) =>
    updated(known(all), path.slice(0, -1), () => path.at(-1) ?? refuse()),
  'merge(map1, map2)': ([all, ...path]) =>
    updated(known(all), path.slice(0, -1), (old) =>
      map([...(old && isMap(known(old)) ? entries(old).values() : []), ...entries(path.at(-1)).values()]),
    ),
  'deep-merge(map1, map2)': ([first, second]) => deepMerge(first, second),
  'remove(map, key)': ([all, ...keys]) => without(all, keys),
  'deep-remove(map, key)': ([all, ...path]) =>
    valueAt(all, path)
      ? updated(all, path.slice(0, -1), (inner) => without(inner, path.slice(-1)))
      : known(all),
};
