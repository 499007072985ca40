import { lowerType, lowerTypePath } from '../jvm';
import type { Lowering, Rules } from '../lowering';
import type { Code, Entry } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';

export function entriesOf(list: TreeNode | undefined, lowering: Lowering): Entry[] {
  return namedChildren(list).map((node) => ({
    start: node.start,
    end: node.end,
    value: lowering.lower(node),
  }));
}

export const lowerField = (node: TreeNode, field: string, lowering: Lowering): Code =>
  lowering.lower(fieldOf(node, field), node);

function callOf(node: TreeNode, callee: Code, lowering: Lowering): Code {
  const list = fieldOf(node, 'arguments');
  return {
    kind: 'call',
    start: callee.start,
    end: (list ?? node).end,
    callee,
    entries: entriesOf(list, lowering),
  };
}

function lowerInvocation(node: TreeNode, lowering: Lowering): Code {
  const name = fieldOf(node, 'name') ?? node;
  const object = fieldOf(node, 'object');
  const callee = object
    ? lowering.member({ start: node.start, end: name.end }, lowering.lower(object), lowering.textOf(name))
    : lowering.name(name);
  return callOf(node, callee, lowering);
}

function lowerCreation(node: TreeNode, lowering: Lowering): Code {
  const call = callOf(node, lowerTypePath(lowering, fieldOf(node, 'type') ?? node), lowering);
  const body = childOf(node, 'class_body');
  return body
    ? lowerType(lowering, node, '', () => ({ supertypes: [call], members: lowering.lowerChildren(body) }))
    : call;
}

/** A cast between integers and floats changes how a channel is read. */
function lowerCast(node: TreeNode, lowering: Lowering): Code {
  const value = lowerField(node, 'value', lowering);
  const type = fieldOf(node, 'type')?.type;
  const method = type === 'integral_type' ? 'toInt' : type === 'floating_point_type' ? 'toFloat' : undefined;
  if (!method) return value;
  return {
    kind: 'call',
    start: node.start,
    end: node.end,
    callee: lowering.member(node, value, method),
    entries: [],
  };
}

export const EXPRESSIONS: Rules = {
  'identifier this super': (node, lowering) => lowering.name(node),
  'hex_integer_literal decimal_integer_literal binary_integer_literal decimal_floating_point_literal': (
    node,
    lowering,
  ) => lowering.number(node),
  string_literal: (node, lowering) =>
    lowering.string(node, lowering.text.startsWith('"""', node.start) ? 3 : 1),
  'true false': (node, lowering) => lowering.constant(node, node.type === 'true'),
  null_literal: (node, lowering) => lowering.constant(node, null),
  'parenthesized_expression expression_statement yield_statement': (node, lowering) =>
    lowering.lower(namedChildren(node).at(0), node),
  cast_expression: lowerCast,
  field_access: (node, lowering) =>
    lowering.member(node, lowerField(node, 'object', lowering), lowering.textOf(fieldOf(node, 'field'))),
  array_access: (node, lowering) => ({
    kind: 'index',
    start: node.start,
    end: node.end,
    object: lowerField(node, 'array', lowering),
    index: lowerField(node, 'index', lowering),
  }),
  array_initializer: (node, lowering) => ({
    kind: 'list',
    start: node.start,
    end: node.end,
    entries: entriesOf(node, lowering),
  }),
  array_creation_expression: (node, lowering) => lowerField(node, 'value', lowering),
  method_invocation: lowerInvocation,
  object_creation_expression: lowerCreation,
  explicit_constructor_invocation: (node, lowering) =>
    callOf(node, lowerField(node, 'constructor', lowering), lowering),
  'binary_expression unary_expression': (node, lowering) =>
    lowering.operation(
      node,
      lowering.textOf(fieldOf(node, 'operator')),
      ...namedChildren(node).map((operand) => lowering.lower(operand)),
    ),
  assignment_expression(node, lowering) {
    const value = lowerField(node, 'right', lowering);
    return lowering.assignment(
      node,
      lowerField(node, 'left', lowering),
      childOf(node, '=') ? value : lowering.other(node, [value]),
    );
  },
  update_expression: (node, lowering) =>
    lowering.assignment(node, lowering.lower(namedChildren(node).at(0), node), lowering.other(node)),
  'modifiers annotation marker_annotation method_reference': (node, lowering) => lowering.other(node),
};
