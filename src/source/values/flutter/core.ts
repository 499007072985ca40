// The little of dart:core that colors are made with.
import type { Argument, NumberValue, ObjectValue, Value } from '../code/model';
import { joined } from '../code/operations';
import {
  argumentOf,
  asNumber,
  asString,
  booleanValue,
  functionValue,
  memberAt,
  numberValue,
  own,
  tableValue,
} from '../code/values';

const parse = functionValue((args) => {
  const text = asString(args.at(0)?.value())?.trim() ?? '';
  const radix = argumentOf(args, 'radix');
  if (radix)
    return asNumber(radix.value()) === 16 && /^[\da-f]+$/i.test(text)
      ? numberValue(parseInt(text, 16))
      : undefined;
  return /^(?:0x[\da-f]+|\d+)$/i.test(text) ? numberValue(Number(text)) : undefined;
});

export const INT = tableValue({ parse, tryParse: parse });

const ROUNDINGS = {
  round: Math.round,
  toInt: Math.trunc,
  floor: Math.floor,
  ceil: Math.ceil,
  toDouble: Number,
};

function numberMember({ value }: NumberValue, name: string): Value | undefined {
  const round = own(ROUNDINGS, name);
  if (round) return functionValue(() => numberValue(round(value)));
  if (name !== 'clamp') return undefined;
  return functionValue((args) => {
    const [low, high] = [0, 1].map((index) => asNumber(args.at(index)?.value()) ?? NaN);
    return numberValue(Math.min(high, Math.max(low, value)));
  });
}

function stringMember(text: string, name: string): Value | undefined {
  if (name === 'length') return numberValue(text.length);
  const methods: Record<string, (args: readonly Argument[]) => Value | undefined> = {
    toUpperCase: () => joined([text.toUpperCase()]),
    toLowerCase: () => joined([text.toLowerCase()]),
    trim: () => joined([text.trim()]),
    startsWith(args) {
      const start = asString(args.at(0)?.value());
      return start === undefined ? undefined : booleanValue(text.startsWith(start));
    },
    substring(args) {
      const bounds = args.map(({ value }) => asNumber(value()));
      return bounds.includes(undefined) ? undefined : joined([text.substring(bounds[0] ?? 0, bounds[1])]);
    },
    replaceAll: (args) => replaced(args, 'replaceAll'),
    replaceFirst: (args) => replaced(args, 'replace'),
  };
  const replaced = (args: readonly Argument[], method: 'replace' | 'replaceAll'): Value | undefined => {
    const [from, to] = [0, 1].map((index) => asString(args.at(index)?.value()));
    return from && to !== undefined ? joined([text[method](from, () => to)]) : undefined;
  };
  const method = own(methods, name);
  return method && functionValue(method);
}

function listMember(list: ObjectValue, name: string): Value | undefined {
  const keys = name === 'first' || name === 'last' ? list.keys?.() : undefined;
  const key = keys?.at(name === 'first' ? 0 : -1);
  return key === undefined ? undefined : memberAt(list, key);
}

export function coreMember(value: Value, name: string): Value | undefined {
  if (value.kind === 'number') return numberMember(value, name);
  if (value.kind === 'string') return stringMember(value.value, name);
  return value.kind === 'object' && value.type === 'List' ? listMember(value, name) : undefined;
}
