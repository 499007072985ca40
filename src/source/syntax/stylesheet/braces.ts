// Finds the statements and blocks of CSS, SCSS and Less. It never fails: a half-typed file is the normal case.
import type { Span } from '../../../span';
import type { Block, Outline, Reader } from '../model';
import { lineEnd, matchAt, skipBrackets, skipPast, skipString } from '../text/scanning';
import { type Dialect, type StatementSink, StylesheetBuilder } from './builder';

/** The start of a declaration on a new line, which ends the one before even if its semicolon is missing. */
const NEXT_DECLARATION = /\s{0,80}[-\w$@]{1,80}:\s/y;
const UNQUOTED_URL = /url\(\s{0,20}[^\s'"$@)]/iy;

/** An interpolation that is not closed within this many characters is being typed. */
const MAX_INTERPOLATION = 1000;

/** Past the comment, string, escape, URL or interpolation that starts at `at`; or `at` if none does. */
export function skipOpaque(text: string, at: number, end: number, dialect: Dialect): number {
  switch (text[at]) {
    case '/':
      if (text[at + 1] === '*') return skipPast(text, '*/', at + 2, end);
      return text[at + 1] === '/' && dialect !== 'css' ? lineEnd(text, at, end) : at;
    case '"':
    case "'":
      return skipString(text, at, end);
    case '\\':
      return at + 2;
    case '(':
      return at >= 3 && matchAt(UNQUOTED_URL, text, at - 3) ? urlEnd(text, at, end) : at;
    case '#':
    case '@':
    case '$':
      return text[at + 1] === '{' ? skipBrackets(text, at + 1, Math.min(end, at + MAX_INTERPOLATION)) : at;
    default:
      return at;
  }
}

function urlEnd(text: string, open: number, end: number): number {
  let at = open;
  while (at < end && text[at] !== ')' && text[at] !== '\n') at++;
  return text[at] === ')' ? at + 1 : at;
}

export function scanBraces(text: string, { start, end }: Span, dialect: Dialect, sink: StatementSink): void {
  /** The statement so far, without comments or space around it; `from` is -1 between statements. */
  let from = -1;
  let to = -1;
  let parentheses = 0;
  let hasValue = false;
  const finish = (isHeader = false): void => {
    if (isHeader) sink.open(from < 0 ? { start: to, end: to } : { start: from, end: to });
    else if (from >= 0) sink.statement({ start: from, end: to });
    from = -1;
    parentheses = 0;
    hasValue = false;
  };

  for (let at = start; at < end;) {
    const char = text[at];
    const skipped = Math.min(end, skipOpaque(text, at, end, dialect));
    const isComment = skipped > at && char === '/';
    // Less separates a mixin's arguments with semicolons too.
    const isInCall = dialect === 'less' && parentheses > 0 && '.#'.includes(text[from]);
    if ((char === ';' && !isInCall) || char === '}') {
      finish();
      if (char === '}') sink.close(at + 1);
    } else if (char === '{') {
      if (from < 0) to = at;
      finish(true);
    } else if (char === '\n') {
      const endsLine = from >= 0 && parentheses === 0 && !',:'.includes(text[to - 1]);
      // In a styled template, a line that is only `${mixin}` is a statement too.
      if (endsLine && (hasValue || text[to - 1] === '}') && matchAt(NEXT_DECLARATION, text, at + 1)) finish();
    } else if (char > ' ' && char !== '\ufeff' && !isComment) {
      if (from < 0) from = at;
      to = Math.max(skipped, at + 1);
      if (char === ':') hasValue = true;
      else if (char === '(' && skipped === at) parentheses++;
      else if (char === ')' && parentheses > 0) parentheses--;
    }
    at = Math.max(skipped, at + 1);
  }
  finish();
}

/** `root` holds declarations that stand outside any braces, as in a style attribute. */
export function readBraces(outline: Outline, span: Span, dialect: Dialect, root?: Block): void {
  scanBraces(outline.text, span, dialect, new StylesheetBuilder(outline, dialect, span.end, root));
}

export const bracesReader =
  (dialect: 'css' | 'scss' | 'less'): Reader =>
  (outline, span) => {
    outline.stylesheets.push({ start: span.start, end: span.end, dialect });
    readBraces(outline, span, dialect === 'scss' ? 'sass' : dialect);
  };
