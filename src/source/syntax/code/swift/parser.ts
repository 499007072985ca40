import type { Span } from '../../../../span';
import { CodeBuilder } from '../builder';
import type { Code, Module, Scope } from '../model';
import type { Token } from './tokens';

/** Of rules within rules, of scopes, and of the links of a chain: what reads the code recurses. */
export const MAX_DEPTH = 200;

/** A place among Swift's tokens, from which code is built. */
export class Parser extends CodeBuilder {
  /** Set in the head of an `if`, `for` or `switch`, where a brace starts the body and no closure. */
  isInHead = false;
  private index = 0;
  private depth = 0;

  constructor(
    text: string,
    module: Module,
    private tokens: readonly Token[],
    /** Given from outside, as expressions hold statements and statements hold expressions. */
    readonly statement: (parser: Parser) => Code,
  ) {
    super(text, module);
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  next(): Token | undefined {
    return this.index < this.tokens.length ? this.tokens[this.index++] : undefined;
  }

  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead)?.text === text;
  }

  take(...texts: string[]): Token | undefined {
    return texts.includes(this.peek()?.text ?? '') ? this.next() : undefined;
  }

  takeWord(): Token | undefined {
    return this.peek()?.kind === 'word' ? this.next() : undefined;
  }

  /** Whether no space stands before the token. */
  touches(ahead = 0): boolean {
    return this.peek(ahead)?.start === this.peek(ahead - 1)?.end;
  }

  /** From the start of `first` to the end of the last token that was taken. */
  from({ start }: Span): Span {
    return { start, end: Math.max(start, this.peek(-1)?.end ?? start) };
  }

  /** Stands for what is left out, or cannot be known. */
  nothing(): Code {
    const end = this.peek(-1)?.end ?? this.peek()?.start ?? 0;
    return this.other({ start: end, end });
  }

  /** Runs a rule that may come back to itself. */
  nested(rule: () => Code): Code {
    if (this.depth >= MAX_DEPTH) return this.nothing();
    this.depth++;
    const code = rule();
    this.depth--;
    return code;
  }

  /** Runs a rule on what a group holds. */
  within<Result>(group: Token | undefined, rule: () => Result): Result {
    const { tokens, index, isInHead } = this;
    Object.assign(this, { tokens: group?.inner ?? [], index: 0, isInHead: false });
    const result = rule();
    Object.assign(this, { tokens, index, isInHead });
    return result;
  }

  /** Runs a rule until the tokens end or `stops`, passing over separators and whatever the rule cannot read. */
  repeat<Result>(rule: () => Result, stops?: () => boolean): Result[] {
    const results: Result[] = [];
    while (this.peek() && !stops?.()) {
      if (this.take(',', ';')) continue;
      const before = this.index;
      const result = rule();
      if (this.index === before) this.index++;
      else results.push(result);
    }
    return results;
  }

  /** Swift takes a lone statement for its block's value. */
  statements(span: Span, stops?: () => boolean): Code {
    const statements = this.repeat(() => this.nested(() => this.statement(this)), stops);
    return this.block(span, statements, statements.length === 1);
  }

  /** The block in braces that comes next. */
  body(): Code {
    const group = this.take('{');
    return group ? this.within(group, () => this.inScope(() => this.statements(group))) : this.nothing();
  }

  /** Starts a scope that lasts to the end of the present one, so that a name can be bound anew from its old value. */
  openScope(): void {
    let depth = 0;
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) depth++;
    if (depth < MAX_DEPTH) this.scope = { parent: this.scope, bindings: new Map() };
  }

  /** Binds every name among the tokens, without a value. */
  bindAll(tokens: readonly Token[]): void {
    tokens.forEach((token, index) => {
      const isName = /^[a-z]/.test(token.text) && tokens[index - 1]?.text !== '.';
      if (isName) this.bind(token);
      else this.bindAll(token.inner);
    });
  }
}

/** Without the backticks that let a keyword be a name. */
export const nameOf = (token: Token): string => token.text.replaceAll('`', '');
