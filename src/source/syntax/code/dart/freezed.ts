// Freezed generates a class from a factory's parameters. Its output is often not in the workspace, and is not needed.
import type { Lowering } from '../lowering';
import type { Code } from '../model';
import { type TreeNode, childOf } from '../trees';
import { entriesOf } from './chains';

const FROZEN_CLASS = /@[fF]reezed\b[^{};]{0,200}?\bclass\s+([\w$]+)/g;
const frozenIn = new WeakMap<Lowering, ReadonlySet<string>>();

/** Whether each of a redirecting factory's parameters is a final field. */
export function isFrozen(signature: TreeNode, lowering: Lowering): boolean {
  const names =
    frozenIn.get(lowering) ?? new Set(Array.from(lowering.text.matchAll(FROZEN_CLASS), ([, name]) => name));
  frozenIn.set(lowering, names);
  return names.has(lowering.textOf(childOf(signature, 'identifier')));
}

/** Of `@Default(x)`. The grammar puts the first parameter's annotations inside it, and the others' before. */
export function annotatedDefault(
  nodes: readonly TreeNode[],
  index: number,
  lowering: Lowering,
): Code | undefined {
  const first = nodes.findLastIndex(({ type }, at) => at < index && type !== 'annotation') + 1;
  const annotation = [...nodes.slice(first, index), ...nodes[index].children].find(
    (node) => node.type === 'annotation' && lowering.textOf(childOf(node, 'identifier')) === 'Default',
  );
  return entriesOf(childOf(annotation, 'arguments'), lowering).at(0)?.value;
}
