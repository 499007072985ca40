// Sass's indented syntax: a line is a statement, or the header of the lines indented below it.
import type { Span } from '../../../span';
import type { Reader } from '../model';
import { lineEnd } from '../text/scanning';
import { skipOpaque } from './braces';
import { type StatementSink, StylesheetBuilder } from './builder';

interface Line extends Span {
  readonly indent: number;
}

/** Without comments. A line that ends in a comma or inside parentheses goes on in the next. */
function logicalLines(text: string, span: Span): Line[] {
  const lines: Line[] = [];
  let commentIndent = Infinity;
  let parentheses = 0;
  for (let lineStart = span.start; lineStart < span.end;) {
    const stop = lineEnd(text, lineStart, span.end);
    const indent = text.slice(lineStart, stop).search(/\S/);
    const start = lineStart + indent;
    lineStart = stop + 1;
    if (indent < 0 || indent > commentIndent) continue;
    commentIndent = /^\/[/*]/.test(text.slice(start, start + 2)) ? indent : Infinity;
    if (commentIndent === indent) continue;

    const previous = lines.at(-1);
    const continues =
      previous &&
      ((parentheses > 0 && indent > previous.indent) ||
        text[start] === ')' ||
        text[previous.end - 1] === ',');
    if (!continues) parentheses = 0;
    let end = start;
    for (let at = start; at < stop;) {
      const next = Math.max(at + 1, Math.min(stop, skipOpaque(text, at, stop, 'sass')));
      if (next === at + 1) parentheses += text[at] === '(' ? 1 : text[at] === ')' ? -1 : 0;
      if (text[at] > ' ' && !(text[at] === '/' && next > at + 1)) end = next;
      at = next;
    }
    if (continues) lines[lines.length - 1] = { ...previous, end };
    else lines.push({ start, end, indent });
  }
  return lines;
}

export function scanIndented(text: string, span: Span, sink: StatementSink): void {
  const openIndents: number[] = [];
  const lines = logicalLines(text, span);
  lines.forEach((line, index) => {
    for (; line.indent <= (openIndents.at(-1) ?? -1); openIndents.pop()) sink.close(line.start);
    if ((lines.at(index + 1)?.indent ?? 0) <= line.indent) return sink.statement(line);
    openIndents.push(line.indent);
    sink.open(line);
  });
}

export const indentedSassReader: Reader = (outline, span) => {
  outline.stylesheets.push({ start: span.start, end: span.end, dialect: 'sass' });
  scanIndented(outline.text, span, new StylesheetBuilder(outline, 'sass', span.end));
};
