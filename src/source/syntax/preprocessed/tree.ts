// The statements of a stylesheet, nested as its blocks are, before any is parsed.
import type { Span } from '../../../span';
import type { Stylesheet } from '../model';
import { MAX_NESTING } from '../nesting';
import { scanBraces, skipOpaque } from '../stylesheet/braces';
import type { StatementSink } from '../stylesheet/builder';
import { scanIndented } from '../stylesheet/indented';

/** A statement, or the header of a block. */
export interface Node extends Span {
  readonly children?: Node[];
}

/** Hides `;` and braces between matching parentheses, as in Less's `.mixin(a; { b: c })`, from the scanner. */
function maskArguments(text: string, { start, end }: Span): string {
  const open: { readonly char: string; readonly marksBefore: number }[] = [];
  const marks: number[] = [];
  const hidden: number[] = [];
  for (let at = start; at < end;) {
    const skipped = skipOpaque(text, at, end, 'less');
    const char = skipped === at ? text[at] : '';
    if (char === '(' || char === '{') open.push({ char, marksBefore: marks.length });
    else if (char === '}') while (open.pop()?.char === '(');
    else if (char === ')' && open.at(-1)?.char === '(')
      for (const mark of marks.splice(open.pop()?.marksBefore ?? 0)) hidden.push(mark);
    if (char === ';' || char === '{' || char === '}') marks.push(at);
    at = Math.max(skipped, at + 1);
  }
  if (hidden.length === 0) return text;
  const cuts = [-1, ...hidden.sort((a, b) => a - b)];
  return cuts.map((cut, index) => text.slice(cut + 1, cuts.at(index + 1))).join(',');
}

export function readTree(text: string, sheet: Stylesheet): Node[] {
  const levels: Node[][] = [[]];
  const add = (node: Node): void => {
    if (levels.length <= MAX_NESTING) levels[levels.length - 1].push(node);
  };
  const sink: StatementSink = {
    statement: add,
    open({ start, end }) {
      const children: Node[] = [];
      add({ start, end, children });
      levels.push(children);
    },
    close() {
      if (levels.length > 1) levels.pop();
    },
  };
  if (sheet.dialect === 'sass') scanIndented(text, sheet, sink);
  else scanBraces(maskArguments(text, sheet), sheet, sheet.dialect === 'less' ? 'less' : 'sass', sink);
  return levels[0];
}
