// What each language decides, and how that becomes lines in the file's own layout.
import type { Span } from '../../../span';
import { withIndent } from '../formats';
import type { Block, Member } from './blocks';
import { type Masked, matchAt } from './mask';

export interface Edit extends Span {
  readonly text: string;
}

export interface Layout {
  /** One level. */
  readonly indent: string;
  readonly lineEnd: string;
}

export interface Place {
  readonly source: Masked;
  readonly block: Pick<Block, 'start' | 'end'>;
  readonly members: readonly Member[];
  /** The lines go to the nearest gap between members from here on. */
  readonly offset: number;
  /** A leading tab is one level. */
  readonly lines: readonly string[];
  /** That of the other members, unless given. */
  readonly indent?: string;
  /** What the lines take the place of; it starts at `offset`. */
  readonly replaces?: Span;
  /** Whether blank lines set them off from their neighbors. */
  readonly standsApart?: boolean;
  /** A name that the lines would declare a second time. */
  readonly clash?: string;
  /** What else must change, such as a comma or an import. */
  readonly edits?: readonly Edit[];
  /** A sentence on what is left to the user. */
  readonly note?: string;
}

export const insertAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

export const around = <Item extends Span>(spans: readonly Item[], offset: number): Item | undefined =>
  spans.find(({ start, end }) => start < offset && offset < end);

/** The member that lines placed at `offset` come after. */
export const memberBefore = (members: readonly Member[], offset: number): Member | undefined =>
  members.filter(({ start }) => start < offset).at(-1);

const lineStart = (text: string, offset: number): number =>
  offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
const indentAt = (text: string, offset: number): string =>
  matchAt(/[ \t]*/y, text, lineStart(text, offset)) ?? '';
const startsLine = (text: string, offset: number): boolean =>
  !text.slice(lineStart(text, offset), offset).trim();

/** Outside every member and comment, after a line's last comment, and never between a member and its documentation. */
function gapAt({ source: { text, comments }, block, members, offset }: Place): number {
  let at = Math.max(block.start, Math.min(offset, block.end));
  at = (around(members, at) ?? around(comments, at))?.end ?? at;
  const continuesLine = !startsLine(text, at);
  if (continuesLine) {
    for (const { start, end } of comments)
      if (start >= at && /^[ \t]*$/.test(text.slice(at, start))) at = end;
  }
  for (const { start, end } of comments.filter((comment) => comment.end <= at).reverse()) {
    const isDocumentation = matchAt(/\/\*\*|\/\/\//y, text, start) && startsLine(text, start);
    const gap = matchAt(/\s*/y, text, end) ?? '';
    if (
      !isDocumentation ||
      end + gap.length < at ||
      gap.split('\n').length > 2 ||
      end + gap.length >= block.end
    )
      break;
    at = start;
  }
  return at;
}

export function editFor(place: Place, { indent: unit, lineEnd }: Layout): Edit {
  const { source, block, members, lines, replaces, standsApart } = place;
  const { text } = source;
  const at = gapAt(place);
  const past = replaces?.end ?? at;
  const sibling = members.find(({ start }) => startsLine(text, start));
  const outer = block.start > 0 ? indentAt(text, block.start) : '';
  const firstIndent = block.start > 0 ? outer + unit : '';
  const indent = place.indent ?? (sibling ? indentAt(text, sibling.start) : firstIndent);
  const body = lines.map((line) => line && indent + withIndent(line, unit)).join(lineEnd);

  const isFirstOnLine = startsLine(text, at);
  const start = isFirstOnLine ? lineStart(text, at) : text.slice(0, at).trimEnd().length;
  const end = past + (matchAt(/[ \t]*/y, text, past)?.length ?? 0);
  const isLastOnLine = end === text.length || /[\r\n]/.test(text[end]);
  let before = isFirstOnLine ? '' : lineEnd;
  let after = end === text.length ? lineEnd : '';
  if (!isLastOnLine)
    after = lineEnd + (isFirstOnLine ? text.slice(start, end) : end >= block.end ? outer : indent);
  if (standsApart) {
    const [above, below] = [text.slice(block.start, start) + before, after + text.slice(end, block.end)];
    const breaksIn = (space: string): number => space.split('\n').length - 1;
    if (above.trim() && breaksIn(above.slice(above.trimEnd().length)) < 2) before += lineEnd;
    if (below.trim() && breaksIn(below.slice(0, -below.trimStart().length)) < 2) after = lineEnd + after;
  }
  return { start, end, text: before + body + after };
}
