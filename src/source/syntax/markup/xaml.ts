import type { Span } from '../../../span';
import { isColorName } from '../cssVocabulary';
import { type Block, type Outline, type Reader, type Slot, addBlock } from '../model';
import { attributeOf, readElements } from './elements';

const TAKES_BRUSH = /(?:Background|Foreground|Color|Brush|Fill|Stroke)$/;

const CSS_PROPERTIES = new Map([
  ['Foreground', 'color'],
  ['TextColor', 'color'],
  ['Background', 'background-color'],
  ['BackgroundColor', 'background-color'],
  ['FontSize', 'font-size'],
  ['FontWeight', 'font-weight'],
]);

function addValue(outline: Outline, property: string, span: Span, block?: Block): Slot | undefined {
  const value = outline.text.slice(span.start, span.end);
  const isName = TAKES_BRUSH.test(property) && isColorName(value);
  if (
    !(isName || value.startsWith('#')) ||
    /^(?:Text|Content|Header|Title|Tag|TextBlock|Run|Label)$/.test(property)
  )
    return undefined;
  const slot: Slot = isName
    ? { kind: 'brush', ...span, block }
    : { kind: 'hex', ...span, block, order: 'argb' };
  outline.slots.push(slot);
  return slot;
}

export const xamlReader: Reader = (outline, span) =>
  readElements(outline.text, span, true, {
    element(element) {
      const block = addBlock(outline, 'element', element.span);
      for (const { name, value, span: valueSpan } of element.attributes) {
        const slot = addValue(
          outline,
          name === 'Value' ? (attributeOf(element, 'Property') ?? name) : name,
          valueSpan,
          block,
        );
        const property = CSS_PROPERTIES.get(name);
        if (property) block.declarations.push({ property, value, start: valueSpan.start, slot });
      }
    },
    text: (text, parent) => void addValue(outline, parent?.name ?? '', text),
  });
