// Just enough lexing to tell strings from comments and code, in any language.
import type { Span } from '../../../span';
import { MAX_NESTING } from '../nesting';
import { lineEnd, skipPast, skipString } from './scanning';

export interface Grammar {
  readonly lineComments: readonly string[];
  readonly blockComments?: boolean;
  /** Whether `'` starts a string, rather than a character or a lifetime. */
  readonly singleQuotes?: boolean;
  /** Template literals and regular expressions. */
  readonly javascript?: boolean;
}

export interface TokenHandlers {
  /** The span is the content, without the quotes. */
  string(content: Span, quote: string): void;
  /** Returns the offset to go on from, if it read more than the word. */
  word?(word: Span): number | undefined;
}

const WORD = /[\w$]+/y;
const CHARACTER = /'(?:\\.[^']{0,8}|[^'\\])'/y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}\//y;
/** What comes before a slash that starts a regular expression, rather than a division or a closing tag. */
const BEFORE_EXPRESSION = /(?:[(,=:[!&|?{;]|=>|\breturn)\s*$/;
/** Letters that may touch a quote: Python's prefixes, and keywords in minified code. Others mean an apostrophe. */
const BEFORE_QUOTE = /^(?:[rbfu]{1,2}|return|case|in|of|from|import|typeof|else|throw|default)$/i;

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at + 1;
}

class Lexer {
  constructor(
    private readonly text: string,
    private readonly end: number,
    private readonly grammar: Grammar,
    private readonly handlers: TokenHandlers,
  ) {}

  /** Reads code up to the end or, inside a template's `${`, past the brace that closes it. */
  code(start: number, templateDepth: number): number {
    const { text, end } = this;
    let braces = 0;
    let at = start;
    while (at < end) {
      const char = text[at];
      if (char <= ' ') at++;
      else if (char === '{' || char === '}') {
        braces += char === '{' ? 1 : -1;
        if (braces < 0 && templateDepth > 0) return at + 1;
        at++;
      } else if (/[\w$]/.test(char)) at = this.word(at);
      else at = this.punctuation(at, templateDepth);
    }
    return end;
  }

  private word(start: number): number {
    const end = matchEnd(WORD, this.text, start);
    if (this.text[end] === "'" && !BEFORE_QUOTE.test(this.text.slice(start, end))) return end + 1;
    return this.handlers.word?.({ start, end }) ?? end;
  }

  private punctuation(at: number, templateDepth: number): number {
    const { text, end, grammar } = this;
    const char = text[at];
    if (char === '"' || (char === "'" && grammar.singleQuotes)) return this.string(at);
    if (char === "'") return matchEnd(CHARACTER, text, at);
    if (char === '`') return grammar.javascript ? this.template(at, templateDepth) : this.delimited(at, '`');
    if (grammar.blockComments && text.startsWith('/*', at)) return skipPast(text, '*/', at + 2, end);
    // The slashes of a URL in JSX text start no comment.
    if (text[at - 1] !== ':' && grammar.lineComments.some((mark) => text.startsWith(mark, at)))
      return lineEnd(text, at, end);
    const startsExpression =
      char === '/' && grammar.javascript && BEFORE_EXPRESSION.test(text.slice(Math.max(0, at - 12), at));
    return startsExpression ? matchEnd(REGULAR_EXPRESSION, text, at) : at + 1;
  }

  private string(open: number): number {
    const quote = this.text[open];
    if (!this.grammar.javascript && this.text.startsWith(quote.repeat(3), open))
      return this.delimited(open, quote.repeat(3));
    return this.report(open, skipString(this.text, open, this.end), quote);
  }

  private delimited(open: number, quote: string): number {
    return this.report(open, skipPast(this.text, quote, open + quote.length, this.end), quote);
  }

  private template(open: number, depth: number): number {
    const { text, end } = this;
    let at = open + 1;
    while (at < end && text[at] !== '`') {
      if (text.startsWith('${', at) && depth < MAX_NESTING) at = this.code(at + 2, depth + 1);
      else at += text[at] === '\\' ? 2 : 1;
    }
    return this.report(open, Math.min(end, at + 1), '`');
  }

  private report(open: number, after: number, quote: string): number {
    const start = open + quote.length;
    const isClosed = after - quote.length >= start && this.text.startsWith(quote, after - quote.length);
    this.handlers.string({ start, end: isClosed ? after - quote.length : after }, quote);
    return after;
  }
}

export function lex(text: string, span: Span, grammar: Grammar, handlers: TokenHandlers): void {
  new Lexer(text, span.end, grammar, handlers).code(span.start, 0);
}
