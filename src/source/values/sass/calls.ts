// Passes arguments to mixins, functions and content blocks.
import { type Argument, parameterName } from '../../syntax/preprocessed/expression';
import { UNKNOWN, type Value, itemsOf, list, sizeOf } from '../preprocessed/value';
import { type Closure, type Context, SIGILS, innerScope } from './environment';
import { type Arguments, BuiltIn } from './library/builtIn';
import type { Machine } from './machine';
import { withoutSlash } from './operators';

/** For a routine whose callers are not known. */
export const UNKNOWN_ARGUMENTS: Arguments = {
  positional: [],
  named: new Map(),
  isOpen: true,
  guessed: false,
};

export function evaluateArguments(machine: Machine, args: readonly Argument[], context: Context): Arguments {
  const { doubts } = machine.trace;
  const positional: Value[] = [];
  const named = new Map<string, Value>();
  let isOpen = false;
  let separator: Arguments['separator'];
  for (const argument of args) {
    const value = withoutSlash(machine.evaluate(argument.value, context));
    if (argument.name !== undefined) named.set(argument.name, value);
    else if (!argument.isRest) positional.push(value);
    else if (value.type === 'unknown') isOpen = true;
    else if (value.type === 'map')
      for (const [key, entry] of value.entries) named.set(key.replaceAll('_', '-'), entry[1]);
    else {
      for (const item of itemsOf(value)) positional.push(item);
      if (value.type !== 'list') continue;
      separator = value.separator;
      for (const [key, item] of value.keywords ?? []) named.set(key, item);
    }
  }
  return { positional, named, isOpen, separator, guessed: machine.trace.doubts > doubts };
}

/** What a body's context has besides its scope. */
type Role = Omit<Context, 'sheet' | 'scope'>;

/** The context in which a routine's body runs. */
export function bind(
  machine: Machine,
  { routine, context: outer }: Closure,
  args: Arguments,
  role: Role,
): Context {
  const { call, content, isSurvey } = role;
  const context = { sheet: outer.sheet, scope: innerScope(outer.scope), call, content, isSurvey };
  const names = routine.parameters.map(parameterName);
  routine.parameters.forEach((parameter, index) => {
    const name = names[index] ?? '';
    const { doubts } = machine.trace;
    let value = args.positional.at(index) ?? args.named.get(name);
    if (parameter.isRest) {
      const rest = args.isOpen ? UNKNOWN : list(args.positional.slice(index), args.separator ?? ',');
      const keywords = new Map([...args.named].filter(([key]) => !names.includes(key)));
      value = rest.type === 'list' ? { ...rest, keywords } : rest;
    } else if (!value && parameter.name !== undefined) {
      const fallback = withoutSlash(machine.evaluate(parameter.value, context));
      if (!args.isOpen) value = fallback;
    }
    context.scope.members.set(SIGILS.variable + name, {
      value: value ?? UNKNOWN,
      place: { name: SIGILS.variable + name, path: outer.sheet.path, offset: routine.start },
      guessed: args.guessed || machine.trace.doubts > doubts,
      missed: 0,
    });
  });
  return context;
}

export function invoke(machine: Machine, closure: Closure, args: Arguments, role: Role): Value | undefined {
  const { running, uncertainty, trace } = machine;
  const { routine } = closure;
  const began = running.get(routine);
  // Recursion on an unknown condition would never end.
  if (began !== undefined && began < uncertainty) return UNKNOWN;
  running.set(routine, uncertainty);
  // A content block is its caller's own code.
  const result = trace.with({ isCalled: 'name' in routine || closure.isCalled === true }, () =>
    machine.execute(routine.body, bind(machine, closure, args, role)),
  );
  if (began === undefined) running.delete(routine);
  else running.set(routine, began);
  machine.uncertainty = uncertainty;
  return result;
}

export function callValue(machine: Machine, callee: Value, args: Arguments, context: Context): Value {
  if (callee.type !== 'function') return UNKNOWN;
  if (callee.target instanceof BuiltIn) {
    const call = (inner: Value, given: Arguments): Value => callValue(machine, inner, given, context);
    const result = callee.target.call(args, { machine, context, call });
    machine.trace.spend(sizeOf(args.positional.at(0) ?? result) >> 9);
    return result;
  }
  return callFunction(machine, callee.target as Closure, args);
}

/** The same for the same arguments, if all are simple. */
function keyOfArguments({ positional, named, isOpen, guessed }: Arguments): string | undefined {
  if (named.size > 0 || isOpen || guessed) return undefined;
  let key = '';
  for (const value of positional) {
    if (value.type === 'number') key += `${value.value} ${value.unit}\n`;
    else if (value.type === 'color')
      key += `${value.space} ${value.channels.join()} ${value.alpha} ${value.text}\n`;
    else if (value.type === 'string') key += `${value.quoted} ${value.text.length} ${value.text}\n`;
    else return undefined;
  }
  return key;
}

/** Libraries work out the same contrast or quotient many times over, so results are kept. */
function callFunction(machine: Machine, closure: Closure, args: Arguments): Value {
  const { results, trace } = machine;
  const { doubts } = trace;
  const key = closure.context.scope.parent || trace.isMuted ? undefined : keyOfArguments(args);
  const known = key === undefined ? undefined : results.get(closure)?.get(key);
  if (known) return known;
  const call = { mayHaveReturned: false };
  const result = invoke(machine, closure, args, { call });
  if (!result || result.type === 'unknown' || call.mayHaveReturned) return UNKNOWN;
  if (key !== undefined && trace.doubts === doubts)
    results.set(closure, (results.get(closure) ?? new Map<string, Value>()).set(key, result));
  return result;
}
