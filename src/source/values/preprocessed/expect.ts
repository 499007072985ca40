// Lets a built-in function name the types that it takes. Any other argument makes its result unknown.
import { UNKNOWN, type Value } from './value';

/** One instance serves, since a stack trace would cost more than the call. */
const REFUSAL = new Error('The compiler would refuse this call.');

export function refuse(): never {
  throw REFUSAL;
}

export function as<Type extends Value['type']>(type: Type, value: Value | undefined): Value & { type: Type } {
  return value?.type === type ? (value as Value & { type: Type }) : refuse();
}

export function known(value: Value | undefined): Value {
  return value && value.type !== 'unknown' ? value : refuse();
}

export function unlessRefused(call: () => Value): Value {
  try {
    return call();
  } catch (error) {
    if (error !== REFUSAL) throw error;
    return UNKNOWN;
  }
}
