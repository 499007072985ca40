// Android resources: layouts, drawables, colors and styles.
import { type Block, type Outline, type Reader, type Slot, addBlock } from '../model';
import type { Span } from '../span';
import { attributeOf, readElements } from './elements';

const CSS_PROPERTIES = new Map([
  ['textColor', 'color'],
  ['background', 'background-color'],
  ['backgroundTint', 'background-color'],
  ['chipBackgroundColor', 'background-color'],
  ['textSize', 'font-size'],
  ['textAppearance', 'font-size'],
  ['textStyle', 'font-weight'],
]);

export function isAndroidResource({ path, text }: Outline): boolean {
  return (
    /\/res\/[\w+-]+\/[^/]+$/.test(path) ||
    /schemas\.android\.com|<resources[\s>]|\sandroid:\w+=/.test(text.slice(0, 4000))
  );
}

function addValue(outline: Outline, name: string, span: Span, block: Block | undefined): Slot | undefined {
  const value = outline.text.slice(span.start, span.end);
  const slot: Slot | undefined = /^[#@?]/.test(value)
    ? { kind: 'resource', start: span.start, end: span.end, block }
    : undefined;
  if (slot) outline.slots.push(slot);
  const bareName = name.replace(/^(?:android|app):/, '');
  const property = CSS_PROPERTIES.get(bareName);
  // A tint covers the background, and a size overrides the appearance, whichever is written first.
  if (property)
    block?.declarations.push({
      property,
      value,
      start: span.start,
      slot,
      important: /Tint|Size/.test(bareName),
    });
  return slot;
}

export const androidReader: Reader = (outline, span) => {
  let style: Block | undefined;
  readElements(outline.text, span, true, {
    element({ name, span: tag, attributes }) {
      if (name !== 'item') style = name === 'style' ? addBlock(outline, 'style', tag) : undefined;
      const view = addBlock(outline, 'view', tag);
      for (const attribute of attributes) {
        if (!/:(?:text|hint|tag|label|title|contentDescription)$/.test(attribute.name))
          addValue(outline, attribute.name, attribute.span, view);
      }
    },
    text(text, parent) {
      const name = attributeOf(parent, 'name') ?? '';
      if (!parent || !['color', 'item', 'drawable'].includes(parent.name)) return;
      const slot = addValue(outline, name, text, style);
      if (slot && (parent.name === 'color' || attributeOf(parent, 'type') === 'color'))
        outline.variables.push({ name: `@color/${name}`, offset: text.start, slot });
    },
  });
};
