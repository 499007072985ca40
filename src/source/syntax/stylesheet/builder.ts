import type { Span } from '../../../span';
import { CONTRAST_PROPERTIES } from '../cssVocabulary';
import {
  type Block,
  type CssSlot,
  MIXIN_CALL,
  type Outline,
  addCssValue,
  addBlock,
  APPLIED_CLASSES,
} from '../model';
import { MAX_NESTING } from '../nesting';
import { readClassList } from '../text/classList';

/** `template` is CSS in a JavaScript template, which allows `//` comments. */
export type Dialect = 'css' | 'sass' | 'less' | 'template';

/** What a scanner reports to. A header or a statement comes without the space and comments around it. */
export interface StatementSink {
  open(header: Span): void;
  close(offset: number): void;
  statement(span: Span): void;
}

/** Interpolation, and the star of an old Internet Explorer hack, may be part of a name. */
const PROPERTY = /^\*?((?:[-\w$@\u0080-\uffff]|(?<=-)\*|#\{[^}]{0,80}\})+)\s*(?:\/\*[^*]*\*\/\s*)?:(?!:)\s*/;
const IMPORTANT = /!\s*important\s*$/i;
/** Statements and headers whose arguments are values: includes, Less mixin calls, signatures. */
const TAKES_ARGUMENTS = /^(?:@(?:include|mixin|function|use|forward)\b|\+|[.#][\w.#> -]{1,80}\()/;
const CALLS_MIXIN = /^(?:@(?:include|extend)\b|[+.#]|\$\{)/;
const TAKES_VALUE = /^@return\s+/;

/** No real selector list needs more to be understood, and the patterns that read it stay cheap. */
const MAX_HEADER_LENGTH = 1000;

/** A longer list ends with a whole selector: the start of one would match other elements. */
function headerOf(text: string, { start, end }: Span): string {
  const header = text.slice(start, Math.min(end, start + MAX_HEADER_LENGTH));
  const comma = end - start > MAX_HEADER_LENGTH ? header.lastIndexOf(',') : -1;
  return (comma < 0 ? header : header.slice(0, comma)).trimEnd();
}

/** Turns the statements and blocks that a scanner finds into slots, declarations and variables. */
export class StylesheetBuilder implements StatementSink {
  private block: Block | undefined;
  private depth = 0;
  private readonly preprocessor: CssSlot['preprocessor'];

  /** `root` holds declarations that stand outside any braces, as in a style attribute. */
  constructor(
    private readonly outline: Outline,
    dialect: Dialect,
    private readonly end: number,
    root?: Block,
  ) {
    this.block = root;
    this.preprocessor = dialect === 'sass' || dialect === 'less' ? dialect : undefined;
  }

  open(span: Span): void {
    if (++this.depth > MAX_NESTING) return;
    const header = headerOf(this.outline.text, span);
    this.block = addBlock(
      this.outline,
      'rule',
      { start: span.start, end: this.end },
      { header, parent: this.block },
    );
    if (this.preprocessor) this.addArguments(header, span);
  }

  close(offset: number): void {
    if (this.depth === 0 || this.depth-- > MAX_NESTING || !this.block) return;
    this.block.end = offset;
    this.block = this.block.parent;
  }

  statement(span: Span): void {
    const { outline, block, preprocessor } = this;
    const text = outline.text.slice(span.start, span.end);
    const match = PROPERTY.exec(text);
    if (!match) return this.directive(text, span);

    const isVariable = match[1].startsWith('--') || '$@'.includes(match[1][0]);
    const property = isVariable ? match[1] : match[1].toLowerCase();
    const written = text.slice(match[0].length);
    const important = written.includes('!') && IMPORTANT.test(written);
    const value = important ? written.slice(0, written.lastIndexOf('!')).trimEnd() : written;
    const start = span.start + match[0].length;
    const slot = addCssValue(
      outline,
      { start, end: start + value.length },
      { property, block, preprocessor },
    );

    if (isVariable) outline.variables.push({ name: property, offset: span.start, slot, important });
    else if (property === 'initial-value' && block?.header.startsWith('@property')) {
      const name = block.header.split(/\s+/)[1] ?? '';
      outline.variables.push({ name, offset: span.start, slot, isInitial: true });
    }
    if (block && value && (CONTRAST_PROPERTIES.has(property) || property.startsWith('--')))
      block.declarations.push({ property, value, start, important, slot });
  }

  private directive(text: string, span: Span): void {
    const isApply = text.startsWith('@apply');
    if (isApply || CALLS_MIXIN.test(text))
      this.block?.declarations.push({
        property: isApply ? APPLIED_CLASSES : MIXIN_CALL,
        value: text,
        start: span.start,
      });
    if (isApply) readClassList(this.outline, span, true);
    else this.addArguments(text, span);
  }

  private addArguments(text: string, span: Span): void {
    const from = TAKES_ARGUMENTS.test(text) ? text.indexOf('(') : (TAKES_VALUE.exec(text)?.[0].length ?? -1);
    if (from >= 0)
      addCssValue(
        this.outline,
        { start: span.start + from, end: span.end },
        { property: '', block: this.block, preprocessor: this.preprocessor },
      );
  }
}
