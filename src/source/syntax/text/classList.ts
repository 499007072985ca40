import type { Span } from '../../../span';
import { maskInterpolations } from '../interpolation';
import type { Outline } from '../model';

/** Those that take a color, as a piece of a pattern. */
export const COLOR_UTILITIES =
  'bg|text-shadow|text|border(?:-[trblxyse])?|(?:inset-)?ring(?:-offset)?|outline|fill|stroke|from|via|to|decoration|divide|accent|caret|(?:inset-|drop-)?shadow|placeholder';
/** Which names are colors is the project's to say. */
const MAY_BE_COLOR = new RegExp(String.raw`^(?:[a-z]+-)?(?:${COLOR_UTILITIES})-[\w[(]`);
const MENTIONS_UTILITY = new RegExp(String.raw`(?:^|[\s:!]|tw-)(?:${COLOR_UTILITIES})-[\w[(]`);
/** Declarations, markup and sentences have these; classes do only inside brackets. */
const NOT_CLASSES = /[;<]|[,.] |^\s*[\w-]+ ?: /;

const MAX_CLASS_LENGTH = 200;

/** A class such as `dark:hover:!bg-black`, taken apart. */
export interface ClassToken {
  readonly name: string;
  /** Of the name. */
  readonly start: number;
  readonly variants: readonly string[];
  readonly isImportant: boolean;
}

/** The classes of a list that starts at `start`. The code in a template's holes is no class. */
export function classTokens(list: string, start: number): ClassToken[] {
  return Array.from(maskInterpolations(list).matchAll(/\S+/g))
    .filter(([token]) => token.length <= MAX_CLASS_LENGTH)
    .map(({ 0: token, index }) => {
      // Colons inside brackets separate nothing.
      const variants = token.includes(':') ? (token.match(/(?:\[[^\]]*\]|\([^)]*\)|[^:])+/g) ?? []) : [token];
      const marked = variants.pop() ?? '';
      const name = marked.replace(/^!|!$/g, '');
      return { name, start: start + index + token.lastIndexOf(name), variants, isImportant: marked !== name };
    });
}

/** Marks the classes that may be colors. False if the text is no class list; `isList` says that it is one. */
export function readClassList(outline: Outline, span: Span, isList = false): boolean {
  const text = outline.text.slice(span.start, span.end);
  if (!MENTIONS_UTILITY.test(text)) return false;
  if (!isList && NOT_CLASSES.test(maskInterpolations(text).replace(/\[[^\]]{0,200}\]/g, ''))) return false;
  const list = text.split(/\s+/);
  for (const { name, start, variants } of classTokens(text, span.start))
    if (MAY_BE_COLOR.test(name))
      outline.slots.push({ kind: 'class', start, end: start + name.length, variants, list, listSpan: span });
  return true;
}
