// The mark that keeps a check quiet: reading it, and writing it in each language.
import type { Span } from '../../span';
import type { Code, Markup } from '../syntax/code/model';
import { codeAround } from '../syntax/code/walk';
import type { MarkupNode } from '../syntax/model';
import type { SourceFile } from '../syntax/sourceFile';
import { type Edit, lineBreakOf } from './edits';

const MARK = 'huescope-ignore';

/** The element whose opening tag an offset is in. */
function tagAround(nodes: readonly MarkupNode[], offset: number): MarkupNode | undefined {
  let node = nodes.findLast(({ start }) => start <= offset);
  while (node && node.end <= offset) node = node.children.findLast(({ start }) => start <= offset);
  return node;
}

/** As a stylesheet in a script is. */
const isTagged = ({ kind, parent, end }: Code): boolean =>
  kind === 'template' && parent?.kind === 'call' && parent.end === end;

/** Where a comment can stand for an offset: before the tag or the plain string that it is in, or else there. */
function anchorOf(file: SourceFile, offset: number): number {
  const around = codeAround(file.module.roots, offset);
  const element = around.findLast((code) => code.kind === 'element');
  const text = around.find(({ kind }) => kind === 'string' || kind === 'template');
  return (
    tagAround(file.markup, offset)?.start ??
    (element?.entries.some(({ start, end }) => start <= offset && offset < end)
      ? element.start
      : undefined) ??
    (text && !isTagged(text) ? text.start : offset)
  );
}

/** A mark covers its own line and the next; on or above the first line of a rule or a tag, all of that. */
export function ignoreTest(file: SourceFile): (offset: number, blockStart?: number) => boolean {
  const { text, lines } = file;
  if (text.includes(`${MARK}-file`)) return () => true;
  const marked = new Set(
    [...text.matchAll(new RegExp(MARK, 'g'))].flatMap(({ index }) =>
      [0, 1].map((step) => lines.lineAt(index) + step),
    ),
  );
  return (offset, blockStart = offset) =>
    marked.size > 0 &&
    [offset, blockStart, anchorOf(file, offset)].some((at) => marked.has(lines.lineAt(at)));
}

/** Whether an offset in a JSX element is among its children, and not in its tag or in braces. */
function isAmongChildren({ text }: SourceFile, { start, tag, entries }: Markup, offset: number): boolean {
  const before = text.slice((entries.at(-1) ?? tag)?.end ?? start, offset);
  return before.includes('>') && !/[{(]\s*$/.test(before);
}

/** The comment that is valid just before an offset. Undefined inside a string or a tag. */
function commentAt(file: SourceFile, offset: number, hasOwnLine: boolean): string | undefined {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const tag = tagAround(file.markup, offset);
  if (tag && tag.start < offset) return undefined;
  const inner = codeAround(file.module.roots, offset).findLast(({ start }) => start < offset);
  const stylesheet = file.stylesheets.find(holds);
  if (tag || (file.markup.length > 0 && !stylesheet && !file.module.roots.some(holds)))
    return `<!-- ${MARK} -->`;
  if (inner?.kind === 'string') return inner.content.start === inner.start ? `{/* ${MARK} */}` : undefined;
  if (inner?.kind === 'template') return isTagged(inner) ? `/* ${MARK} */` : undefined;
  if (inner?.kind === 'element' && isAmongChildren(file, inner, offset)) return `{/* ${MARK} */}`;
  return stylesheet?.dialect === 'css' || !hasOwnLine ? `/* ${MARK} */` : `// ${MARK}`;
}

/** A mark on a line of its own above the color, or where that line cannot take one, just before it. */
export function ignoreEdit(file: SourceFile, offset: number): Edit | undefined {
  const anchor = anchorOf(file, offset);
  const lineStart = anchor - file.lines.columnAt(anchor) + 1;
  const indent = /^[ \t]*/.exec(file.text.slice(lineStart, anchor))?.[0] ?? '';
  const first = lineStart + indent.length;
  const above = file.text.startsWith('<?', first) ? undefined : commentAt(file, first, true);
  if (above) return { start: first, end: first, text: above + lineBreakOf(file) + indent };
  const inline = commentAt(file, anchor, false);
  return inline === undefined ? undefined : { start: anchor, end: anchor, text: inline };
}
