// The variables that a pattern declares.
import type { Lowering, Rule } from '../lowering';
import type { Code } from '../model';
import { type TreeNode, childOf } from '../trees';
import { expressionsOf, splitAt } from './chains';

const isPattern = ({ type }: TreeNode): boolean => type.endsWith('_pattern');

/** Declares them without values, so that they hide outer names. */
export function bindPattern(node: TreeNode, lowering: Lowering, bindsAll: boolean): void {
  for (const child of node.children) {
    if (child.type !== 'identifier') bindPattern(child, lowering, bindsAll);
    else if (bindsAll || node.type === 'variable_pattern') lowering.bind(child);
  }
}

/** Each variable of `(a, b: c, :d)` is a field of the record: `$1`, `b` and `d`. */
function destructure(pattern: TreeNode, record: Code, isMutable: boolean, lowering: Lowering): Code[] {
  let position = 0;
  return pattern.children.flatMap((field, index, nodes) => {
    if (!isPattern(field)) return [];
    const name = /^(?:constant|variable)_pattern$/.test(field.type)
      ? childOf(field, 'identifier')
      : undefined;
    const label = nodes[index - 2]?.type === 'identifier' ? nodes[index - 2] : name;
    const key = nodes[index - 1]?.type === ':' ? lowering.textOf(label) : `$${++position}`;
    const value = lowering.member({ start: field.start, end: field.start }, record, key);
    if (field.type === 'record_pattern') return destructure(field, value, isMutable, lowering);
    if (name) return lowering.textOf(name) === '_' ? [] : lowering.declare(name, { value, isMutable });
    bindPattern(field, lowering, true);
    return [];
  });
}

export const patternDeclaration: Rule = (node, lowering) => {
  const [head, rest] = splitAt(node.children, '=');
  const values = expressionsOf(rest, lowering);
  const record = head.find(({ type }) => type === 'record_pattern');
  if (record && values.length === 1)
    return lowering.other(node, [
      ...values,
      ...destructure(record, values[0], !childOf(node, 'final_builtin'), lowering),
    ]);
  for (const pattern of head.filter(isPattern)) bindPattern(pattern, lowering, true);
  return lowering.other(node, values);
};
