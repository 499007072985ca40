// The smallest parts of an expression: numbers, words, strings and variables.
import type { Span } from '../../../span';
import { Cursor } from './cursor';
import type { Expression, Interpolation, Preprocessor, Reference, Template } from './expression';

export const NAME = /(?:[-\w\u0080-\uffff]|\\.)+/y;
const NUMBER = /[-+]?(?:\d*\.\d+|\d+)(?:e[-+]?\d+)?/iy;
const UNIT = /%|[a-z]+/iy;
const NAMESPACE = /[a-z_][-\w]*\.(?=[$a-z_])/iy;
const INTERPOLATION = { sass: /#\{/y, less: /@\{/y };
const CLOSING_BRACE = /\}/y;

/** What may stand between interpolations. */
const RUNS = {
  word: NAME,
  '"': /(?:[^"\\#@\n]|\\[^]|[#@](?!\{))+/y,
  "'": /(?:[^'\\#@\n]|\\[^]|[#@](?!\{))+/y,
  url: /(?:[^)#@]|[#@](?!\{))+/y,
  rest: /(?:[^#@]|[#@](?!\{))+/y,
};
const OTHER_DIALECT = /[#@](?=\{)/y;

export abstract class TermParser extends Cursor {
  constructor(
    file: string,
    span: Span,
    protected readonly language: Preprocessor,
  ) {
    super(file, span);
  }

  abstract expression(): Expression;

  /** Text with its interpolations, as far as it is of that kind. */
  template(kind: keyof typeof RUNS): Template {
    const parts: (string | Interpolation)[] = [];
    for (;;) {
      const part =
        this.takeHere(RUNS[kind]) ??
        this.interpolation() ??
        (kind === 'word' ? undefined : this.takeHere(OTHER_DIALECT));
      if (part === undefined) return parts;
      parts.push(part);
    }
  }

  /** A name after any space, with its namespace and without `$`. */
  reference(): Reference {
    const namespace = this.take(NAMESPACE)?.slice(0, -1);
    this.take(/\$/y);
    return { namespace, name: this.normalized(this.take(NAME) ?? '') };
  }

  protected normalized(name: string): string {
    return this.language === 'sass' ? name.replaceAll('_', '-') : name;
  }

  protected seesNamespace(): boolean {
    return this.language === 'sass' && this.sees(NAMESPACE);
  }

  protected number(): Expression | undefined {
    const start = this.offset;
    const digits = this.takeHere(NUMBER);
    if (digits === undefined) return undefined;
    const unit = this.takeHere(UNIT) ?? '';
    return { kind: 'number', value: Number(digits), unit, start, end: this.offset };
  }

  protected string(quote: '"' | "'", start: number, quoted: boolean): Expression {
    this.at++;
    const parts = this.template(quote);
    if (this.peek() !== quote) return this.unknown(start);
    this.at++;
    return { kind: 'string', parts, quoted, start, end: this.offset };
  }

  protected unknown(start: number): Expression {
    return { kind: 'unknown', start, end: this.offset };
  }

  private interpolation(): Interpolation | undefined {
    const start = this.offset;
    if (!this.takeHere(INTERPOLATION[this.language])) return undefined;
    const inner: Expression =
      this.language === 'sass'
        ? this.expression()
        : { kind: 'variable', start: this.offset, name: this.takeHere(NAME) ?? '', end: this.offset };
    const isClosed = this.take(CLOSING_BRACE);
    return { kind: 'interpolation', inner: isClosed ? inner : this.unknown(start), start, end: this.offset };
  }
}
