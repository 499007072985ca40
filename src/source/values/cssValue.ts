import type { Node } from 'postcss-value-parser';
import { type Block, type Expression, MAX_NESTING, type Outline, type Slot, type Span } from '../model';
import { cssNotation, sassAlphaNotation } from './cssNotation';
import { isColorFunction, isColorName, takesColor } from './cssVocabulary';
import { hexExpression } from './hexExpression';
import { isPreprocessorFunction } from './preprocessorFunctions';
import { evaluateNodes, isKey, isPreprocessorVariable, parseNodes } from './substitute';

export interface CssValueOptions {
  /** The property that the value is for, which decides whether a bare word can be a color. */
  readonly property: string;
  readonly preprocessed?: boolean;
  readonly block?: Block;
}

/** Besides color functions, those whose arguments are colors. The empty name is a Sass list or map. */
const HOLDS_COLORS = /^(?:.*gradient|drop-shadow|var|if|)$/i;
const REFERS_ELSEWHERE = /var\(|[$@]/i;
const OPERATOR = /^[-+*]$/;

function expressionsIn(
  outline: Outline,
  span: Span,
  { property, preprocessed = false, block }: CssValueOptions,
): Expression[] {
  const found: Expression[] = [];
  const context = { place: { path: outline.path, offset: span.start, block }, preprocessed };
  const givesColor = (name: string): boolean =>
    isColorFunction(name) || (preprocessed && isPreprocessorFunction(name));

  const isCandidate = (node: Node, names: boolean): boolean =>
    node.type === 'function'
      ? givesColor(node.value) || /^var$/i.test(node.value)
      : node.type === 'word' &&
        ((names && isColorName(node.value)) || (preprocessed && isPreprocessorVariable(node.value)));

  const visit = (nodes: Node[], depth: number, names: boolean): void => {
    const nested = depth > 0 || nodes.some(({ value }) => OPERATOR.test(value));
    nodes.forEach((node, index) => {
      if (isKey(nodes, index)) return;
      const start = span.start + node.sourceIndex;
      const end = span.start + node.sourceEndIndex;
      const hex = node.type === 'word' && hexExpression(node.value, start, outline.alphaOrder ?? 'rgba');
      if (hex) found.push({ ...hex, nested });
      else if (isCandidate(node, names)) {
        const text = outline.text.slice(start, end);
        found.push({
          start,
          end,
          nested,
          indirect: REFERS_ELSEWHERE.test(text),
          evaluate: (evaluation) => evaluateNodes([node], context, evaluation),
          notation: (current) => sassAlphaNotation(text, current) ?? cssNotation(text),
        });
      }
      if (node.type !== 'function' || /^url$/i.test(node.value) || depth >= MAX_NESTING) return;
      visit(node.nodes, depth + 1, givesColor(node.value) || (names && HOLDS_COLORS.test(node.value)));
    });
  };
  visit(parseNodes(outline.text.slice(span.start, span.end)), 0, takesColor(property));
  return found;
}

/** A class rather than a closure: a large stylesheet has tens of thousands, and allocating them is most of reading it. */
class CssValueSlot implements Slot, CssValueOptions {
  constructor(
    private readonly outline: Outline,
    readonly start: number,
    readonly end: number,
    readonly property: string,
    readonly preprocessed: boolean | undefined,
    readonly block: Block | undefined,
  ) {}

  expressions(): Expression[] {
    return expressionsIn(this.outline, this, this);
  }
}

/** Adds a span in the syntax of a CSS declaration's value. */
export function addCssValue(
  outline: Outline,
  { start, end }: Span,
  { property, preprocessed, block }: CssValueOptions,
): Slot {
  const slot = new CssValueSlot(outline, start, end, property, preprocessed, block);
  outline.slots.push(slot);
  return slot;
}
