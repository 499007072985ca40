import type { Code } from './model';

/** A condition, known only by its text. Two with the same text are taken to agree. */
export interface Guard {
  readonly test: string;
  readonly holds: boolean;
}

export interface Branch {
  readonly code: Code;
  readonly guards: readonly Guard[];
}

const MAX_TEST_LENGTH = 200;

export function guardOf(condition: Code, holds: boolean, text: string): Guard {
  if (condition.kind === 'operation' && condition.operator === '!' && condition.operands.length === 1)
    return guardOf(condition.operands[0], !holds, text);
  const test = text
    .slice(condition.start, Math.min(condition.end, condition.start + MAX_TEST_LENGTH))
    .replace(/\s+/g, '');
  const isNegated = condition.kind === 'operation' && condition.operator === '!=';
  return isNegated ? { test: test.replace('!=', '=='), holds: !holds } : { test, holds };
}

/** The values that code may have, through `?:`, `if`, `&&`, `||` and `??`, each with the conditions that lead to it. */
export function branchesOf(code: Code, text: string, guards: readonly Guard[] = []): Branch[] {
  const under = (branch: Code | undefined, condition: Code, holds: boolean): Branch[] =>
    branch ? branchesOf(branch, text, [...guards, guardOf(condition, holds, text)]) : [];
  if (code.kind === 'choice')
    return [...under(code.then, code.condition, true), ...under(code.otherwise, code.condition, false)];
  if (code.kind === 'block' && code.yields && code.statements.length > 0)
    return branchesOf(code.statements[code.statements.length - 1], text, guards);
  if (code.kind !== 'operation' || code.operands.length !== 2) return [{ code, guards }];
  const [left, right] = code.operands;
  if (code.operator === '&&') return under(right, left, true);
  const isFallback = code.operator === '||' || code.operator === '??';
  return isFallback ? [...under(left, left, true), ...under(right, left, false)] : [{ code, guards }];
}
