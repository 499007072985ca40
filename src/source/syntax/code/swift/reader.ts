import type { Reader } from '../../model';
import type { Code } from '../model';
import { addCode } from '../slots';
import { Parser } from './parser';
import { statement } from './statements';
import { tokenize } from './tokens';

/** Whether it is a color of its own, though a chain goes on: in `UIColor(…).cgColor` and `Color.red.gradient`. */
function isConverted({ kind, parent }: Code): boolean {
  return (
    parent?.kind === 'member' &&
    (parent.name === 'gradient' || (parent.name === 'cgColor' && kind === 'call'))
  );
}

export const swiftReader: Reader = (outline, span) => {
  const { text, module, slots } = outline;
  const root = new Parser(text, module, tokenize(text, span), statement).statements(span);
  addCode(outline, root, 'swift', (code) => {
    if (isConverted(code))
      slots.push({ kind: 'code', start: code.start, end: code.end, code, language: 'swift' });
    return false;
  });
};
