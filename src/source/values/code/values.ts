// Making and reading values; the pieces that a framework's table is built from.
import { type Color, displayed } from '../../../color/color';
import type { Argument, ColorValue, NumberValue, ObjectValue, Site, StringValue, Value } from './model';

export const NULL: Value = { kind: 'constant', value: null };

export const isNull = (value: Value | undefined): boolean =>
  value?.kind === 'constant' && value.value === null;

export const colorValue = (color: Color): ColorValue => ({
  kind: 'color',
  color: displayed(color),
  precise: color,
  clipped: false,
});

export const numberValue = (value: number, isFloat = !Number.isInteger(value)): NumberValue | undefined =>
  Number.isFinite(value) ? { kind: 'number', value, isFloat } : undefined;

export const stringValue = (value: string): StringValue => ({ kind: 'string', value });

export const booleanValue = (value: boolean): Value => ({ kind: 'constant', value });

export const functionValue = (
  call: (args: readonly Argument[], site?: Site) => Value | undefined,
): ObjectValue => ({
  kind: 'object',
  call,
});

export const objectValue = (member: (name: string) => Value | undefined): ObjectValue => ({
  kind: 'object',
  member,
});

/** A record's own entry: `constructor` and the like are names that code may ask for. */
export function own<Entry>(record: Readonly<Record<string, Entry>>, name: string): Entry | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** A part of a framework. A name that is not listed is unknown, not absent. */
export const tableValue = (members: Readonly<Record<string, Value>>): ObjectValue =>
  objectValue((name) => own(members, name));

/** Plain data, such as JSON. */
export function dataValue(data: unknown): Value | undefined {
  if (typeof data === 'string') return stringValue(data);
  if (typeof data === 'number') return numberValue(data);
  if (typeof data === 'boolean') return booleanValue(data);
  if (typeof data !== 'object' || data === null) return NULL;
  return {
    kind: 'object',
    member: (name) => dataValue(own(data as Record<string, unknown>, name)),
    keys: () => Object.keys(data),
  };
}

export const asNumber = (value: Value | undefined): number | undefined =>
  value?.kind === 'number' ? value.value : undefined;

export const asString = (value: Value | undefined): string | undefined =>
  value?.kind === 'string' ? value.value : undefined;

export const asColor = (value: Value | undefined): ColorValue | undefined =>
  value?.kind === 'color' ? value : undefined;

/** The value's own member at the end of a path. NULL if anything on the way is surely absent. */
export function memberAt(value: Value | undefined, ...path: readonly string[]): Value | undefined {
  return path.reduce((outer, name) => {
    if (outer?.kind === 'object' || outer?.kind === 'color') return outer.member?.(name);
    return outer && NULL;
  }, value);
}

export function callWith(callee: Value | undefined, ...values: (Value | undefined)[]): Value | undefined {
  return callee?.kind === 'object'
    ? callee.call?.(values.map((value) => ({ value: () => value })))
    : undefined;
}

/** The argument with that label or, failing that, the unlabeled one at `position`. */
export function argumentOf(args: readonly Argument[], label: string, position = -1): Argument | undefined {
  return (
    args.find((argument) => argument.label === label) ?? args.filter((argument) => !argument.label)[position]
  );
}

/** Like spreading objects in order: the last that has a key gives it. With `isDeep`, objects within them merge too. */
export function merged(layers: readonly (Value | undefined)[], isDeep = false): ObjectValue {
  const isRecord = (value: Value | undefined): boolean => value?.kind === 'object' && !value.call;
  return {
    kind: 'object',
    member(name) {
      for (let index = layers.length - 1; index >= 0; index--) {
        const value = memberAt(layers[index], name);
        if (isNull(value)) continue;
        if (!isDeep || index === 0 || !isRecord(value)) return value;
        return merged([merged(layers.slice(0, index), true).member?.(name), value], true);
      }
      return NULL;
    },
    keys() {
      const lists = layers.map((layer) => (layer?.kind === 'object' ? layer.keys?.() : layer && []));
      return lists.every((keys) => keys !== undefined) ? [...new Set(lists.flat())] : undefined;
    },
  };
}
