// Which of its siblings may lie behind a view, in a layout whose children can overlap.
import type { MarkupNode } from '../../../syntax/model';
import { bareName } from './attributes';
import { kindOf } from './widgets';

/** More siblings than this are not compared. */
const MAX_SIBLINGS = 60;

/** The rules that place a view along one axis. */
interface Axis {
  readonly after: RegExp;
  readonly before: RegExp;
  /** Those that give it another's leading edge, and its trailing edge. */
  readonly leading: RegExp;
  readonly trailing: RegExp;
  /** The directions of a barrier that lies after its views. */
  readonly barrier: RegExp;
  readonly extent: RegExp;
}

const AXES: readonly Axis[] = [
  {
    after: /(?:Top_toBottomOf|_below)$/,
    before: /(?:Bottom_toTopOf|_above)$/,
    leading: /(?:Top_toTopOf|_alignTop)$/,
    trailing: /(?:Bottom_toBottomOf|_alignBottom)$/,
    barrier: /^bottom$/,
    extent: /^layout_height$/,
  },
  {
    after: /(?:Start|Left|layout)_to(?:End|Right)Of$/,
    before: /(?:End|Right|layout)_to(?:Start|Left)Of$/,
    leading: /(?:Start_toStartOf|Left_toLeftOf|_align(?:Start|Left))$/,
    trailing: /(?:End_toEndOf|Right_toRightOf|_align(?:End|Right))$/,
    barrier: /^(?:end|right)$/,
    extent: /^layout_width$/,
  },
];

const valuesByNode = new WeakMap<MarkupNode, Map<string, string[]>>();

/** Of the attributes whose names match, with an id's prefix left out. Kept, since each sibling is compared with each. */
function valuesOf(node: MarkupNode, name: RegExp): string[] {
  const known = valuesByNode.get(node) ?? new Map<string, string[]>();
  const values =
    known.get(name.source) ??
    node.attributes
      .filter((own) => name.test(bareName(own.name)) && !own.name.startsWith('tools:'))
      .map(({ value }) => value.replace(/^@\+?id\//, ''));
  valuesByNode.set(node, known.set(name.source, values));
  return values;
}

export const idOf = (node: MarkupNode): string | undefined => valuesOf(node, /^id$/).at(0);

const refersTo = (node: MarkupNode, rule: RegExp, other: MarkupNode): boolean =>
  valuesOf(node, rule).includes(idOf(other) ?? '');

/** Whether a chain of rules leads from one to the other along an axis. */
function precedes(first: MarkupNode, last: MarkupNode, axis: Axis): boolean {
  const isBarrierAfter = (next: MarkupNode, node: MarkupNode): boolean =>
    axis.barrier.test(valuesOf(next, /^barrierDirection$/).join()) &&
    valuesOf(next, /^constraint_referenced_ids$/)
      .join()
      .split(/[\s,]+/)
      .includes(idOf(node) ?? '');
  const follows = (next: MarkupNode, node: MarkupNode): boolean =>
    refersTo(next, axis.after, node) ||
    refersTo(node, axis.before, next) ||
    isBarrierAfter(next, node) ||
    (node !== first && refersTo(next, axis.leading, node));
  const reached = new Set([first]);
  for (const node of reached)
    for (const next of first.parent?.children ?? [])
      if (!reached.has(next) && follows(next, node)) reached.add(next);
  return reached.has(last);
}

function paints(node: MarkupNode): boolean {
  if (/\b(?:Guideline|Barrier|Group|Space|Flow)$/.test(node.name)) return false;
  if (valuesOf(node, /^background$/).some((value) => !/selectableItem|transparent|@null/.test(value)))
    return true;
  const kind = kindOf(node);
  return kind === 'stack' || kind === 'frame' ? node.children.some(paints) : kind !== 'text';
}

export interface Underlay {
  readonly node: MarkupNode;
  /** Whether it is laid out to be behind the view, and not merely free to be. */
  readonly covers: boolean;
}

/** The topmost. */
export function underlayOf(view: MarkupNode): Underlay | undefined {
  const siblings = view.parent?.children ?? [];
  const earlier = siblings.slice(0, siblings.indexOf(view)).filter(paints).reverse();
  if (siblings.length > MAX_SIBLINGS) return earlier[0] && { node: earlier[0], covers: false };
  // The scrolling content of a CoordinatorLayout starts below its app bar.
  const isScrolled = valuesOf(view, /^layout_behavior$/).some((value) => /scrolling/i.test(value));
  const isApart = (other: MarkupNode): boolean =>
    (isScrolled && other.name.endsWith('AppBarLayout')) ||
    AXES.some((axis) => precedes(other, view, axis) || precedes(view, other, axis));
  const covers = (other: MarkupNode): boolean =>
    AXES.every(({ leading, trailing, extent }) => {
      const size = valuesOf(other, extent).join();
      const isStretched =
        size === '0dp' && [leading, trailing].every((edge) => valuesOf(other, edge).includes('parent'));
      const isInLine = [leading, trailing].some(
        (edge) => refersTo(view, edge, other) || refersTo(other, edge, view),
      );
      return size.endsWith('_parent') || isStretched || isInLine;
    });
  const node = earlier.find((other) => !isApart(other));
  return node && { node, covers: covers(node) };
}
