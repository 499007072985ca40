import type { Lowering, Rules } from '../lowering';
import type { Code, Entry } from '../model';
import { type TreeNode, fieldOf, namedChildren } from '../trees';
import { keyOf, lowerFunction } from './patterns';

function entryOf(node: TreeNode, lowering: Lowering): Entry {
  const { start, end } = node;
  switch (node.type) {
    case 'spread_element':
      return { start, end, value: lowering.lower(namedChildren(node).at(0), node), isSpread: true };
    case 'pair':
      return {
        start,
        end,
        key: keyOf(fieldOf(node, 'key'), lowering),
        value: lowering.lower(fieldOf(node, 'value'), node),
      };
    case 'method_definition':
      return {
        start,
        end,
        key: keyOf(fieldOf(node, 'name'), lowering),
        value: lowerFunction(node, lowering),
      };
    case 'shorthand_property_identifier':
      return { start, end, key: lowering.textOf(node), value: lowering.name(node) };
    default:
      return { start, end, value: lowering.lower(node) };
  }
}

const entriesOf = (node: TreeNode | undefined, lowering: Lowering): Entry[] =>
  namedChildren(node).map((child) => entryOf(child, lowering));

function lowerCall(node: TreeNode, lowering: Lowering): Code {
  const { start, end } = node;
  const callee = lowering.lower(fieldOf(node, 'function') ?? fieldOf(node, 'constructor'), node);
  const list = fieldOf(node, 'arguments');
  const entries = list?.type === 'template_string' ? [entryOf(list, lowering)] : entriesOf(list, lowering);
  const first = entries.at(0)?.value;
  return callee.kind === 'name' && callee.name === 'require' && first?.kind === 'string'
    ? { kind: 'import', start, end, specifier: first.value }
    : { kind: 'call', start, end, callee, entries };
}

function attributeOf(node: TreeNode, lowering: Lowering): Entry {
  const [first, second] = namedChildren(node) as (TreeNode | undefined)[];
  if (node.type !== 'jsx_attribute') return entryOf(first ?? node, lowering);
  const value = second ? lowering.lower(second) : lowering.constant(node, true);
  return { start: node.start, end: node.end, key: lowering.textOf(first), value };
}

function lowerElement(node: TreeNode, lowering: Lowering): Code {
  const opening = fieldOf(node, 'open_tag') ?? node;
  const tag = fieldOf(opening, 'name');
  const content = opening === node ? [] : namedChildren(node).filter(({ field }) => field === undefined);
  return {
    kind: 'element',
    start: node.start,
    end: node.end,
    tag: tag && lowering.lower(tag),
    entries: opening.children
      .filter(({ field }) => field === 'attribute')
      .map((attribute) => attributeOf(attribute, lowering)),
    children: content
      .filter((child) => child.children.length > 0 || /^[^{]*[^\s{]/.test(lowering.textOf(child)))
      .map((child) => lowering.lower(child)),
  };
}

const first = (node: TreeNode, lowering: Lowering): Code => lowering.lower(namedChildren(node).at(0), node);

export const EXPRESSIONS: Rules = {
  'identifier this': (node, lowering) => lowering.name(node),
  number: (node, lowering) => lowering.number(node),
  string: (node, lowering) => lowering.string(node),
  'jsx_text html_character_reference': (node, lowering) => lowering.string(node, 0),
  'true false': (node, lowering) => lowering.constant(node, node.type === 'true'),
  'null undefined': (node, lowering) => lowering.constant(node, null),
  template_string: (node, lowering) => ({
    kind: 'template',
    start: node.start,
    end: node.end,
    content: lowering.string(node).content,
    holes: node.children
      .filter(({ type }) => type === 'template_substitution')
      .map((hole) => ({ start: hole.start, end: hole.end, code: first(hole, lowering) })),
  }),
  'parenthesized_expression as_expression satisfies_expression non_null_expression jsx_expression instantiation_expression expression_statement':
    first,
  type_assertion: (node, lowering) => lowering.lower(namedChildren(node).at(-1), node),
  member_expression: (node, lowering) =>
    lowering.member(
      node,
      lowering.lower(fieldOf(node, 'object'), node),
      lowering.textOf(fieldOf(node, 'property')),
    ),
  subscript_expression: (node, lowering) => ({
    kind: 'index',
    start: node.start,
    end: node.end,
    object: lowering.lower(fieldOf(node, 'object'), node),
    index: lowering.lower(fieldOf(node, 'index'), node),
  }),
  'call_expression new_expression': lowerCall,
  'object array': (node, lowering) => ({
    kind: node.type === 'object' ? 'object' : 'list',
    start: node.start,
    end: node.end,
    entries: entriesOf(node, lowering),
  }),
  'jsx_element jsx_self_closing_element': lowerElement,
  'arrow_function function_expression generator_function': lowerFunction,
  ternary_expression: (node, lowering) => {
    const [condition, then, otherwise] = ['condition', 'consequence', 'alternative'].map((field) =>
      lowering.lower(fieldOf(node, field), node),
    );
    return lowering.choice(node, condition, then, otherwise);
  },
  'binary_expression unary_expression': (node, lowering) =>
    lowering.operation(
      node,
      lowering.textOf(fieldOf(node, 'operator')),
      ...namedChildren(node).map((operand) => lowering.lower(operand)),
    ),
  'augmented_assignment_expression update_expression': (node, lowering) => {
    const [target, ...rest] = namedChildren(node).map((operand) => lowering.lower(operand));
    return lowering.assignment(node, target ?? lowering.other(node), lowering.other(node, rest));
  },
};
