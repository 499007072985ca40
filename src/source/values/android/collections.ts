// Kotlin's lists, maps and pairs, in which apps list their themes.
import { argumentsOf } from '../code/collections';
import type { Argument, Lazy, Site, Value } from '../code/model';
import { textOf } from '../code/operations';
import { NULL, argumentOf, callWith, functionValue, isNull, objectValue } from '../code/values';

/** Undefined unless every key is known. */
function entriesOf(args: readonly Argument[], { context }: Site): Map<string, Lazy> | undefined {
  const entries = new Map<string, Lazy>();
  for (const { code } of args) {
    if (code?.kind !== 'call' || code.callee.kind !== 'member' || code.callee.name !== 'to') return undefined;
    const key = code.callee.object && textOf(context.evaluate(code.callee.object));
    const value = argumentsOf(code, context)?.at(0)?.value;
    if (key === undefined || !value) return undefined;
    entries.set(key, value);
  }
  return entries;
}

export function mapOf(args: readonly Argument[], site?: Site): Value | undefined {
  const entries = site && entriesOf(args, site);
  if (!entries) return undefined;
  const valueAt = (key: string): Value | undefined => (entries.has(key) ? entries.get(key)?.() : NULL);
  return objectValue((name) => {
    if (!/^get(?:Value|OrDefault|OrElse)?$/.test(name)) return entries.get(name)?.();
    return functionValue((given) => {
      const key = textOf(given.at(0)?.value());
      const value = key === undefined ? undefined : valueAt(key);
      if (!isNull(value) || given.length < 2) return value;
      return name === 'getOrElse' ? callWith(given[1].value()) : given[1].value();
    });
  });
}

export function listOf(args: readonly Argument[]): Value {
  return objectValue((name) => {
    if (/^\d+$/.test(name)) return args.at(Number(name))?.value();
    if (name !== 'first' && name !== 'last') return undefined;
    return functionValue((given) =>
      given.length > 0 ? undefined : args.at(name === 'first' ? 0 : -1)?.value(),
    );
  });
}

export function pairOf(args: readonly Argument[]): Value {
  const member = (name: string): Value | undefined =>
    argumentOf(args, name, ['first', 'second'].indexOf(name))?.value();
  const first = member('first');
  return { kind: 'object', type: `Pair of ${first?.kind === 'object' ? first.type : 'values'}`, member };
}
