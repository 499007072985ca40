import parseValue, { type Node } from 'postcss-value-parser';
import { parseCssColor } from '../../color/css';
import { type Block, type Expression, MAX_NESTING, type Outline, type Slot, type Span } from '../model';
import { isColorFunction, isColorName } from './cssVocabulary';
import { hexExpression } from './hexExpression';

export interface CssValueOptions {
  /** Whether a bare word can be a color here. */
  readonly allowsNames: boolean;
  readonly block?: Block;
}

function expressionsIn(outline: Outline, span: Span, options: CssValueOptions): Expression[] {
  const found: Expression[] = [];
  const visit = (nodes: Node[], depth: number): void => {
    for (const node of nodes) {
      const start = span.start + node.sourceIndex;
      const end = span.start + node.sourceEndIndex;
      const text = outline.text.slice(start, end);
      const isCall = node.type === 'function' && !node.unclosed && isColorFunction(node.value);
      const hex = node.type === 'word' && hexExpression(text, start, outline.alphaOrder ?? 'rgba');
      if (hex) found.push({ ...hex, nested: depth > 0 });
      else if (isCall || (node.type === 'word' && options.allowsNames && isColorName(text))) {
        found.push({ start, end, evaluate: () => parseCssColor(text), nested: depth > 0 });
      }
      if (node.type === 'function' && !/^url$/i.test(node.value) && depth < MAX_NESTING)
        visit(node.nodes, depth + 1);
    }
  };
  visit(parseValue(outline.text.slice(span.start, span.end)).nodes, 0);
  return found;
}

/** Adds a span in the syntax of a CSS declaration's value. */
export function addCssValue(outline: Outline, span: Span, options: CssValueOptions): Slot {
  const slot = {
    start: span.start,
    end: span.end,
    block: options.block,
    expressions: () => expressionsIn(outline, span, options),
  };
  outline.slots.push(slot);
  return slot;
}
