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
  if (statement.kind === 'block') return statement.statements.reduce(next, before);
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

/** Known only where the name is read after every assignment, and none of them is in a loop or a closure. */
export function assignedValue(use: Name, binding: Binding, context: Context): Value | undefined {
  const block = [...ancestorsOf(use)].find((outer) => outer.kind === 'block' && contains(outer, binding));
  if (!block || binding.isParameter) return undefined;
  const assignments = findAll([block], (code) => code.kind === 'assignment').filter(
    ({ target }) => target.kind === 'name' && bindingsOf(target.name, target.scope)?.[0] === binding,
  );
  // Another file can assign what is at the top level, in most languages.
  if (!binding.scope.parent || assignments.some(({ end }) => end > use.start)) return undefined;
  const value = after(block, () => binding.value && context.evaluate(binding.value), assignments, context)();
  return value && { definition: definitionAt(context.file, binding.name, binding.start), ...value };
}
