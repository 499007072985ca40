import type { Separator } from '../../../syntax/preprocessed/expression';
import { unlessRefused } from '../../preprocessed/expect';
import { UNKNOWN, type Value } from '../../preprocessed/value';
import type { Context } from '../environment';
import type { Machine } from '../machine';

export interface Arguments {
  readonly positional: readonly Value[];
  readonly named: ReadonlyMap<string, Value>;
  /** Of a list that was spread. */
  readonly separator?: Separator;
  /** Whether there may be more. */
  readonly isOpen: boolean;
  readonly guessed: boolean;
}

export interface Caller {
  readonly machine: Machine;
  readonly context: Context;
  call(callee: Value, args: Arguments): Value;
}

/** `values` holds the parameters in order, then any further positional arguments. */
type Body = (values: readonly (Value | undefined)[], args: Arguments, caller: Caller) => Value;

/** Functions by their signatures, such as `mix(color1, color2, weight)`. */
export type Library = Readonly<Record<`${string}(${string})`, Body>>;

export class BuiltIn {
  constructor(
    private readonly parameters: readonly string[],
    private readonly body: Body,
  ) {}

  call(args: Arguments, caller: Caller): Value {
    if (args.isOpen) return UNKNOWN;
    const values: (Value | undefined)[] = [...args.positional];
    for (const [name, value] of args.named)
      if (this.parameters.includes(name)) values[this.parameters.indexOf(name)] = value;
    return unlessRefused(() => this.body(values, args, caller));
  }
}

export function functionsOf(library: Library): Map<string, Value> {
  return new Map(
    Object.entries(library).map(([signature, body]) => {
      const [name, ...parameters] = signature.split(/[(), ]+/);
      return [name, { type: 'function', target: new BuiltIn(parameters, body) }];
    }),
  );
}

/** An optional argument that is `null` counts as left out. */
export const given = (value: Value | undefined): Value | undefined =>
  value?.type === 'null' ? undefined : value;
