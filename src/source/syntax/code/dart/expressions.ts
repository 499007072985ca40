import type { Lowering, Rule, Rules } from '../lowering';
import type { Code, Entry } from '../model';
import { type TreeNode, childOf, namedChildren } from '../trees';
import { entriesOf, expressionOf, expressionsOf, splitAt } from './chains';

const inner: Rule = (node, lowering) => expressionOf(node.children, node, lowering);

/** A dot shorthand reaches the grammar as an identifier. */
const identifier: Rule = (node, lowering) =>
  lowering.text[node.start] === '.'
    ? lowering.member(node, undefined, lowering.textOf(node).slice(1))
    : lowering.name(node);

/** `a.b.c`, from the identifiers among a node's children. */
export function qualifiedName(node: TreeNode, lowering: Lowering): Code {
  const [first, ...rest] = node.children.filter(({ type }) => /identifier$|^(?:this|super)$/.test(type));
  if (!(first as TreeNode | undefined)) return lowering.other(node);
  return rest.reduce(
    (object, name) => lowering.member({ start: first.start, end: name.end }, object, lowering.textOf(name)),
    identifier(first, lowering),
  );
}

/** It starts after any `const` or `new`. */
export function constructorCall(node: TreeNode, lowering: Lowering): Code {
  const callee = qualifiedName(node, lowering);
  const entries = entriesOf(childOf(node, 'arguments'), lowering);
  return { kind: 'call', start: callee.start, end: node.end, callee, entries };
}

/** Adjacent strings are one node. Each is read, but together they have no value. */
const string: Rule = (node, lowering) => {
  const pieces: Code[] = [];
  let opening: TreeNode | undefined;
  let holes: (TreeNode & { code: Code })[] = [];
  for (const child of node.children) {
    if (child.type === 'template_substitution') holes.push({ ...child, code: inner(child, lowering) });
    if (!/^r?['"]+$/.test(child.type)) continue;
    if (!opening) opening = child;
    else if (opening.type.replace('r', '') === child.type) {
      const start = opening.end - child.type.length;
      const text = lowering.string({ start, end: child.end }, child.type.length);
      const { end, content } = text;
      const spans = holes.map((hole) => ({ start: hole.start, end: hole.end, code: hole.code }));
      pieces.push(holes.length > 0 ? { kind: 'template', start, end, content, holes: spans } : text);
      [opening, holes] = [undefined, []];
    }
  }
  return pieces.length === 1 ? pieces[0] : lowering.other(node, pieces);
};

const assignment: Rule = (node, lowering) => {
  const [target, ...values] = lowering.lowerChildren(node);
  if (values.length !== 1) return lowering.other(node, values);
  const isPlain = childOf(node, '=', '??=') !== undefined;
  return lowering.assignment(node, target, isPlain ? values[0] : lowering.other(node, values));
};

const SPREADING = /^(?:spread|if|for)_element$/;

/** A collection's `if` and `for` count as spreads, since they give any number of items. */
const collection: Rule = (node, lowering) => {
  const entries: Entry[] = [];
  let plain: TreeNode[] = [];
  const flush = (): void => {
    for (const value of expressionsOf(plain, lowering))
      entries.push({ start: value.start, end: value.end, value });
    plain = [];
  };
  for (const child of namedChildren(node)) {
    const { start, end, type } = child;
    if (type === 'pair') {
      flush();
      const [key, value] = splitAt(child.children, ':').map((side) => expressionOf(side, child, lowering));
      entries.push({ start, end, key, value });
    } else if (SPREADING.test(type)) {
      flush();
      entries.push({ start, end, value: lowering.lower(child), isSpread: true });
    } else plain.push(child);
  }
  flush();
  const kind = childOf(node, 'pair') ? 'object' : 'list';
  return { kind, start: node.start, end: node.end, entries };
};

export const EXPRESSIONS: Rules = {
  'identifier identifier_dollar_escaped': identifier,
  'this super': (node, lowering) => lowering.name(node),
  qualified: qualifiedName,
  'decimal_integer_literal decimal_floating_point_literal hex_integer_literal': (node, lowering) =>
    lowering.number(node),
  'true false': (node, lowering) => lowering.constant(node, node.type === 'true'),
  null_literal: (node, lowering) => lowering.constant(node, null),
  string_literal: string,
  'parenthesized_expression assignable_expression type_cast_expression spread_element expression_statement':
    inner,
  'const_object_expression new_expression constructor_invocation': constructorCall,
  'list_literal set_or_map_literal': collection,
  record_literal(node, lowering) {
    let position = 0;
    // The grammar has no node for the only field of `(a: b)`.
    const children = childOf(node, 'label')
      ? [{ ...node, type: 'record_field' }]
      : node.children.filter(({ type }) => type === 'record_field');
    const entries = entriesOf({ ...node, children }, lowering).map((entry) => ({
      ...entry,
      key: entry.key ?? `$${++position}`,
    }));
    return { kind: 'object', start: node.start, end: node.end, entries };
  },
  'assignment_expression assignment_expression_without_cascade': assignment,
  // Its target is the field, even where a parameter has the same name.
  field_initializer(node, lowering) {
    const [head, value] = splitAt(node.children, '=');
    const name = head.at(-1) ?? node;
    const self = lowering.name({ start: name.start, end: name.start }, 'this');
    const target = lowering.member(name, self, lowering.textOf(name));
    return lowering.assignment(node, target, expressionOf(value, node, lowering));
  },
};
