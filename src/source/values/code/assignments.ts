// A local variable that is assigned after it is declared, as in `let ink; if (isDark) ink = …; else ink = …`.
import type { Assignment, Binding, Code, Name } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, findAll } from '../../syntax/code/walk';
import { definitionAt } from '../evaluation';
import { decide, undecided } from './choices';
import type { Context, Lazy, Value } from './model';

const contains = (outer: Code, { start, end }: Pick<Code, 'start' | 'end'>): boolean =>
  outer.start <= start && end <= outer.end;

/** What the variable holds after a statement, given what it held before. */
function after(
  statement: Code | undefined,
  before: Lazy,
  assignments: readonly Assignment[],
  context: Context,
): Lazy {
  if (!statement || !assignments.some((assignment) => contains(statement, assignment))) return before;
  const next = (held: Lazy, inner: Code | undefined): Lazy => after(inner, held, assignments, context);
  if (statement.kind === 'assignment') return () => context.evaluate(statement.value);
  if (statement.kind === 'block') {
    // A plain assignment hides all before it.
    const last = assignments.findLast(({ parent }) => parent === statement);
    const later = assignments.filter(({ start }) => !last || start >= last.start);
    const { end } = later[later.length - 1];
    return statement.statements
      .filter((inner) => inner.end > later[0].start && inner.start < end)
      .reduce((held, inner) => after(inner, held, later, context), before);
  }
  if (statement.kind !== 'choice') return () => undefined;
  return () =>
    context.evaluation.bounded(() => {
      const truth = decide(statement.condition, context);
      const [then, otherwise] = [next(before, statement.then), next(before, statement.otherwise)];
      return truth === undefined
        ? undecided(statement, [then(), otherwise()], context)
        : (truth ? then : otherwise)();
    });
}

/** Whether code may run repeatedly or at another time within `block`: in a loop or a closure. */
function isOutOfOrder(code: Code, block: Code): boolean {
  for (const outer of ancestorsOf(code)) {
    if (outer === block) break;
    if (outer.kind === 'function' || outer.kind === 'other') return true;
  }
  return false;
}

/** The body or block that a parameter or variable belongs to. */
function blockOf(use: Name, binding: Binding): Code | undefined {
  const outers = [...ancestorsOf(use)];
  if (!binding.isParameter) return outers.find((outer) => outer.kind === 'block' && contains(outer, binding));
  const lambda = outers.find((outer) => outer.kind === 'function' && outer.parameters.includes(binding));
  return lambda?.kind === 'function' ? lambda.body : undefined;
}

const assignmentsByBlock = new WeakMap<Code, Map<Binding, Assignment[]>>();

/** By the variable that they assign, in the order written. */
function assignmentsIn(block: Code): ReadonlyMap<Binding, readonly Assignment[]> {
  let found = assignmentsByBlock.get(block);
  if (found) return found;
  assignmentsByBlock.set(block, (found = new Map<Binding, Assignment[]>()));
  for (const assignment of findAll([block], (code) => code.kind === 'assignment')) {
    const { target } = assignment;
    const binding = target.kind === 'name' && bindingsOf(target.name, target.scope)?.[0];
    if (binding && !found.get(binding)?.push(assignment)) found.set(binding, [assignment]);
  }
  return found;
}

/** `initial` is its value before any assignment. Unknown where a loop or a closure leaves their order open. */
export function assignedValue(
  use: Name,
  binding: Binding,
  initial: Lazy,
  context: Context,
): Value | undefined {
  const block = blockOf(use, binding);
  // Another file can assign what is at the top level, in most languages.
  if (!block || !binding.scope.parent) return undefined;
  const assignments = assignmentsIn(block).get(binding) ?? [];
  const later = assignments.filter(({ end }) => end > use.start);
  if (later.length > 0 && [use, ...later].some((code) => isOutOfOrder(code, block))) return undefined;
  const earlier = assignments.filter(({ end }) => end <= use.start);
  const value = after(block, initial, earlier, context)();
  return value && { definition: definitionAt(context.file, binding.name, binding.start), ...value };
}
