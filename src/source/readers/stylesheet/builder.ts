import { type Block, MAX_NESTING, type Outline, type Relation, type Span, createBlock } from '../../model';
import { addCssValue } from '../../values/cssValue';
import { CONTRAST_PROPERTIES, takesColor } from '../../values/cssVocabulary';

export type Dialect = 'css' | 'sass' | 'less';

const PROPERTY = /^\*?((?:[-\w$@\u0080-\uffff]|#\{[^}]{0,80}\})+)\s*:(?!:)\s*/;
const IMPORTANT = /!\s*important\s*$/i;
/** Statements and headers whose arguments are values: includes, Less mixin calls, signatures. */
const TAKES_ARGUMENTS = /^(?:@(?:include|mixin|function|use|forward)\b|\+|[.#][\w.#> -]{1,80}\()/;
const TAKES_VALUE = /^@return\s+/;
const DECLARES_PARAMETERS =
  /^(?:@(?:mixin|function|each|for)\b|=|@include .{0,200} using|[.#][\w-]{1,80}\s*\()/;

const CONDITIONAL = /^@(?:media|supports|container|layer|starting-style|include|if|else|variant)\b/;

function relationOfSelector(selector: string): Relation {
  if (/::?(?:before|after|backdrop|-webkit-|-moz-|-ms-)/.test(selector) && !selector.includes('placeholder'))
    return 'decoration';
  // Siblings, and names built from the parent's that BEM does not mark as its part or modifier.
  if (/^&?\s*[+~]|&[^\s+~]*\s*[+~]|&(?:-(?!-)|_(?!_)|[a-z\d#])/i.test(selector)) return 'unrelated';
  return /^(?:&(?!__)|:)[^\s>]*$|&$/.test(selector) ? 'same' : 'inside';
}

function relationOf(header: string): Relation {
  if (header.startsWith('@')) return CONDITIONAL.test(header) ? 'same' : 'unrelated';
  // Sass's nested properties, as in `border: { color: red }`.
  if (header.endsWith(':')) return 'unrelated';
  const relations = header.split(',').map((selector) => relationOfSelector(selector.trim()));
  return (
    (['unrelated', 'decoration', 'inside'] as const).find((relation) => relations.includes(relation)) ??
    'same'
  );
}

/** No real selector list needs more to be understood, and the patterns that read it stay cheap. */
const MAX_HEADER_LENGTH = 400;

/** Turns the statements and blocks that a scanner finds into slots, declarations and assignments. */
export class StylesheetBuilder {
  private block: Block | undefined;
  private depth = 0;

  /** `root` holds declarations that stand outside any braces, as in a style attribute. */
  constructor(
    private readonly outline: Outline,
    readonly dialect: Dialect,
    private readonly end: number,
    root?: Block,
  ) {
    this.block = root;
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
    if (this.dialect === 'css') return;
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
    const { outline, block } = this;
    const text = outline.text.slice(span.start, span.end);
    const match = PROPERTY.exec(text);
    if (!match) return this.addArguments(text, span);

    const isVariable = /^(?:--|[$@])/.test(match[1]);
    const property = isVariable ? match[1] : match[1].toLowerCase();
    const written = text.slice(match[0].length).trimEnd();
    const important = written.includes('!') && IMPORTANT.test(written);
    const value = important ? written.slice(0, written.lastIndexOf('!')).trimEnd() : written;
    const start = span.start + match[0].length;
    const slot = addCssValue(
      outline,
      { start, end: start + value.length },
      { allowsNames: takesColor(property), block },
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

  private addArguments(text: string, span: Span): void {
    const from = TAKES_ARGUMENTS.test(text) ? text.indexOf('(') : (TAKES_VALUE.exec(text)?.[0].length ?? -1);
    if (from >= 0)
      addCssValue(
        this.outline,
        { start: span.start + from, end: span.end },
        { allowsNames: false, block: this.block },
      );
  }
}
