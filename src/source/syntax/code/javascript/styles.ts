// Styles written in JavaScript: objects such as { color: ink }, and templates such as styled.a`color: red`.
import { CONTRAST_PROPERTIES, kebabCase } from '../../cssVocabulary';
import { type Block, type Outline, type Slot, addCssValue, createBlock } from '../../model';
import { readBraces } from '../../stylesheet/braces';
import { relationOf } from '../../stylesheet/relations';
import { readClassList } from '../../text/classList';
import type { Code, Collection } from '../model';
import { isReference } from '../slots';
import { lastName, subjectOf } from '../walk';

const STYLE_TAG = /^(?:css|keyframes|createGlobalStyle|injectGlobal|styled)$/;
/** The key of a nested rule, as CSS-in-JS libraries write it. */
const NESTED_SELECTOR = /^[&:@]/;

/** css`…`, styled.a`…`, styled(Link).attrs({…})`…` and the like. */
function isStyleTemplate({ parent, end }: Code): boolean {
  if (parent?.kind !== 'call' || parent.end !== end) return false;
  for (let link: Code | undefined = parent.callee; link; link = subjectOf(link))
    if (STYLE_TAG.test(lastName(link))) return true;
  return false;
}

const propertyOf = (key: unknown): string =>
  typeof key === 'string' ? kebabCase(key).replace(/^bgcolor$/, 'background-color') : '';

/** Gives a function that marks the slots of styles, and tells whether it has dealt with a piece of code. */
export function styleMarker(outline: Outline): (code: Code) => boolean {
  const blocks = new Map<Code, Block>();
  const marked = new Set<Code>();

  function blockOf(object: Collection): Block {
    const outer = object.parent?.kind === 'object' ? object.parent : undefined;
    const header = outer?.entries.find(({ value }) => value === object)?.key;
    const nesting =
      outer && typeof header === 'string' && NESTED_SELECTOR.test(header)
        ? { header, parent: blocks.get(outer) ?? blockOf(outer), relation: relationOf(header) }
        : {};
    const block = createBlock('style object', object, nesting);
    blocks.set(object, block);
    return block;
  }

  function markValue(code: Code, property: string, block: Block): Slot | undefined {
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
    marked.add(code);
    return outline.slots.at(-1);
  }

  function markVariable(name: string, offset: number, value: Code, object: Collection): void {
    const block = blocks.get(object) ?? blockOf(object);
    const isText = value.kind === 'string' || value.kind === 'template';
    // A value that is code stands in the CSS as a template's hole does.
    if (isText) marked.add(value);
    else outline.holes.set(value.start, { start: value.start, end: value.end, code: value });
    const span = isText ? value.content : { start: value.start, end: value.end };
    const slot: Slot = isText
      ? addCssValue(outline, span, { property: name, block })
      : { kind: 'css', ...span, property: name, block };
    outline.variables.push({ name, offset, slot });
  }

  return (code) => {
    if (code.kind === 'template' && isStyleTemplate(code)) {
      readBraces(outline, code.content, 'template', createBlock('rule', code.content));
      return true;
    }
    if (code.kind !== 'object') return marked.has(code);
    for (const { key, value, start: offset } of code.entries) {
      if (typeof key === 'string' && key.startsWith('--')) markVariable(key, offset, value, code);
      // The keys of an object given to clsx are class lists.
      else if (
        typeof key === 'string' &&
        /["']/.test(outline.text[offset]) &&
        code.parent?.kind !== 'declaration'
      )
        readClassList(outline, { start: offset + 1, end: offset + 1 + key.length });
      const property = propertyOf(key);
      if (!CONTRAST_PROPERTIES.has(property)) continue;
      const block = blocks.get(code) ?? blockOf(code);
      const { start, end } = value.kind === 'string' ? value.content : value;
      block.declarations.push({
        property,
        value: outline.text.slice(start, end),
        slot: markValue(value, property, block),
      });
    }
    return false;
  };
}
