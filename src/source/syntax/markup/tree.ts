// The tree of a page or a template, with the end tags that HTML lets authors leave out.
import type { Span } from '../../../span';
import type { MarkupNode } from '../model';
import type { Element } from './elements';

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const HAS_NO_TEXT = /^(?:script|style|title)$/;
const BLOCK =
  /^(?:address|article|aside|blockquote|div|dl|fieldset|figure|footer|form|h[1-6]|header|hr|main|nav|ol|p|pre|section|table|ul|li|dd|dt)$/;
/** An open element, and those whose start ends it. */
const ENDED_BY: Readonly<Record<string, RegExp>> = {
  p: BLOCK,
  li: /^li$/,
  dd: /^d[dt]$/,
  dt: /^d[dt]$/,
  td: /^t[dhr]$/,
  th: /^t[dhr]$/,
  tr: /^t(?:r|body|foot)$/,
  thead: /^t(?:body|foot)$/,
  option: /^option$/,
  head: /^body$/,
};
/** Deeper elements are read as children of the deepest, as browsers do at 512. */
const MAX_DEPTH = 128;

export class TreeBuilder {
  private readonly open: MarkupNode[] = [];

  constructor(
    private readonly text: string,
    private readonly roots: MarkupNode[],
    private readonly isXml: boolean,
  ) {}

  start({ name, span, attributes }: Element): void {
    const tag = name.toLowerCase();
    const endsOpen = (): boolean => {
      const open = this.open.at(-1)?.name ?? '';
      return Object.hasOwn(ENDED_BY, open) && ENDED_BY[open].test(tag);
    };
    while (!this.isXml && endsOpen()) this.open.pop();
    const parent = this.open.at(-1);
    const node: MarkupNode = {
      name: /^[A-Z\d]+$/.test(name) ? tag : name,
      ...span,
      attributes,
      parent,
      children: [],
      hasText: false,
    };
    (parent?.children ?? this.roots).push(node);
    const isEmpty = this.text[span.end - 2] === '/' || (!this.isXml && VOID.test(node.name));
    if (!isEmpty && this.open.length < MAX_DEPTH) this.open.push(node);
  }

  end(name: string): void {
    const index = this.open.findLastIndex((node) => node.name.toLowerCase() === name.toLowerCase());
    if (index >= 0) this.open.length = index;
  }

  addText({ start, end }: Span): void {
    const node = this.open.at(-1);
    // A template's control lines, a space and a lone separator show no words.
    const shown = this.text.slice(start, Math.min(end, start + 400)).replace(/\{[%#/:@][^}]*\}|&nbsp;/g, '');
    if (node && !HAS_NO_TEXT.test(node.name) && /[\p{L}\p{N}]/u.test(shown.replace(/&#?\w+;/g, '')))
      node.hasText = true;
  }
}
