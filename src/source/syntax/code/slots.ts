// Which pieces of lowered code may be colors.
import { isColorKey } from '../cssVocabulary';
import { type CodeLanguage, type Outline, alphaOrderOf } from '../model';
import { readStringContent } from '../text/stringContent';
import type { Code } from './model';
import { lastName, recipientOf, subjectOf, walk } from './walk';

const PACKED_COLOR = /^0x(?:_?[\da-f]){6}(?:(?:_?[\da-f]){2})?[lu]{0,2}$/i;
/** "text.secondary", "primary": a theme may give these a meaning. */
const THEME_PATH = /^[a-z]\w{2,30}(?:\.\w{1,30}){0,3}$/i;

/** A name, with any members, indexes and calls after it. */
export function isReference({ kind }: Code): boolean {
  return kind === 'name' || kind === 'member' || kind === 'index' || kind === 'call';
}

function tagOf(code: Code): string {
  const holder = recipientOf(code)?.holder;
  return holder?.kind === 'element' ? lastName(holder.tag) : '';
}

function mayBeColor(code: Code, { text }: Outline, language: CodeLanguage): boolean {
  const { parent } = code;
  if (code.kind === 'number') return PACKED_COLOR.test(text.slice(code.start, code.end));
  if (code.kind === 'string')
    return (
      language === 'javascript' && THEME_PATH.test(code.value) && isColorKey(recipientOf(code)?.name ?? '')
    );
  if (!isReference(code) || code.start === code.end) return false;
  if (parent?.kind === 'assignment') return parent.target !== code;
  if (parent?.kind === 'element') return parent.tag !== code;
  // Of a chain only the whole has a slot. One that destructuring made up is not in the text.
  return !parent || subjectOf(parent) !== code || parent.start === parent.end;
}

/** Adds code to the file's module, with slots for it. `isMarked` may take a piece for itself. */
export function addCode(
  outline: Outline,
  root: Code,
  language: CodeLanguage,
  isMarked?: (code: Code) => boolean,
): void {
  const order = alphaOrderOf(language);
  outline.module.roots.push(root);
  walk(root, (code) => {
    const { start, end } = code;
    if (code.kind === 'template') for (const hole of code.holes) outline.holes.set(hole.start, hole);
    if (isMarked?.(code)) return;
    const isCandidate = mayBeColor(code, outline, language);
    if (isCandidate) outline.slots.push({ kind: 'code', start, end, code, language });
    // What a word means in a component's prop is not for its spelling to say.
    if (isCandidate && code.kind === 'string' && /^[A-Z]/.test(tagOf(code))) return;
    // The text of a JSX element has no quotes, and is prose.
    if ((code.kind === 'string' || code.kind === 'template') && code.content.start > start)
      readStringContent(outline, code.content, start, order);
  });
}
