// `@if`, `@each`, `@for` and `@while`.
import type { Body, Branch, Loop } from '../../syntax/preprocessed/sass';
import { inUnit, number } from '../preprocessed/number';
import { NULL, UNKNOWN, type Value, itemsOf } from '../preprocessed/value';
import { type Context, SIGILS, inBlock } from './environment';
import type { Machine } from './machine';
import { truthOf, withoutSlash } from './operators';

/** A loop that takes more turns is read as one whose length is unknown. */
const MAX_TURNS = 5000;

/** `doubts` is the count from before the condition was worked out. */
function runBlock(machine: Machine, body: Body, context: Context, doubts: number): Value | undefined {
  const { trace } = machine;
  if (trace.doubts === doubts) return machine.execute(body, context);
  return trace.with({ isDoubtful: true }, () => machine.execute(body, context));
}

export function runIf(machine: Machine, branches: readonly Branch[], context: Context): Value | undefined {
  const { doubts } = machine.trace;
  const possible: Body[] = [];
  for (const { condition, body } of branches) {
    const truth = !condition || truthOf(machine.evaluate(condition, context));
    if (context.isSurvey || truth === undefined || (truth && possible.length > 0)) possible.push(body);
    else if (truth) return runBlock(machine, body, inBlock(context, true), doubts);
    if (truth && !context.isSurvey) break;
  }
  if (possible.length > 0)
    machine.perhaps(
      context,
      possible.map((body) => () => machine.execute(body, inBlock(context, true))),
    );
  return undefined;
}

/** The values of the loop's variables in each turn. It ends with `undefined` if the rest is not known. */
function* turnsOf(
  machine: Machine,
  loop: Loop,
  context: Context,
): Generator<readonly Value[] | undefined, void, void> {
  if (loop.kind === 'each') {
    const value = machine.evaluate(loop.list, context);
    if (value.type === 'unknown') return yield;
    for (const item of itemsOf(value))
      if (loop.names.length === 1) yield [item];
      else yield item.type === 'unknown' ? loop.names.map(() => item) : itemsOf(item);
  } else if (loop.kind === 'for') {
    const [from, to] = [machine.evaluate(loop.from, context), machine.evaluate(loop.to, context)];
    if (from.type !== 'number' || to.type !== 'number') return yield;
    const distance = (inUnit(to, from.unit) ?? NaN) - from.value;
    if (!(Math.abs(distance) <= MAX_TURNS)) return yield;
    for (let step = 0; step < Math.round(Math.abs(distance)) + Number(loop.inclusive); step++)
      yield [number(from.value + step * Math.sign(distance), from.unit)];
  } else {
    for (let turn = 0; ; turn++) {
      const truth = truthOf(machine.evaluate(loop.condition, context));
      if (truth === false && !context.isSurvey) return;
      yield truth && turn < MAX_TURNS && !context.call?.mayHaveReturned ? [] : undefined;
    }
  }
}

export function runLoop(machine: Machine, loop: Loop, outer: Context): Value | undefined {
  const { trace } = machine;
  const { doubts } = trace;
  const context = inBlock(outer, true);
  let guessed: boolean | undefined;
  const runTurn = (values: readonly Value[]): Value | undefined => {
    guessed ??= trace.doubts > doubts;
    loop.names.forEach((name, index) => {
      const key = SIGILS.variable + name;
      const place = { name: key, path: context.sheet.path, offset: loop.start };
      context.scope.members.set(key, {
        value: withoutSlash(values.at(index) ?? NULL),
        place,
        guessed: !!guessed,
        missed: 0,
      });
    });
    return runBlock(machine, loop.body, context, guessed ? doubts : trace.doubts);
  };
  for (const values of turnsOf(machine, loop, context)) {
    if (!values || context.isSurvey) {
      // The second turn sees as unknown what the first assigned.
      for (let turn = 0; turn < 2; turn++)
        machine.perhaps(context, [() => runTurn(loop.names.map(() => UNKNOWN))]);
      break;
    }
    const result = runTurn(values);
    if (result) return result;
  }
  return undefined;
}
