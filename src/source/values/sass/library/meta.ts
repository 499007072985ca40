// `sass:meta`.
import { as, known, refuse } from '../../preprocessed/expect';
import { type Entry, UNKNOWN, type Value, bool, map, string, toCss } from '../../preprocessed/value';
import { type Context, SIGILS, exportsOf, find, globalContext, mayBeMissing } from '../environment';
import { type Caller, type Library, given } from './builtIn';

const nameOf = (value: Value | undefined): string => as('string', value).text.replaceAll('_', '-');
const namespaceOf = (value: Value | undefined): string | undefined =>
  given(value) && as('string', value).text;

function typeOf(value: Value): string {
  if (value.type === 'list' && value.keywords) return 'arglist';
  const isCalculation =
    value.type === 'string' && !value.quoted && /^(?:calc|clamp|min|max)\(/.test(value.text);
  return isCalculation ? 'calculation' : value.type;
}

/** `globalFunction` finds a built-in function that needs no module. */
export function metaLibrary(globalFunction: (name: string) => Value | undefined): Library {
  function member(
    kind: keyof typeof SIGILS,
    [name, module]: readonly (Value | undefined)[],
    { machine }: Caller,
    context: Context,
  ): Value | undefined {
    const slot = find(context, SIGILS[kind] + nameOf(name), namespaceOf(module));
    const binding = slot && machine.read(slot);
    machine.trace.uses(undefined, binding?.guessed ?? false);
    // An unknown variable may be one that a branch defines, which is not known to have run.
    if (binding) return binding.place || kind !== 'variable' ? binding.value : refuse();
    const builtIn = kind === 'function' ? globalFunction(nameOf(name)) : undefined;
    return builtIn ?? (mayBeMissing(context.sheet) ? refuse() : undefined);
  }
  const exists =
    (kind: keyof typeof SIGILS, within = (context: Context): Context => context): Library['()'] =>
    (values, _, caller) =>
      bool(member(kind, values, caller, within(caller.context)) !== undefined);

  return {
    'type-of(value)': ([value]) => string(typeOf(known(value))),
    'inspect(value)': ([value]) => string(value?.type === 'null' ? 'null' : toCss(known(value))),
    'keywords(args)': ([rest]) =>
      map(Array.from(as('list', rest).keywords ?? refuse(), ([name, value]) => [string(name), value])),
    'variable-exists(name)': exists('variable'),
    'global-variable-exists(name, module)': exists('variable', globalContext),
    'function-exists(name, module)': exists('function'),
    'mixin-exists(name, module)': exists('mixin'),
    'content-exists()': (_values, _, { context }) => (context.isSurvey ? UNKNOWN : bool(!!context.content)),
    'get-function(name, css, module)': ([name, css, module], _, caller) =>
      css ? UNKNOWN : (member('function', [name, module], caller, caller.context) ?? UNKNOWN),
    'call(function)': ([callee], args, caller) => {
      const target =
        callee?.type === 'string' ? member('function', [callee], caller, caller.context) : callee;
      return caller.call(known(target), { ...args, positional: args.positional.slice(1) });
    },
    'module-variables(module)': ([name], _, { machine, context }) => {
      const module = context.sheet.namespaces.get(as('string', name).text);
      if (!module || module.isIncomplete) return UNKNOWN;
      const variables = [...exportsOf(module)].filter(([key]) => key.startsWith(SIGILS.variable));
      return map(
        variables.map(([key, slot]): Entry => {
          const binding = machine.read(slot) ?? refuse();
          machine.trace.uses(undefined, binding.guessed);
          return [string(key.slice(1), true), binding.value];
        }),
      );
    },
  };
}
