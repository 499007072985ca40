// The grammar ignores precedence: it reads `a - b - c` as `a - (b - c)`, and `a && b ? c : d` as `a && (b ? c : d)`.
// So a run of operators is laid out flat, and grouped again as the language specification says.
import type { Span } from '../../../../span';
import type { Lowering, Rule, Rules } from '../lowering';
import type { Code } from '../model';
import type { TreeNode } from '../trees';
import { expressionOf } from './chains';

/** The loosest first. */
const LEVELS = ['?', '??', '||', '&&', '== !=', '< > <= >=', '|', '^', '&', '<< >> >>>', '+ -', '* / % ~/'];
const PRECEDENCE = new Map(LEVELS.flatMap((marks, level) => marks.split(' ').map((mark) => [mark, level])));
/** Up to this level, the operators group to the right. For `??`, `||` and `&&` either side gives the same value. */
const LAST_TO_THE_RIGHT = LEVELS.indexOf('&&');

const RUNS =
  'conditional if_null logical_or logical_and equality relational bitwise_or bitwise_xor bitwise_and shift additive multiplicative'
    .split(' ')
    .map((name) => `${name}_expression`);

const isOperator = ({ type, isNamed }: TreeNode): boolean => !isNamed || type.endsWith('_operator');

/** Unlike its code's, its span includes any parentheses. */
interface Operand extends Span {
  readonly code: Code;
}

interface Operator {
  readonly mark: string;
  readonly level: number;
  /** What stands between `?` and `:`. */
  readonly then?: Code;
}

/** The nodes of a run and of the runs in it, in order. What a `?` and its `:` enclose stays whole. */
function flattened(run: TreeNode): TreeNode[] {
  const nodes: TreeNode[] = [];
  const pending = [run];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const isEnclosed = nodes.at(-1)?.type === '?' && pending.at(-1)?.type === ':';
    if (RUNS.includes(node.type) && !isEnclosed) pending.push(...[...node.children].reverse());
    else nodes.push(node);
  }
  return nodes;
}

function combined(left: Operand, { mark, then }: Operator, right: Operand, lowering: Lowering): Operand {
  const span = { start: left.start, end: right.end };
  const code = then
    ? lowering.choice(span, left.code, then, right.code)
    : lowering.operation(span, mark, left.code, right.code);
  return { ...span, code };
}

/** Dijkstra's shunting yard, which needs no recursion. */
const regrouped: Rule = (run, lowering) => {
  const nodes = flattened(run);
  let next = 0;
  const operand = (): Operand => {
    const first = next;
    while (next < nodes.length && !isOperator(nodes[next])) next++;
    const own = nodes.slice(first, next);
    const { start = nodes[first - 1]?.end ?? run.start } = own.at(0) ?? {};
    const span = { start, end: own.at(-1)?.end ?? start };
    return { ...span, code: expressionOf(own, span, lowering) };
  };
  const waiting: [Operand, Operator][] = [];
  let right = operand();
  const reduceFrom = (level: number): void => {
    for (let last = waiting.at(-1); last && last[1].level >= level; last = waiting.at(-1)) {
      right = combined(...last, right, lowering);
      waiting.pop();
    }
  };
  while (next < nodes.length) {
    const mark = lowering.textOf(nodes[next++]);
    const level = PRECEDENCE.get(mark) ?? 0;
    const then = mark === '?' ? operand().code : undefined;
    if (then) next++;
    reduceFrom(level > LAST_TO_THE_RIGHT ? level : level + 1);
    waiting.push([right, { mark, level, then }]);
    right = operand();
  }
  reduceFrom(0);
  return right.code;
};

const unary: Rule = (node, lowering) => {
  const operand = expressionOf(node.children, node, lowering);
  const operator = lowering.textOf(node.children.find(isOperator));
  if (operator === '++' || operator === '--') return lowering.assignment(node, operand, lowering.other(node));
  return operator ? lowering.operation(node, operator, operand) : operand;
};

export const OPERATORS: Rules = { [RUNS.join(' ')]: regrouped, 'unary_expression postfix_expression': unary };
