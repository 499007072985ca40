// Dart's grammar has no node for `a.b(c)`: it lists the start and each selector side by side.
import type { Span } from '../../../../span';
import { Lowering } from '../lowering';
import type { Code, Entry } from '../model';
import { type TreeNode, childOf, namedChildren } from '../trees';

const SELECTOR = /^(?:\w*selector|argument_part|arguments|cascade_section)$/;
const NO_EXPRESSION =
  /^(?:\w+_(?:builtin|operator|type)|type_(?:identifier|arguments|parameters|cast|test)|label|annotation)$/;

export function entriesOf(list: TreeNode | undefined, lowering: Lowering): Entry[] {
  return namedChildren(list).map((argument) => ({
    start: argument.start,
    end: argument.end,
    key: lowering.textOf(childOf(childOf(argument, 'label'), 'identifier')) || undefined,
    value: /argument$|^record_field$/.test(argument.type)
      ? expressionOf(argument.children, argument, lowering)
      : lowering.lower(argument),
  }));
}

/** What a cascade's sections do is not followed, so the object that they change has no value. */
function cascade(object: Code, start: number, section: TreeNode, lowering: Lowering): Code {
  const span = { start, end: section.end };
  const unknown = lowering.other({ start: section.start, end: section.start });
  const [before, after] = splitAt(section.children, '=');
  const target = before.reduce((code, node) => selected(code, section.start, node, lowering), unknown);
  const step =
    after.length > 0 ? lowering.assignment(section, target, expressionOf(after, section, lowering)) : target;
  return lowering.other(span, object.kind === 'other' ? [...object.children, step] : [object, step]);
}

function selected(object: Code, start: number, node: TreeNode, lowering: Lowering): Code {
  const span = { start, end: node.end };
  if (node.type === 'identifier') return lowering.member(span, object, lowering.textOf(node));
  if (node.type === 'cascade_section') return cascade(object, start, node, lowering);
  if (node.type === 'arguments')
    return { kind: 'call', ...span, callee: object, entries: entriesOf(node, lowering) };
  if (node.type === 'index_selector' || /^\??\[/.test(lowering.text.slice(node.start, node.start + 2))) {
    if (!SELECTOR.test(namedChildren(node).at(0)?.type ?? ''))
      return { kind: 'index', ...span, object, index: expressionOf(node.children, node, lowering) };
  }
  return SELECTOR.test(node.type)
    ? node.children.reduce((code, child) => selected(code, start, child, lowering), object)
    : object;
}

/** Walking a chain recurses, and no color is this far along one. */
const MAX_SELECTORS = 200;

/** The expressions and statements among some siblings. */
export function expressionsOf(nodes: readonly TreeNode[], lowering: Lowering): Code[] {
  const codes: Code[] = [];
  let [start, length] = [0, 0];
  for (const node of nodes) {
    if (!node.isNamed || NO_EXPRESSION.test(node.type)) continue;
    if (SELECTOR.test(node.type)) {
      const object = (++length % MAX_SELECTORS > 0 && codes.pop()) || lowering.other(node);
      codes.push(selected(object, start, node, lowering));
    } else {
      const code = lowering.lower(node);
      [start, length] = [node.type === 'parenthesized_expression' ? node.start : code.start, 0];
      codes.push(code);
    }
  }
  return codes;
}

/** Code without a value, unless the siblings are one expression. */
export function expressionOf(nodes: readonly TreeNode[], parent: Span, lowering: Lowering): Code {
  const codes = expressionsOf(nodes, lowering);
  return codes.length === 1 ? codes[0] : lowering.other(parent, codes);
}

/** The siblings before and after the first of a type. */
export function splitAt(
  nodes: readonly TreeNode[],
  type: string,
): [readonly TreeNode[], readonly TreeNode[]] {
  const index = nodes.findIndex((node) => node.type === type);
  return index < 0 ? [nodes, []] : [nodes.slice(0, index), nodes.slice(index + 1)];
}

export class DartLowering extends Lowering {
  override lowerChildren(node: TreeNode | undefined): Code[] {
    return expressionsOf(node?.children ?? [], this);
  }
}
