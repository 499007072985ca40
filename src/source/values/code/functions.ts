// A project's own functions. Only what they return is worked out: nothing in them takes effect.
import type { Binding, Code, Lambda } from '../../syntax/code/model';
import { walk } from '../../syntax/code/walk';
import { decide, undecided } from './choices';
import type { Argument, Context, Lazy, ObjectValue, Value } from './model';
import { NULL, functionValue } from './values';

/** Which argument each parameter gets. Undefined if a label fits none. */
export function matchArguments(
  parameters: readonly Binding[],
  args: readonly Argument[],
): Map<Binding, Argument> | undefined {
  const matched = new Map<Binding, Argument>();
  for (const argument of [...args.filter(({ label }) => label), ...args.filter(({ label }) => !label)]) {
    const parameter = parameters.find((candidate) =>
      argument.label ? (candidate.label ?? candidate.name) === argument.label : !matched.has(candidate),
    );
    if (parameter) matched.set(parameter, argument);
    else if (argument.label) return undefined;
  }
  return matched;
}

/** The context of a function's body in one call. A parameter that is left out has its default. */
export function enter(
  parameters: readonly Binding[],
  args: readonly Argument[],
  outer: Context,
): Context | undefined {
  const matched = matchArguments(parameters, args);
  if (!matched) return undefined;
  const values = new Map<Binding, Lazy>();
  const inner = outer.with({ values });
  for (const parameter of parameters) {
    const { value } = parameter;
    values.set(parameter, matched.get(parameter)?.value ?? (() => (value ? inner.evaluate(value) : NULL)));
  }
  return inner;
}

function fits({ parameters }: Lambda, args: readonly Argument[]): boolean {
  const matched = matchArguments(parameters, args);
  if (matched?.size !== args.length) return false;
  return parameters.every((parameter) => {
    const argument = matched.get(parameter);
    if (!argument) return parameter.value !== undefined;
    if (parameter.label && !argument.label && argument.code?.kind !== 'function') return false;
    const kind = argument.value()?.kind;
    return !parameter.type || !kind || (parameter.type === 'String') === (kind === 'string');
  });
}

/** The one overload that takes these arguments. */
export function overloadFor<Candidate extends { readonly lambda: Lambda }>(
  candidates: readonly Candidate[],
  args: readonly Argument[],
): Candidate | undefined {
  const fitting = candidates.filter(({ lambda }) => fits(lambda, args));
  return fitting.length === 1 ? fitting[0] : undefined;
}

export function closure(overloads: readonly Lambda[], context: Context): Value {
  return functionValue((args) => {
    const lambda =
      overloads.length === 1
        ? overloads[0]
        : overloadFor(
            overloads.map((own) => ({ lambda: own })),
            args,
          )?.lambda;
    return lambda && enter(lambda.parameters, args, context)?.run(lambda);
  });
}

/** A type, with the functions of the same name. */
export function withFactories(
  type: ObjectValue,
  factories: readonly Lambda[],
  context: Context,
): ObjectValue {
  const call: ObjectValue['call'] = (args, site) => {
    const fitting = factories.filter((lambda) => fits(lambda, args));
    if (fitting.length === 0) return type.call?.(args, site);
    return fitting.length === 1 ? enter(fitting[0].parameters, args, context)?.run(fitting[0]) : undefined;
  };
  return { ...type, call };
}

const returning = new WeakMap<Code, boolean>();

function mayReturn(code: Code): boolean {
  let found = returning.get(code);
  if (found !== undefined) return found;
  found = false;
  walk(code, ({ kind }) => {
    found ||= kind === 'return';
    return !found && kind !== 'function';
  });
  returning.set(code, found);
  return found;
}

/** The value of statements run in order. With `yields`, the last one's counts as returned. */
export function resultOf(statements: readonly Code[], yields: boolean, context: Context): Value | undefined {
  const index = statements.findIndex(mayReturn);
  if (index < 0)
    return yields && statements.length > 0 ? context.evaluate(statements[statements.length - 1]) : undefined;
  const [statement, ...rest] = statements.slice(index);
  const goOn = (first: Code | undefined): Value | undefined =>
    context.evaluation.bounded(() => resultOf([...(first ? [first] : []), ...rest], yields, context));
  if (statement.kind === 'return') return statement.value && context.evaluate(statement.value);
  if (statement.kind === 'block')
    return resultOf(
      [...statement.statements, ...rest],
      yields || (!!statement.yields && rest.length === 0),
      context,
    );
  if (statement.kind !== 'choice') return undefined;
  const truth = decide(statement.condition, context);
  if (truth !== undefined) return goOn(truth ? statement.then : statement.otherwise);
  const choice = { ...statement, otherwise: statement.otherwise ?? rest.at(-1) };
  const first = goOn(statement.then);
  return first && undecided(choice, [first, goOn(statement.otherwise)], context);
}
