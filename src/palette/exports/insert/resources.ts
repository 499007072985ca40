// Android's resource files.
import { InputError } from '../../../inputError';
import type { Span } from '../../../span';
import { XML_PROLOG, colorResources, wrapped } from '../declarations';
import type { Group } from '../groups';
import { type Member, unfinished } from './blocks';
import type { Place } from './place';

/** The last choice is a `<` that starts nothing whole. */
const MARKUP =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<!DOCTYPE(?:\[[^]*?\]|[^>[])*>|<(\/?)([\w:.-]+)(?:"[^"]*"|'[^']*'|[^"'<>])*>|</g;

interface Element extends Member {
  readonly name: string;
  /** Absent if it closes itself. */
  readonly content?: Span;
}

/** The root and its children, whose outlines are their opening tags. */
function read(text: string): { root?: Element; members: Element[]; comments: Span[] } {
  const open: Element[] = [];
  const [roots, members]: Element[][] = [[], []];
  const comments: Span[] = [];
  for (const { 0: tag, 1: slash, 2: name, index: start } of text.matchAll(MARKUP)) {
    const end = start + tag.length;
    if (tag === '<') throw unfinished(text, start, 'tag');
    if (tag.startsWith('<!--')) comments.push({ start, end });
    if (!name) continue;
    let element: Element = { name, start, end, outline: tag };
    if (slash) {
      const opened = open.pop();
      if (opened?.name !== name) throw unfinished(text, opened?.start ?? start, 'element');
      element = { ...opened, end, content: { start: opened.end, end: start } };
    }
    if (slash || tag.endsWith('/>')) [roots, members][open.length]?.push(element);
    else open.push(element);
  }
  if (open.length > 0) throw unfinished(text, open[open.length - 1].start, 'element');
  return { root: roots.at(0), members, comments };
}

const colorNameIn = (tag: string): string | undefined =>
  /^<color\b|\stype\s*=\s*["']color["']/.test(tag) ? /\sname\s*=\s*["']([^"']*)/.exec(tag)?.[1] : undefined;

export function placeInResources(text: string, offset: number, group: Group): Place {
  const { root, members, comments } = read(text);
  const source = { text, mask: text, comments, strings: [] };
  const lines = colorResources(group);
  const whole = { start: 0, end: text.length };
  if (!root) {
    const element = wrapped('<resources>', lines, '</resources>');
    // A prolog must be the very first thing in a file.
    return text.trim()
      ? { source, block: whole, members, offset: text.length, lines: element }
      : { source, block: whole, members, offset: 0, lines: [XML_PROLOG, ...element] };
  }
  if (root.name !== 'resources')
    throw new InputError(`Android's colors go in <resources>, and this file holds a <${root.name}>.`);
  if (!root.content) {
    const element = wrapped(root.outline.replace(/\s*\/>$/, '>').replace(/\s+/g, ' '), lines, '</resources>');
    return { source, block: whole, members, offset: root.start, lines: element, replaces: root };
  }
  const taken = new Set(members.map(({ outline }) => colorNameIn(outline)));
  const clash = lines.map(colorNameIn).find((name) => taken.has(name));
  return { source, block: root.content, members, offset, lines, clash };
}
