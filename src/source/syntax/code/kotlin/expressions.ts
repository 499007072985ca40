import type { Lowering, Rule, Rules } from '../lowering';
import type { Code, Entry } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';

const BITWISE = new Map([
  ['and', '&'],
  ['or', '|'],
  ['shl', '<<'],
  ['shr', '>>'],
  ['ushr', '>>>'],
]);

export function entriesOf(list: TreeNode | undefined, lowering: Lowering): Entry[] {
  return namedChildren(list).map((node) => {
    const parts = namedChildren(node);
    const key = childOf(node, '=') && lowering.textOf(parts[0]);
    const value = lowering.lower(parts.at(key ? 1 : 0), node);
    return { start: node.start, end: node.end, key, value, isSpread: !!childOf(node, 'spread_expression') };
  });
}

const positional = (value: Code): Entry => ({ start: value.start, end: value.end, value });

/** The grammar reads `!a.b` as `(!a).b`. This applies a suffix to the operand, and the prefix to the result. */
const suffix =
  (apply: (subject: Code, node: TreeNode, lowering: Lowering) => Code): Rule =>
  (node, lowering) => {
    const written = node.children.at(0);
    const subject = lowering.lower(written, node);
    if (subject.kind !== 'operation' || subject.operands.length !== 1 || subject.start !== node.start)
      return apply(subject, node, lowering);
    const [operand] = subject.operands;
    return lowering.operation(
      node,
      subject.operator,
      apply(operand, { ...node, start: operand.start }, lowering),
    );
  };

function lowerCall(callee: Code, node: TreeNode, lowering: Lowering): Code {
  const { start, end } = node;
  const list = childOf(node, 'value_arguments');
  const lambda = childOf(childOf(node, 'annotated_lambda'), 'lambda_literal');
  const entries = [...entriesOf(list, lowering), ...(lambda ? [positional(lowering.lower(lambda))] : [])];
  // The grammar reads `f(a) { b }` as a call of a call.
  return !list && callee.kind === 'call'
    ? { ...callee, end, entries: [...callee.entries, ...entries] }
    : { kind: 'call', start, end, callee, entries };
}

function lowerString(node: TreeNode, lowering: Lowering): Code {
  const text = lowering.string(node, node.type === 'string_literal' ? 1 : 3);
  const holes = node.children
    .filter(({ type }) => type === 'interpolation')
    .map((hole) => ({ start: hole.start, end: hole.end, code: first(hole, lowering) }));
  if (!text.value.includes('$')) return text;
  // The grammar leaves `$name` in the text.
  for (const { 0: written, index } of text.value.matchAll(/(?<!\\)\$[a-z_]\w*/gi)) {
    const start = text.content.start + index;
    const end = start + written.length;
    if (
      !node.children.some(
        (child) => child.type === 'interpolation' && child.start <= start && start < child.end,
      )
    )
      holes.push({ start, end, code: lowering.name({ start: start + 1, end }) });
  }
  holes.sort((a, b) => a.start - b.start);
  return { kind: 'template', start: node.start, end: node.end, content: text.content, holes };
}

function lowerUnary(node: TreeNode, lowering: Lowering): Code {
  const operator = lowering.textOf(fieldOf(node, 'operator'));
  const operand = lowering.lower(fieldOf(node, 'argument'), node);
  if (operator === '!!') return operand;
  return operator === '++' || operator === '--'
    ? lowering.assignment(node, operand, lowering.other(node))
    : lowering.operation(node, operator, operand);
}

function lowerBinary(node: TreeNode, lowering: Lowering): Code {
  const [left, right] = [fieldOf(node, 'left'), fieldOf(node, 'right')];
  const operator = lowering.textOf(fieldOf(node, 'operator')).replace('?:', '??');
  // The grammar reads `f<T> { a }` as two comparisons.
  if (operator === '>' && right?.type === 'lambda_literal' && childOf(left, '<')) {
    const callee = lowering.lower(fieldOf(left, 'left'), node);
    return {
      kind: 'call',
      start: node.start,
      end: node.end,
      callee,
      entries: [positional(lowering.lower(right))],
    };
  }
  return lowering.operation(node, operator, lowering.lower(left, node), lowering.lower(right, node));
}

/** `a provides b` is `a.provides(b)`. */
function lowerInfix(node: TreeNode, lowering: Lowering): Code {
  const [left, name, right] = namedChildren(node) as (TreeNode | undefined)[];
  const operands = [lowering.lower(left, node), lowering.lower(right, node)];
  const operator = BITWISE.get(lowering.textOf(name));
  if (operator) return lowering.operation(node, operator, ...operands);
  const { start, end } = node;
  const callee = lowering.member({ start, end: name?.end ?? end }, operands[0], lowering.textOf(name));
  return { kind: 'call', start, end, callee, entries: [positional(operands[1])] };
}

const first: Rule = (node, lowering) => lowering.lower(namedChildren(node).at(0), node);

export const EXPRESSIONS: Rules = {
  identifier(node, lowering) {
    const name = lowering.textOf(node).replaceAll('`', '');
    if (name === 'null') return lowering.constant(node, null);
    return name === 'true' || name === 'false'
      ? lowering.constant(node, name === 'true')
      : lowering.name(node, name);
  },
  this_expression: (node, lowering) =>
    lowering.textOf(node) === 'this' ? lowering.name(node) : lowering.other(node),
  'number_literal float_literal': (node, lowering) => lowering.number(node),
  'string_literal multiline_string_literal': lowerString,
  'parenthesized_expression as_expression spread_expression': first,
  'annotated_expression labeled_expression': (node, lowering) =>
    lowering.lower(namedChildren(node).at(-1), node),
  navigation_expression: suffix((object, node, lowering) =>
    childOf(node, '::')
      ? lowering.other(node, [object])
      : lowering.member(node, object, lowering.textOf(namedChildren(node).at(1))),
  ),
  call_expression: suffix(lowerCall),
  index_expression: suffix((object, node, lowering) => ({
    kind: 'index',
    start: node.start,
    end: node.end,
    object,
    index: lowering.lower(namedChildren(node).at(1), node),
  })),
  unary_expression: lowerUnary,
  binary_expression: lowerBinary,
  infix_expression: lowerInfix,
  'user_type nullable_type function_type type_arguments type_parameters modifiers annotation file_annotation callable_reference':
    (node, lowering) => lowering.other(node),
};
