import type { AlphaOrder } from '../../../color/hex';
import { type Outline, type Reader, type Span, createBlock } from '../../model';
import { textBefore } from '../prose';
import { readStringContent } from '../stringContent';
import { readBraces } from '../stylesheet/braces';
import { constructorAt } from './constructors/expression';
import { withOpacityModifier } from './constructors/opacityModifier';
import type { Constructors } from './constructors/platforms';
import { type Grammar, lex } from './lexer';
import { StyleObjects } from './styleObjects';

export interface CodeLanguage extends Grammar {
  /** Of hex in strings; alpha last if absent. */
  readonly alphaOrder?: AlphaOrder;
  readonly constructors?: Constructors;
}

/** css`…`, styled.a`…`, styled(Link).attrs({…})<Props>`…` and the like. */
const STYLE_TAG =
  /(?:\b(?:css|keyframes|createGlobalStyle|injectGlobal|styled\.\w+)|\b(?:styled|attrs|withConfig)\(.*\))(?:<.*>)?$/;

function readConstructor(outline: Outline, word: Span, constructors: Constructors): number | undefined {
  const start = outline.text[word.start - 1] === '#' ? word.start - 1 : word.start;
  const call = constructorAt(outline.text, start, constructors);
  const expression = call && (withOpacityModifier(outline.text, call) ?? call);
  if (expression) outline.slots.push({ start, end: expression.end, expressions: () => [expression] });
  return expression?.end;
}

/** Programming languages and data formats: colors are in strings and in constructors, never in comments or names. */
export const codeReader =
  (language: CodeLanguage): Reader =>
  (outline, span) => {
    const { alphaOrder = 'rgba', constructors, javascript } = language;
    const objects = javascript ? new StyleObjects(outline, span.end) : undefined;
    lex(outline.text, span, language, {
      brace: (offset) => objects?.brace(offset),
      word(word) {
        objects?.key(word, word.end);
        return constructors && readConstructor(outline, word, constructors);
      },
      string(content, quote) {
        const opening = content.start - quote.length;
        if (objects?.value(content)) return;
        objects?.key(content, content.end + 1);
        if (javascript && quote === '`' && STYLE_TAG.test(textBefore(outline.text, opening))) {
          readBraces(outline, content, 'template', createBlock('rule', content));
        } else readStringContent(outline, content, opening, alphaOrder);
      },
    });
  };
