import parseValue, { type Node } from 'postcss-value-parser';
import type { Span } from '../../../span';
import type { SourceFile } from '../../syntax/sourceFile';

/** Fills the place of a template's hole, so that offsets stay as they are. No CSS has it. */
export const HOLE = '\ue000';
const HOLE_REST = '\ue001';

export function parseNodes(text: string): Node[] {
  return parseValue(text).nodes;
}

/** A span's text, with each hole of a template as HOLE and filling. */
export function maskedText(file: SourceFile, span: Span): string {
  if (file.holes.get(span.start)?.end === span.end) return HOLE.padEnd(span.end - span.start, HOLE_REST);
  let text = file.textOf(span);
  for (let at = text.indexOf('${'); at >= 0; at = text.indexOf('${', at + 1)) {
    const end = Math.min(span.end, file.holes.get(span.start + at)?.end ?? span.end) - span.start;
    text = text.slice(0, at) + HOLE.padEnd(end - at, HOLE_REST) + text.slice(end);
  }
  return text;
}

/** Replaces each hole by what `fill` gives for its offset in `text`. Undefined if it gives nothing for one. */
export function fillHoles(text: string, fill: (offset: number) => string | undefined): string | undefined {
  let isWhole = true;
  const filled = text.replace(new RegExp(`${HOLE}${HOLE_REST}*`, 'g'), (_, offset: number) => {
    const value = fill(offset);
    isWhole &&= value !== undefined;
    return value ?? '';
  });
  return isWhole ? filled : undefined;
}

export function splitArguments(nodes: readonly Node[]): Node[][] {
  const list: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'div' && node.value === ',') list.push([]);
    else list[list.length - 1].push(node);
  }
  return list;
}
