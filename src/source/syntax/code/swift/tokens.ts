// Swift's tokens, with what is in brackets nested, so that a mistake stays inside its brackets.
import type { Span } from '../../../../span';
import { MAX_NESTING } from '../../nesting';
import { lineEnd } from '../../text/scanning';

export interface Token extends Span {
  readonly kind: 'word' | 'number' | 'string' | 'operator' | 'mark' | 'group';
  /** For a group, its opening bracket; for a string, its opening marks. */
  readonly text: string;
  end: number;
  readonly startsLine: boolean;
  /** Whether it stands under an `#if` within its brackets. */
  readonly isConditional: boolean;
  /** What a group holds; a string's interpolations, as groups. */
  readonly inner: Token[];
}

const PATTERNS = [
  ['word', /[@#]?[\p{L}_$][\p{L}\p{N}_$]*|`\w+`/uy],
  ['number', /0[xob][\da-f_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:e[-+]?\d+)?/iy],
  ['string', /#{0,8}"(?:"")?/y],
  ['group', /[([{]/y],
  // A `?` or `!` that ends an optional stands alone, and so does an angle bracket that ends a generic type.
  ['operator', /\.\.[.<]|->|[=!]==?|\?\?|&&|\|\||(?:<<|>>|&?[-+*]|[/%&|^<>~])=?|[=!?]/y],
] as const;
const DIRECTIVE = /^#(?:if|elseif|else|endif)$/;
const OPENERS: Readonly<Partial<Record<string, string>>> = { ')': '(', ']': '[', '}': '{' };

class Tokenizer {
  /** The opening marks of the groups around the present place. */
  private readonly open: string[] = [];

  constructor(
    private readonly text: string,
    private at: number,
    private readonly end: number,
  ) {}

  /** Reads up to the end of the innermost open group. */
  readInto(tokens: Token[]): void {
    const { text } = this;
    let conditions = 0;
    let startsLine = false;
    while (this.at < this.end) {
      const start = this.at;
      const opener = OPENERS[text[start]];
      if (opener) {
        // A bracket closes those that were left open inside it, but only a brace closes a brace.
        const index = this.open.lastIndexOf(opener);
        const closes = index >= 0 && index >= this.open.lastIndexOf('{');
        if (!closes || index === this.open.length - 1) this.at++;
        if (closes) return;
      } else if (text[start] <= ' ') startsLine = text[this.at++] === '\n' || startsLine;
      else if (text.startsWith('//', start)) this.at = lineEnd(text, start, this.end);
      else if (text.startsWith('/*', start)) this.skipComment();
      else {
        const token = this.token(startsLine, conditions > 0);
        if (DIRECTIVE.test(token.text)) {
          conditions += Number(token.text === '#if') - Number(token.text === '#endif');
          this.at = lineEnd(text, start, this.end);
        } else {
          tokens.push(token);
          startsLine = false;
        }
      }
    }
  }

  private token(startsLine: boolean, isConditional: boolean): Token {
    const start = this.at;
    const [kind, text] = this.match();
    this.at = Math.min(this.end, start + text.length);
    const token: Token = { kind, text, start, end: this.at, startsLine, isConditional, inner: [] };
    if (kind === 'group') this.readGroup(token);
    else if (kind === 'string') this.readString(token);
    return token;
  }

  private match(): [Token['kind'], string] {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = this.at;
      if (pattern.test(this.text)) return [kind, this.text.slice(this.at, pattern.lastIndex)];
    }
    return ['mark', this.text[this.at]];
  }

  private readGroup(group: Token): void {
    if (this.open.length >= MAX_NESTING) return;
    this.open.push(group.text);
    this.readInto(group.inner);
    this.open.pop();
    group.end = this.at;
  }

  private readString(string: Token): void {
    const { text } = this;
    const hashes = string.text.replaceAll('"', '');
    const quotes = string.text.slice(hashes.length);
    while (this.at < this.end && (quotes.length > 1 || text[this.at] !== '\n')) {
      const start = this.at;
      if (text.startsWith(quotes + hashes, start)) {
        this.at += string.text.length;
        break;
      }
      this.at += text.startsWith(`\\${hashes}`, start) ? hashes.length + 2 : 1;
      if (this.at === start + 1 || text[this.at - 1] !== '(') continue;
      const hole: Token = { ...string, kind: 'group', text: '(', start, end: this.at, inner: [] };
      this.readGroup(hole);
      string.inner.push(hole);
    }
    string.end = this.at = Math.min(this.at, this.end);
  }

  /** Swift's block comments nest. */
  private skipComment(): void {
    let depth = 0;
    do {
      const change =
        Number(this.text.startsWith('/*', this.at)) - Number(this.text.startsWith('*/', this.at));
      depth += change;
      this.at = Math.min(this.end, this.at + (change === 0 ? 1 : 2));
    } while (depth > 0 && this.at < this.end);
  }
}

export function tokenize(text: string, { start, end }: Span): Token[] {
  const tokens: Token[] = [];
  new Tokenizer(text, start, end).readInto(tokens);
  return tokens;
}
