// The part of the language's own library that themes are built with.
import type { Argument, ObjectValue, Value } from '../code/model';
import { joined, textOf } from '../code/operations';
import {
  NULL,
  asNumber,
  asString,
  callWith,
  functionValue,
  memberAt,
  merged,
  numberValue,
  own,
  stringValue,
  tableValue,
} from '../code/values';

const valuesOf = (args: readonly Argument[]): (Value | undefined)[] => args.map(({ value }) => value());

export const firstArgument = functionValue(([first]) => first?.value());

function listOf(items: readonly (() => Value | undefined)[]): ObjectValue {
  return {
    kind: 'object',
    type: 'List',
    member: (name) => (/^\d+$/.test(name) ? items.at(Number(name))?.() : undefined),
    keys: () => items.map((_, index) => `${index}`),
  };
}

const keysOf = (value: Value | undefined): readonly string[] | undefined =>
  value?.kind === 'object' ? value.keys?.() : undefined;

const listing = (itemOf: (object: Value | undefined, key: string) => Value | undefined): Value =>
  functionValue(([first]) => {
    const keys = keysOf(first?.value());
    return keys && listOf(keys.map((key) => () => itemOf(first.value(), key)));
  });

function fromEntries(pairs: Value | undefined): Value | undefined {
  const byKey = new Map(keysOf(pairs)?.map((at) => [textOf(memberAt(pairs, at, '0')), at]));
  if (!keysOf(pairs) || byKey.has(undefined)) return undefined;
  return {
    kind: 'object',
    member: (name) => (byKey.has(name) ? memberAt(pairs, byKey.get(name) ?? '', '1') : NULL),
    keys: () => [...byKey.keys()].filter((key) => key !== undefined),
  };
}

const math = (compute: (...numbers: number[]) => number): Value =>
  functionValue((args) => numberValue(compute(...valuesOf(args).map((value) => asNumber(value) ?? NaN))));

const GLOBALS: Readonly<Record<string, Value>> = {
  Object: tableValue({
    freeze: firstArgument,
    assign: functionValue((args) => merged(valuesOf(args))),
    keys: listing((_, key) => stringValue(key)),
    values: listing(memberAt),
    entries: listing((object, key) => listOf([() => stringValue(key), () => memberAt(object, key)])),
    fromEntries: functionValue(([first]) => fromEntries(first?.value())),
  }),
  // React Native's, which a snippet may use without its import.
  StyleSheet: tableValue({ create: firstArgument }),
  Math: tableValue({
    round: math(Math.round),
    floor: math(Math.floor),
    min: math(Math.min),
    max: math(Math.max),
  }),
  parseInt: functionValue(([text, radix]) =>
    numberValue(parseInt(textOf(text?.value()) ?? '', radix ? (asNumber(radix.value()) ?? 1) : undefined)),
  ),
};

export const builtInGlobal = (name: string): Value | undefined => own(GLOBALS, name);

function stringMember(text: string, name: string): Value | undefined {
  if (name === 'length') return numberValue(text.length);
  return functionValue((args) => {
    const values = valuesOf(args);
    if (values.includes(undefined)) return undefined;
    const [first, second] = values.map(asString);
    if (name === 'slice' || name === 'substring')
      return stringValue(text[name](asNumber(values[0]) ?? 0, asNumber(values[1])));
    if (name === 'toUpperCase' || name === 'toLowerCase' || name === 'trim' || name === 'toString')
      return stringValue(text[name]());
    if (name === 'concat') return joined([text, ...values.map(textOf)]);
    const isReplace = name === 'replace' || name === 'replaceAll';
    return isReplace && first && second !== undefined ? joined([text[name](first, () => second)]) : undefined;
  });
}

export function builtInMember(value: Value, name: string): Value | undefined {
  if (value.kind === 'string') return stringMember(value.value, name);
  if (value.kind !== 'object' || value.type !== 'List' || name !== 'map') return undefined;
  return functionValue(([change]) => {
    const keys = value.keys?.();
    return (
      keys &&
      listOf(
        keys.map((key, index) => () => callWith(change?.value(), memberAt(value, key), numberValue(index))),
      )
    );
  });
}
