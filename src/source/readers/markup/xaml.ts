import { parseCssColor } from '../../../color/css';
import {
  type Block,
  type Expression,
  type Outline,
  type Reader,
  type Slot,
  type Span,
  createBlock,
} from '../../model';
import { isColorName } from '../../values/cssVocabulary';
import { hexExpression, hexNotation } from '../../values/hexExpression';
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
  const order = outline.alphaOrder ?? 'argb';
  // XAML's color names are those of CSS.
  const expression: Expression | undefined =
    TAKES_BRUSH.test(property) && isColorName(value)
      ? { ...span, evaluate: () => parseCssColor(value), notation: () => hexNotation('#FFFFFF', order) }
      : hexExpression(value, span.start, order);
  if (!expression || /^(?:Text|Content|Header|Title|Tag|TextBlock|Run|Label)$/.test(property))
    return undefined;
  const slot = { ...span, block, expressions: () => [expression] };
  outline.slots.push(slot);
  return slot;
}

export const xamlReader: Reader = (outline, span) =>
  readElements(outline.text, span, true, {
    element(element) {
      const block = createBlock('element', element.span);
      for (const { name, value, span: valueSpan } of element.attributes) {
        const slot = addValue(
          outline,
          name === 'Value' ? (attributeOf(element, 'Property') ?? name) : name,
          valueSpan,
          block,
        );
        const property = CSS_PROPERTIES.get(name);
        if (property) block.declarations.push({ property, value, slot });
      }
    },
    text: (text, parent) => void addValue(outline, parent?.name ?? '', text),
  });
