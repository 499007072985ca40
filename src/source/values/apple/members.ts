// The values of a project's own Swift declarations.
import type { Binding, Code, Scope } from '../../syntax/code/model';
import { either } from '../code/choices';
import type { Context, Value } from '../code/model';
import { functionValue } from '../code/values';
import type { Declared } from './declarations';
import { forSystem } from './systems';

/** The value that several candidates share. */
export function agreed(values: readonly (Value | undefined)[]): Value | undefined {
  return values.length === 0
    ? undefined
    : values.reduce((first, second) => (first === second ? first : either(first, second)));
}

/** The value of those candidates that have one, if they share it. */
export const agreedByKnown = (values: readonly (Value | undefined)[]): Value | undefined =>
  agreed(values.filter(Boolean));

/** `self` is the instance whose members they are. */
export function valueOfDeclared(all: readonly Declared[], from: Context, self?: Value): Value | undefined {
  const found = forSystem(all, from);
  const values = found.map(({ binding, context }) =>
    (self && !binding.isStatic ? context.with({ values: new Map(), self: () => self }) : context).valueOf([
      binding,
    ]),
  );
  const areOverloads =
    found.length > 1 &&
    found.every(({ binding: { value } }) => value?.kind === 'function' && !value.isGetter);
  if (!areOverloads) return agreed(values);
  return functionValue((args, site) =>
    agreedByKnown(values.map((value) => (value?.kind === 'object' ? value.call?.(args, site) : undefined))),
  );
}

/** The full names of the types around a scope, innermost first. `extension A.B` is in A too. */
export function typesAround(from: Scope): string[] {
  const names: string[] = [];
  for (let scope: Scope | undefined = from; scope && names.length === 0; scope = scope.parent)
    for (const part of scope.owner?.name.split('.') ?? [])
      names.unshift(names[0] ? `${names[0]}.${part}` : part);
  return names;
}

/** The type that a name such as `Theme.Colors` means in a scope; by default, at the top level. */
export function typeNamed(
  name: string,
  context: Context,
  scope = context.file.module.scope,
): Value | undefined {
  const [first, ...rest] = name.split('.');
  const code: Code = { kind: 'name', start: 0, end: 0, name: first, scope };
  const outer = scope.parent ? context : (context.in(context.file.path) ?? context);
  return rest.reduce((type, inner) => context.member(type, inner), outer.evaluate(code));
}

/** The type that a variable, a parameter or a function's result is declared with; for a collection, its elements'. */
export function declaredType({ type, scope }: Binding, context: Context): Value | undefined {
  return type ? typeNamed(type.replace(/[[\]]/g, ''), context, scope) : undefined;
}
