// The receiver that `with(x) { }`, `x.run { }` and `x.apply { }` give to the names in their block.
import type { Code, Name } from '../../syntax/code/model';
import { ancestorsOf } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { isNull } from '../code/values';

/** Innermost first. */
function* receiversAround(code: Code): Generator<Code> {
  for (const outer of ancestorsOf(code)) {
    const call = outer.parent;
    if (outer.kind !== 'function' || call?.kind !== 'call') continue;
    const { callee, entries } = call;
    if (callee.kind === 'name' && callee.name === 'with' && entries.length === 2) yield entries[0].value;
    if (callee.kind === 'member' && callee.object && /^(?:run|apply)$/.test(callee.name)) yield callee.object;
  }
}

export function receiverOf(code: Code, context: Context): Value | undefined {
  for (const receiver of receiversAround(code)) return context.evaluate(receiver);
  return undefined;
}

export function receiverMember(code: Name, context: Context): Value | undefined {
  for (const receiver of receiversAround(code)) {
    const value = context.evaluation.bounded(() => context.member(context.evaluate(receiver), code.name));
    if (value && !isNull(value)) return value;
  }
  return undefined;
}
