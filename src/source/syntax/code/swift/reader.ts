import type { Reader } from '../../model';
import type { Code } from '../model';
import { addCode, isReference } from '../slots';
import { lastName, recipientOf, subjectOf } from '../walk';
import { Parser } from './parser';
import { statement } from './statements';
import { tokenize } from './tokens';
import { startOfView } from './views';

/** Whether it is a color of its own, though a chain goes on: in `UIColor(…).cgColor` and `Color.red.gradient`. */
function isConverted({ kind, parent }: Code): boolean {
  return (
    parent?.kind === 'member' &&
    (parent.name === 'gradient' || (parent.name === 'cgColor' && kind === 'call'))
  );
}

/** Whether it is hex with alpha digits, whose place is for the color's initializer around it to say. */
function hasUnplacedAlpha(code: Code): boolean {
  if (code.kind !== 'string' || !/^#(?:[\da-f]{4}){1,2}$/i.test(code.value)) return false;
  const { name = '', holder } = recipientOf(code) ?? {};
  return holder?.kind === 'call' && (/Color$/.test(lastName(holder)) || /^hex/.test(name));
}

export const swiftReader: Reader = (outline, span) => {
  const { text, module, slots } = outline;
  const root = new Parser(text, module, tokenize(text, span), statement).statements(span);
  addCode(outline, root, 'swift', (code) => {
    const isWhole = !code.parent || subjectOf(code.parent) !== code;
    const own = isWhole ? startOfView(code) : code;
    if (isConverted(code) || (own !== code && isReference(own)))
      slots.push({ kind: 'code', start: own.start, end: own.end, code: own, language: 'swift' });
    return own !== code || hasUnplacedAlpha(code);
  });
};
