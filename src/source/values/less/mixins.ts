// Which mixins a call means, and what their parameters are.
import { parameterName } from '../../syntax/preprocessed/expression';
import type { CallArgument } from '../../syntax/preprocessed/less';
import { type Truth, UNKNOWN, type Value, holdsForAll, itemsOf, list } from '../preprocessed/value';
import type { Evaluator } from './evaluator';
import { type Closure, type Context, Frame, type Known, type Mixin, contextOf } from './frames';
import { compare } from './operators';

export interface Given extends Known {
  readonly name?: string;
}

export interface Match {
  readonly mixin: Mixin;
  /** The scopes that its body runs in. */
  readonly frames: readonly Frame[];
  /** Undefined if a guard or a pattern rests on something unknown. */
  readonly applies: Truth;
}

/** Undefined if their number is not known. */
export function evaluateArguments(
  run: Evaluator,
  args: readonly CallArgument[],
  context: Context,
): Given[] | undefined {
  const given = args.map(({ name, value: expression, body, isRest }) => {
    const { doubts } = run.trace;
    const target: Closure | undefined = body && { body, path: context.path, frames: context.frames };
    const value: Value = target ? { type: 'mixin', target } : run.evaluate(expression, context);
    if (isRest && value.type === 'unknown') return undefined;
    return (isRest ? itemsOf(value) : [value]).map((item) => ({
      name,
      value: item,
      guessed: run.trace.doubts > doubts,
    }));
  });
  return given.every((values) => values !== undefined) ? given.flat() : undefined;
}

/** Without `args`, every parameter is unknown. Undefined if the arguments do not fit. */
export function bind(
  run: Evaluator,
  mixin: Mixin,
  args: readonly Given[] | undefined,
  caller: readonly Frame[],
): Match | undefined {
  const { rule, path } = mixin;
  const frame = new Frame();
  // A plain rule that is called sees only its caller's scopes.
  const frames = [...new Set([frame, ...(rule.parameters ? mixin.frames : []), ...caller])];
  const define = (name: string, known: Known): void =>
    frame.define({ name: `@${name}`, path, offset: rule.start }, { kind: 'known', ...known });
  const listOf = (all: readonly Known[]): Known => ({
    value: args
      ? list(
          all.map(({ value }) => value),
          ' ',
        )
      : UNKNOWN,
    guessed: all.some(({ guessed }) => guessed),
  });
  const positional = args?.filter(({ name }) => name === undefined) ?? [];
  const taken: Known[] = [];
  const patterns: Truth[] = [args && true];
  for (const parameter of rule.parameters ?? []) {
    const name = parameterName(parameter);
    const { doubts } = run.trace;
    const own = (): Value => run.evaluate(parameter.value, contextOf(path, frames));
    if (parameter.isRest) {
      if (name) define(name, listOf(positional));
      for (const rest of positional.splice(0)) taken.push(rest);
      continue;
    }
    let known: Known | undefined = args?.find((given) => name && given.name === name) ?? positional.shift();
    if (!known && parameter.name) known = { value: own(), guessed: run.trace.doubts > doubts };
    if (!args) known = { value: UNKNOWN, guessed: false };
    if (!known) return undefined;
    taken.push(known);
    if (name) define(name, known);
    else patterns.push(compare('=', known.value, own()));
  }
  const applies = holdsForAll(patterns, (truth) => truth);
  if (
    positional.length > 0 ||
    applies === false ||
    args?.some(({ name }) => name && !frame.variables.has(name))
  )
    return undefined;
  if (rule.parameters) define('arguments', listOf(taken));
  return { mixin, frames, applies };
}

function mixinsIn(run: Evaluator, frame: Frame, [name, ...rest]: readonly string[]): Mixin[] {
  const found = frame.mixins.get(name) ?? [];
  if (rest.length === 0) return found;
  return found
    .filter(({ rule, path, frames }) => run.holds(rule.guard, contextOf(path, frames)) !== false)
    .flatMap((namespace) => mixinsIn(run, run.declare(namespace), rest));
}

/** Those of the nearest scope that has any which take these arguments, without those whose guard fails. */
export function matches(
  run: Evaluator,
  names: readonly string[],
  args: readonly Given[] | undefined,
  context: Context,
  isOpen: (mixin: Mixin) => boolean,
): Match[] {
  for (const frame of context.frames) {
    const fitting = mixinsIn(run, frame, names)
      .filter((mixin) => !isOpen(mixin))
      .flatMap((mixin) => bind(run, mixin, args, context.frames) ?? []);
    if (fitting.length === 0) continue;
    const guarded = (isDefault: Truth): Match[] =>
      fitting
        .map((match) => {
          const guard = run.holds(match.mixin.rule.guard, {
            ...contextOf(match.mixin.path, match.frames),
            isDefault,
          });
          return { ...match, applies: holdsForAll([match.applies, guard], (truth) => truth) };
        })
        .filter(({ applies }) => applies !== false);
    // `default()` holds if no other mixin applies.
    const usual = guarded(false);
    if (usual.some(({ applies }) => applies)) return usual;
    return guarded(usual.length === 0 || undefined);
  }
  return [];
}
