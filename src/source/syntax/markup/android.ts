// Android resources: layouts, drawables, colors and styles.
import type { Span } from '../../../span';
import type { Outline, Reader, Slot } from '../model';
import { attributeOf, readElements } from './elements';
import { TreeBuilder } from './tree';

export function isAndroidResource({ path, text }: Outline): boolean {
  return (
    /\/res\/[\w+-]+\/[^/]+$/.test(path) ||
    /schemas\.android\.com|<resources[\s>]|\sandroid:\w+=/.test(text.slice(0, 4000))
  );
}

function addValue({ text, slots }: Outline, { start, end }: Span): Slot | undefined {
  if (!/^[#@?]/.test(text.slice(start, end))) return undefined;
  const slot: Slot = { kind: 'resource', start, end };
  slots.push(slot);
  return slot;
}

export const androidReader: Reader = (outline, span) => {
  const tree = new TreeBuilder(outline.text, outline.markup, true);
  readElements(outline.text, span, true, {
    element(element) {
      tree.start(element);
      for (const attribute of element.attributes) {
        if (!/:(?:text|hint|tag|label|title|contentDescription)$/.test(attribute.name))
          addValue(outline, attribute.span);
      }
    },
    close: (_, name) => name && tree.end(name),
    text(text, parent) {
      const name = attributeOf(parent, 'name') ?? '';
      if (!parent || !['color', 'item', 'drawable'].includes(parent.name)) return;
      const slot = addValue(outline, text);
      if (slot && (parent.name === 'color' || attributeOf(parent, 'type') === 'color'))
        outline.variables.push({ name: `@color/${name}`, offset: text.start, slot });
    },
  });
};
