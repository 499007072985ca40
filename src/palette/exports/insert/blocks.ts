// The brackets of a text, and the statements or items between a pair of them.
import { InputError } from '../../../inputError';
import type { Span } from '../../../span';
import { type Masked, blanked } from './mask';

/** The span is what stands between the brackets. */
export interface Block extends Span {
  /** Empty for the whole text. */
  readonly bracket: string;
  readonly children: Block[];
}

export interface Member extends Span {
  /** Its mask, with the inside of its brackets blank. */
  readonly outline: string;
}

/** Takes a block's outline, and gives the offsets in it at which one member ends or the next starts. */
export type Splitter = (outline: string) => number[];

export const lineOf = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

export function unfinished(text: string, offset: number, what: string): InputError {
  return new InputError(
    `Finish the ${what} on line ${lineOf(text, offset)} first, so that the colors' place is clear.`,
  );
}

export function blocksOf(
  { text, mask, comments, strings }: Masked,
  region: Span = { start: 0, end: text.length },
): Block {
  for (const [what, last] of [
    ['comment', comments.at(-1)],
    ['string', strings.at(-1)],
  ] as const)
    if (last?.end === Infinity) throw unfinished(text, last.start, what);
  const root = { start: region.start, end: region.end, bracket: '', children: [] as Block[] };
  const open = [root];
  for (const { 0: bracket, index } of mask.matchAll(/[()[\]{}]/g)) {
    const inner = open[open.length - 1];
    if ('([{'.includes(bracket)) {
      const block = { start: index + 1, end: region.end, bracket, children: [] };
      inner.children.push(block);
      open.push(block);
    } else if (['()', '[]', '{}'].includes(inner.bracket + bracket)) {
      inner.end = index;
      open.pop();
    } else throw unfinished(text, inner === root ? index : inner.start, 'pair of brackets');
  }
  if (open.length > 1) throw unfinished(text, open[open.length - 1].start, 'pair of brackets');
  return root;
}

export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export const childAt = ({ children }: Block, offset: number): Block | undefined =>
  children.find((child) => touches(child, offset));

export const cutsAfter =
  (pattern: RegExp): Splitter =>
  (outline) =>
    Array.from(outline.matchAll(pattern), (match) => match.index + match[0].length);

export function membersOf(mask: string, block: Block, split: Splitter): Member[] {
  let outline = '';
  for (const { start, end } of block.children)
    outline += mask.slice(block.start + outline.length, start) + blanked(mask.slice(start, end));
  outline += mask.slice(block.start + outline.length, block.end);
  const cuts = [0, ...split(outline), outline.length];
  return cuts.slice(1).flatMap((cut, index) => {
    const piece = outline.slice(cuts[index], cut).trimStart();
    const start = block.start + cut - piece.length;
    const trimmed = piece.trimEnd();
    return trimmed ? { start, end: start + trimmed.length, outline: trimmed } : [];
  });
}

/** What stands before a child's bracket in its member: a selector, or the signature of a type. */
export function headOf(members: readonly Member[], child: Block): string {
  const member = members.find((candidate) => touches(candidate, child.start));
  return member?.outline.slice(0, child.start - 1 - member.start).trim() ?? '';
}
