import { type Block, MAX_NESTING, MIXIN_CALL, type Outline, type Span, createBlock } from '../../model';
import { addCssValue } from '../../values/cssValue';
import { CONTRAST_PROPERTIES } from '../../values/cssVocabulary';

import { moduleKey } from '../../values/variables';
import { readClassList } from '../tailwind/classList';
import { relationOf } from './relations';

/** `template` is CSS in a JavaScript template, which allows `//` comments. */
export type Dialect = 'css' | 'sass' | 'less' | 'template';

/** Interpolation, and the star of an old Internet Explorer hack, may be part of a name. */
const PROPERTY = /^\*?((?:[-\w$@\u0080-\uffff]|#\{[^}]{0,80}\})+)\s*(?:\/\*[^*]*\*\/\s*)?:(?!:)\s*/;
const IMPORTANT = /!\s*important\s*$/i;
/** Statements and headers whose arguments are values: includes, Less mixin calls, signatures. */
const TAKES_ARGUMENTS = /^(?:@(?:include|mixin|function|use|forward)\b|\+|[.#][\w.#> -]{1,80}\()/;
const CALLS_MIXIN = /^(?:@(?:include|extend|apply)\b|[+.#]|\$\{)/;
const USES_MODULE = /^@use\s+["']([^"']+)["']\s+as\s+([\w-]+)/;
const TAKES_VALUE = /^@return\s+/;
const DECLARES_PARAMETERS =
  /^(?:@(?:mixin|function|each|for)\b|=|@include .{0,200} using|[.#][\w-]{1,80}\s*\()/;

/** No real selector list needs more to be understood, and the patterns that read it stay cheap. */
const MAX_HEADER_LENGTH = 400;

/** Turns the statements and blocks that a scanner finds into slots, declarations and assignments. */
export class StylesheetBuilder {
  private block: Block | undefined;
  private depth = 0;
  private readonly preprocessed: boolean;

  /** `root` holds declarations that stand outside any braces, as in a style attribute. */
  constructor(
    private readonly outline: Outline,
    dialect: Dialect,
    private readonly end: number,
    root?: Block,
  ) {
    this.block = root;
    this.preprocessed = dialect === 'sass' || dialect === 'less';
  }

  open(span: Span): void {
    if (++this.depth > MAX_NESTING) return;
    const header = this.outline.text
      .slice(span.start, Math.min(span.end, span.start + MAX_HEADER_LENGTH))
      .trimEnd();
    const parent = this.block;
    this.block = createBlock(
      'rule',
      { start: span.start, end: this.end },
      { header, parent, relation: parent && relationOf(header) },
    );
    if (!this.preprocessed) return;
    this.addArguments(header, span);
    if (!DECLARES_PARAMETERS.test(header)) return;
    // In a header, a variable after a colon, `in` or `from` is being read, not declared.
    for (const [name] of header
      .split(/ (?:in|from) /)[0]
      .slice(1)
      .matchAll(/(?<!:\s?)[$@][\w-]+/g)) {
      this.outline.assignments.push({ name, value: '', offset: span.start, block: this.block });
    }
  }

  close(offset: number): void {
    if (this.depth === 0 || this.depth-- > MAX_NESTING || !this.block) return;
    this.block.end = offset;
    this.block = this.block.parent;
  }

  statement(span: Span): void {
    const { outline, block, preprocessed } = this;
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
      { property, block, preprocessed },
    );

    if (isVariable) outline.assignments.push({ name: property, value, offset: span.start, block });
    else if (property === 'initial-value' && block?.header.startsWith('@property')) {
      outline.assignments.push({
        name: block.header.split(/\s+/)[1] ?? '',
        value: `${value} !default`,
        offset: span.start,
        block,
      });
    } else if (block && value && CONTRAST_PROPERTIES.has(property) && !block.header.endsWith(':')) {
      block.declarations.push({ property, value, important, slot });
    }
  }

  private directive(text: string, span: Span): void {
    const module = USES_MODULE.exec(text);
    if (module)
      this.outline.assignments.push({ name: moduleKey(module[2]), value: module[1], offset: span.start });
    if (CALLS_MIXIN.test(text)) this.block?.declarations.push({ property: MIXIN_CALL, value: text });
    if (text.startsWith('@apply')) readClassList(this.outline, span);
    else this.addArguments(text, span);
  }

  private addArguments(text: string, span: Span): void {
    const from = TAKES_ARGUMENTS.test(text) ? text.indexOf('(') : (TAKES_VALUE.exec(text)?.[0].length ?? -1);
    if (from >= 0)
      addCssValue(
        this.outline,
        { start: span.start + from, end: span.end },
        { property: '', block: this.block, preprocessed: this.preprocessed },
      );
  }
}
