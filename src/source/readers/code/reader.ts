import type { Reader } from '../../model';
import { addHex, readProse } from '../prose';
import { type Grammar, lex } from './lexer';

export const codeReader =
  (grammar: Grammar): Reader =>
  (outline, span) =>
    lex(outline.text, span, grammar, {
      string(content) {
        if (/^#\w+$/.test(outline.text.slice(content.start, content.end))) addHex(outline, content, 'rgba');
        else readProse(outline, content, 'rgba');
      },
    });
