// Flutter's data classes, whose constructors and `copyWith` take named arguments.
import type { Argument, Lazy, ObjectValue, Value } from '../code/model';
import { NULL, argumentOf, functionValue, isNull, own, stringValue } from '../code/values';

/** A property by its name. NULL if it is not set; undefined if it cannot be known. */
export type Options = (name: string) => Value | undefined;

export const optionsOf =
  (args: readonly Argument[]): Options =>
  (name) =>
    (argumentOf(args, name)?.value ?? (() => NULL))();

/** Dart's `??`. */
export const orElse = (value: Value | undefined, fallback: Lazy): Value | undefined =>
  isNull(value) ? fallback() : value;

/** An instance with `copyWith`. What a copy leaves out keeps its value, even if that was derived from what it changes. */
export function dataClass(type: string, properties: Options): ObjectValue {
  const copyWith = functionValue((args) =>
    dataClass(type, (name) => orElse(optionsOf(args)(name), () => properties(name))),
  );
  return { kind: 'object', type, member: (name) => (name === 'copyWith' ? copyWith : properties(name)) };
}

export const brightness = (dark: boolean | undefined): Value | undefined =>
  dark === undefined ? undefined : stringValue(dark ? 'Brightness.dark' : 'Brightness.light');

/** A brightness that is not set is light. */
export function isDark(value: Value | undefined): boolean | undefined {
  return isNull(value) ? false : value?.kind === 'string' ? value.value === 'Brightness.dark' : undefined;
}

/** Options with some properties set. */
export const withOptions =
  (set: Readonly<Record<string, Lazy>>, rest: Options = () => NULL): Options =>
  (name) =>
    (own(set, name) ?? (() => rest(name)))();
