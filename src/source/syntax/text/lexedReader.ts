import { addCode } from '../code/slots';
import { type CodeLanguage, type Reader, alphaOrderOf } from '../model';
import { literalCallAt } from './literalCall';
import { type Grammar, lex } from './lexer';
import { readStringContent } from './stringContent';

export interface LexedLanguage extends Grammar {
  /** Whose color constructors the language has, if any. */
  readonly language?: CodeLanguage;
}

/** Languages without a syntax tree: colors are in strings and in calls with literal arguments, never in names. */
export const lexedReader =
  ({ language, ...grammar }: LexedLanguage): Reader =>
  (outline, span) => {
    const order = language ? alphaOrderOf(language) : 'rgba';
    lex(outline.text, span, grammar, {
      word(word) {
        const call = language && literalCallAt(outline, word.start);
        if (call) addCode(outline, call, language);
        return call?.end;
      },
      string: (content, quote) => readStringContent(outline, content, content.start - quote.length, order),
    });
  };
