// JavaScript objects used as styles: { color: '#999', backgroundColor: '#eee' }.
import { type Block, MAX_NESTING, type Outline, type Span, createBlock } from '../../model';
import { addCssValue } from '../../values/cssValue';
import { CONTRAST_PROPERTIES } from '../../values/cssVocabulary';
import { textBefore } from '../prose';
import { matchAt } from '../scanning';
import { kebabCase } from '../stringContent';
import { relationOf } from '../stylesheet/relations';

const COLON = /\s{0,20}:\s{0,80}/y;
const END_OF_VALUE = /\s{0,80}(?:[,}]|\/[/*]|as const)/y;
const UNQUOTED_VALUE = /[^,}\n]{0,80}/y;
/** The key of a nested rule, as CSS-in-JS libraries write it. */
const NESTED_SELECTOR = /["']([&:@][^"']*)["']\s*:\s*$/;

/** Follows the lexer's tokens and gives each object that has style keys a block. */
export class StyleObjects {
  /** Each open brace, with its block once it needs one. */
  private readonly open: { start: number; block?: Block }[] = [];
  /** The key whose value is the string that comes next. */
  private pending: { property: string; block: Block; quoteAt: number } | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly end: number,
  ) {}

  brace(offset: number): void {
    if (this.outline.text[offset] === '{') return void this.open.push({ start: offset });
    const block = this.open.pop()?.block;
    if (block) block.end = offset + 1;
  }

  /** `after` is the offset past the name and any closing quote. */
  key(name: Span, after: number): void {
    const { text } = this.outline;
    const colon =
      this.open.length > 0 && name.end - name.start < 24 ? matchAt(COLON, text, after) : undefined;
    if (colon === undefined) return;
    const property = kebabCase(text.slice(name.start, name.end)).replace(/^bgcolor$/, 'background-color');
    // `a ? color : b` and `a ? x.color : b` have no key.
    if (
      !CONTRAST_PROPERTIES.has(property) ||
      /[?.]\s*["']?$/.test(text.slice(Math.max(0, name.start - 4), name.start))
    )
      return;
    const block = this.blockAt(this.open.length - 1);
    const valueAt = after + colon.length;
    if (/["'`]/.test(text[valueAt])) this.pending = { property, block, quoteAt: valueAt };
    else block.declarations.push({ property, value: matchAt(UNQUOTED_VALUE, text, valueAt)?.trim() ?? '' });
  }

  /** True if the string is a style's whole value, and has been read as one. */
  value(content: Span): boolean {
    if (this.pending?.quoteAt !== content.start - 1) return false;
    const { outline } = this;
    const { property, block } = this.pending;
    const value = outline.text.slice(content.start, content.end);
    const isWhole = matchAt(END_OF_VALUE, outline.text, content.end + 1) !== undefined;
    const slot = isWhole ? addCssValue(outline, content, { property, block }) : undefined;
    block.declarations.push({ property, value, slot });
    return isWhole;
  }

  private blockAt(depth: number): Block {
    const brace = this.open[depth];
    if (brace.block) return brace.block;
    const header =
      depth > 0 && depth < MAX_NESTING
        ? NESTED_SELECTOR.exec(textBefore(this.outline.text, brace.start))?.[1]
        : undefined;
    const nesting = header ? { header, parent: this.blockAt(depth - 1), relation: relationOf(header) } : {};
    return (brace.block = createBlock('style object', { start: brace.start, end: this.end }, nesting));
  }
}
