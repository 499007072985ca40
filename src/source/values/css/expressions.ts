// The colors in a CSS value.
import type { Node } from 'postcss-value-parser';
import { isColorFunction, isColorName, takesColor } from '../../syntax/cssVocabulary';
import type { CssSlot } from '../../syntax/model';
import { MAX_NESTING } from '../../syntax/nesting';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Expression } from '../expression';
import { hexExpression } from '../hexExpression';
import { resultOfHole, textOfHole } from '../javascript/holes';
import { cssNotation } from './cssNotation';
import { HOLE, fillHoles, maskedText, parseNodes } from './nodes';
import { evaluateCssValue } from './substitution';

/** Besides color functions, those whose arguments are colors. */
const HOLDS_COLORS = /^(?:.*gradient|drop-shadow|var|if|--alpha)$/i;
const REFERS_ELSEWHERE = /^(?:var|(?:--)?theme|--alpha)$/i;
const IS_INDIRECT = new RegExp(String.raw`(?:var|theme)\(|${HOLE}`, 'i');

export function cssExpressions(file: SourceFile, slot: CssSlot): Expression[] {
  const found: Expression[] = [];
  const masked = maskedText(file, slot);
  const place = { path: file.path, block: slot.block };

  function expressionOf(node: Node, nested: boolean): Expression {
    const text = masked.slice(node.sourceIndex, node.sourceEndIndex);
    const span = { start: slot.start + node.sourceIndex, end: slot.start + node.sourceEndIndex };
    const hole = file.holes.get(span.start);
    // Of `${(props) => props.theme.ink}`, the part that names the color.
    const result = hole?.end === span.end ? resultOfHole(hole.code) : undefined;
    const isWritable = !text.includes(HOLE) && !text.includes('<alpha-value>');
    return {
      start: (result ?? span).start,
      end: (result ?? span).end,
      nested,
      indirect: IS_INDIRECT.test(text),
      evaluate(evaluation) {
        // The branches of a choice and a string are read where they stand.
        if (result?.kind === 'string') return undefined;
        const css = fillHoles(text, (offset) => textOfHole(file.path, span.start + offset, evaluation));
        const value = css === undefined ? undefined : evaluateCssValue(css, place, evaluation);
        return value && { ...value, notation: isWritable ? cssNotation(text) : undefined };
      },
    };
  }

  function visit(nodes: Node[], depth: number, names: boolean): void {
    for (const node of nodes) {
      const { type, value } = node;
      const nested = depth > 0;
      const hex =
        type === 'word' && hexExpression(value, slot.start + node.sourceIndex, file.alphaOrder ?? 'rgba');
      const isCandidate =
        type === 'function'
          ? isColorFunction(value) || REFERS_ELSEWHERE.test(value)
          : type === 'word' && names && (isColorName(value) || value.includes(HOLE));
      if (hex) found.push({ ...hex, nested });
      else if (isCandidate) found.push(expressionOf(node, nested));
      if (type === 'function' && !/^url$/i.test(value) && depth < MAX_NESTING)
        visit(node.nodes, depth + 1, isColorFunction(value) || (names && HOLDS_COLORS.test(value)));
    }
  }

  visit(parseNodes(masked), 0, takesColor(slot.property));
  return found;
}
