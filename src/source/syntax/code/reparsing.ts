// A long file is parsed again after each typed letter. What the edit left alone is taken from its last tree.
import { Edit, type Point, type Tree } from 'web-tree-sitter';
import type { Span } from '../../../span';

/** In characters. A shorter text is parsed whole in a few milliseconds. */
const LEAST_LENGTH = 8000;
const MOST_KEPT = 3;

export interface Parsed<Root> {
  /** Trees can be compared only if this is the same. */
  readonly kind: string;
  readonly text: string;
  readonly tree: Tree;
  readonly root: Root;
}

/** An earlier version of a text, whose tree has been told of the difference. */
export interface Earlier<Root> extends Parsed<Root> {
  /** In the new text. */
  readonly edited: Span;
  /** How far what follows has moved. */
  readonly moved: number;
}

function pointAt(text: string, offset: number): Point {
  let [row, lineStart] = [0, 0];
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1))
    [row, lineStart] = [row + 1, at + 1];
  return { row, column: offset - lineStart };
}

/** How many characters two texts share at their start, and then at their end. */
function shared(first: string, second: string): [head: number, tail: number] {
  const most = Math.min(first.length, second.length);
  let [head, tail] = [0, 0];
  while (head < most && first.charCodeAt(head) === second.charCodeAt(head)) head++;
  while (
    head + tail < most &&
    first.charCodeAt(first.length - 1 - tail) === second.charCodeAt(second.length - 1 - tail)
  )
    tail++;
  return [head, tail];
}

export class RecentTrees<Root> {
  private readonly kept: Parsed<Root>[] = [];

  /** One that is mostly the same. The caller must delete its tree. */
  take(kind: string, text: string): Earlier<Root> | undefined {
    for (const [index, parsed] of this.kept.entries()) {
      const [head, tail] =
        parsed.kind === kind && text.length >= LEAST_LENGTH ? shared(parsed.text, text) : [0, 0];
      if (head + tail <= text.length / 2) continue;
      const [oldEnd, end] = [parsed.text.length - tail, text.length - tail];
      parsed.tree.edit(
        new Edit({
          startIndex: head,
          oldEndIndex: oldEnd,
          newEndIndex: end,
          startPosition: pointAt(text, head),
          oldEndPosition: pointAt(parsed.text, oldEnd),
          newEndPosition: pointAt(text, end),
        }),
      );
      this.kept.splice(index, 1);
      return { ...parsed, edited: { start: head, end }, moved: end - oldEnd };
    }
    return undefined;
  }

  /** Deletes the tree, now or when newer ones have come. */
  keep(parsed: Parsed<Root>): void {
    if (parsed.text.length < LEAST_LENGTH) return parsed.tree.delete();
    if (this.kept.unshift(parsed) > MOST_KEPT) this.kept.pop()?.tree.delete();
  }
}
