// Styles written in JavaScript: objects such as { color: ink }, and templates such as styled.a`color: red`.
import { CONTRAST_PROPERTIES, kebabCase, takesColor } from '../../cssVocabulary';
import {
  type Block,
  GLOBAL_STYLE,
  MIXIN_CALL,
  type Outline,
  type Slot,
  addBlock,
  addCssValue,
} from '../../model';
import { readBraces } from '../../stylesheet/braces';
import { readClassList } from '../../text/classList';
import { branchesOf } from '../branches';
import type { Code, Collection, Entry } from '../model';
import { isReference } from '../slots';
import { lastName, subjectOf } from '../walk';

const STYLE_TAG = /^(?:css|keyframes|createGlobalStyle|injectGlobal|styled)$/;
/** Other objects have a `width`, a `content` or a `filter` too. */
const MARKS_A_STYLE = /^(?:color|background|font-|opacity$|position$|text-shadow|-webkit-)/;
/** The key of a nested rule, as CSS-in-JS libraries write it. */
const NESTED_SELECTOR = /^[&:@]/;

/** "css" for css`…`, and "styled" for styled.a`…` or styled(Link).attrs({…})`…`. */
export function styleTagOf(call: Code | undefined): string | undefined {
  for (let link = call?.kind === 'call' ? subjectOf(call) : undefined; link; link = subjectOf(link))
    if (STYLE_TAG.test(lastName(link))) return lastName(link);
  return undefined;
}

/** The CSS property that a key of a style object, or a component's prop, sets. */
export function propertyOfKey(key: unknown): string {
  return typeof key === 'string'
    ? kebabCase(key)
        .replace(/^bgcolor$/, 'background-color')
        .replace(/^webkit-/, '-$&')
    : '';
}

class StyleMarker {
  private readonly blocks = new Map<Code, Block>();
  private readonly marked = new Set<Code>();

  constructor(private readonly outline: Outline) {}

  /** Whether the code has been dealt with. */
  mark(code: Code): boolean {
    const tag =
      code.kind === 'template' && code.parent?.end === code.end ? styleTagOf(code.parent) : undefined;
    if (tag && code.kind === 'template') {
      const details = tag === 'keyframes' ? { header: '@keyframes' } : {};
      const root = addBlock(this.outline, /Global/.test(tag) ? GLOBAL_STYLE : 'rule', code.content, details);
      readBraces(this.outline, code.content, 'template', root);
      return true;
    }
    if (code.kind !== 'object') return this.marked.has(code);
    const isStyle = code.entries.some(({ key }) => MARKS_A_STYLE.test(propertyOfKey(key)));
    for (const entry of code.entries) this.markEntry(entry, code, isStyle);
    return false;
  }

  private markEntry({ key, value, start, isSpread }: Entry, object: Collection, isStyle: boolean): void {
    const { text } = this.outline;
    const property = propertyOfKey(key);
    if (isSpread && isStyle)
      this.blockOf(object).declarations.push({ property: MIXIN_CALL, value: '', start });
    else if (typeof key === 'string' && key.startsWith('--'))
      this.markVariable(key, start, value, this.blockOf(object));
    else if (isStyle && CONTRAST_PROPERTIES.has(property)) {
      const block = this.blockOf(object);
      for (const { code, guards } of branchesOf(value.kind === 'function' ? value.body : value, text)) {
        const span = code.kind === 'string' ? code.content : code;
        const slot = this.markValue(code, property, block);
        block.declarations.push({
          property,
          value: text.slice(span.start, span.end),
          start: span.start,
          slot,
          guards,
        });
      }
    } else if (typeof key === 'string' && /["']/.test(text[start]) && object.parent?.kind !== 'declaration') {
      // The keys of an object given to clsx are class lists.
      readClassList(this.outline, { start: start + 1, end: start + 1 + key.length });
    }
  }

  private blockOf(object: Collection): Block {
    const known = this.blocks.get(object);
    if (known) return known;
    const outer = object.parent?.kind === 'object' ? object.parent : undefined;
    const header = outer?.entries.find(({ value }) => value === object)?.key;
    const isNested = outer && typeof header === 'string' && NESTED_SELECTOR.test(header);
    const nesting = isNested ? { header: header.replace(/^:/, '&:'), parent: this.blockOf(outer) } : {};
    const block = addBlock(this.outline, 'style object', object, nesting);
    this.blocks.set(object, block);
    return block;
  }

  private markValue(code: Code, property: string, block: Block): Slot | undefined {
    const { outline } = this;
    if (!takesColor(property)) return undefined;
    const isThemePath = code.kind === 'string' && /^[a-z]\w*(?:\.\w+)+$|^divider$/i.test(code.value);
    if (isReference(code) || isThemePath) {
      outline.slots.push({
        kind: 'code',
        start: code.start,
        end: code.end,
        code,
        language: 'javascript',
        block,
      });
    } else if (code.kind === 'string' || code.kind === 'template') {
      addCssValue(outline, code.content, { property, block });
    } else return undefined;
    this.marked.add(code);
    return outline.slots.at(-1);
  }

  private markVariable(name: string, offset: number, value: Code, block: Block): void {
    const { outline } = this;
    const isText = value.kind === 'string' || value.kind === 'template';
    // A value that is code stands in the CSS as a template's hole does.
    if (isText) this.marked.add(value);
    else outline.holes.set(value.start, { start: value.start, end: value.end, code: value });
    const slot: Slot = isText
      ? addCssValue(outline, value.content, { property: name, block })
      : { kind: 'css', start: value.start, end: value.end, property: name, block };
    outline.variables.push({ name, offset, slot });
  }
}

/** Gives a function that marks the slots of styles, and tells whether it has dealt with a piece of code. */
export function styleMarker(outline: Outline): (code: Code) => boolean {
  const marker = new StyleMarker(outline);
  return (code) => marker.mark(code);
}
