// The elements of a page, or of a Vue, Svelte or Astro template.
import type { Project } from '../../project/project';
import type { Code } from '../../syntax/code/model';
import type { Attribute, MarkupNode } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Element } from '../model';
import { ClassSources } from './classSources';
import { ADRIFT, FOR_TEXT, UNKNOWN_STYLES, type WebNode, blockAt, classOfBlock } from './nodes';
import { type StyleSources, addStyles } from './styleSources';

const IS_BOUND = /^(?::|v-bind:|x-bind:)(class|style)$/;
/** Svelte's and Angular's ways to switch a class or a style, and a template's code inside one. */
const SETS_STYLE = /^(?:class|style):|^\[(?:ngClass|ngStyle|class|style)/;
const HOLDS_CODE = /[{]|<[%?]/;
/** Code that stands for whole declarations, or in the value of one that bears on contrast. */
const HOLDS_STYLE_CODE = /(?:^|;)\s*(?:(?:color|background[\w-]*|opacity)\s*:[^;]*?)?(?:[{]|<[%?])/;
const ICON_CLASS =
  /(?:^|[\s_-])(?:fa[srlb]?|bi|ti|lni|ion|mdi|glyphicon|icons?|icofont|material-(?:icons|symbols))(?:[\s_-]|$)/;
const NOT_SHOWN = /^(?:head|script|style|noscript|option|datalist)$/;

function boundCode(file: SourceFile, { span }: Attribute): Code | undefined {
  const root = file.module.roots.find(({ start }) => start === span.start - 1);
  return root?.kind === 'block' ? root.statements.at(0) : undefined;
}

function contentOf(
  { name, hasText, children }: MarkupNode,
  attributes: ReadonlyMap<string, string>,
): Element['content'] {
  const isGlyph = /^(?:i|span|em)$/.test(name) && ICON_CLASS.test(attributes.get('class') ?? '');
  if (name === 'svg' || (isGlyph && (!hasText || /material/.test(attributes.get('class') ?? ''))))
    return 'icon';
  const isField =
    /^(?:textarea|select)$/.test(name) ||
    (name === 'input' &&
      !/^(?:hidden|checkbox|radio|range|color|file|image)$/.test(attributes.get('type') ?? ''));
  if (hasText || isField || attributes.has('v-text') || attributes.has('v-html')) return 'text';
  return name === 'slot' || (children.length === 0 && FOR_TEXT.test(name)) ? 'maybe' : 'none';
}

function nodeOf(
  project: Project,
  file: SourceFile,
  markup: MarkupNode,
  parentOf: () => WebNode | undefined,
  isAdrift: boolean,
): WebNode {
  const { name, start, end } = markup;
  const attributes = new Map(
    markup.attributes.map((attribute) => [attribute.name.toLowerCase(), attribute.value]),
  );
  const classes = new ClassSources(project, file);
  const styles: StyleSources = { classes: [], isOpen: false };
  for (const attribute of markup.attributes) {
    const kind = attribute.name.toLowerCase();
    const bound = IS_BOUND.exec(kind)?.[1];
    const code = bound && boundCode(file, attribute);
    const block = kind === 'style' && blockAt(file, attribute.span.start);
    if (kind === 'class') classes.addText(attribute.span);
    else if (block) styles.classes.push(classOfBlock(file, block));
    else if (code && bound === 'class') classes.add(code);
    else if (code) addStyles(styles, project, file, code);
    styles.isOpen ||=
      SETS_STYLE.test(attribute.name) ||
      (kind === 'class' && HOLDS_CODE.test(attribute.value)) ||
      (kind === 'style' && HOLDS_STYLE_CODE.test(attribute.value));
  }
  const isComponent = /^[A-Z]|-/.test(name) && !/^(?:router|nuxt)-?link$|^transition/i.test(name);
  const unknown = classes.isOpen || styles.isOpen ? UNKNOWN_STYLES : undefined;
  const children: WebNode[] = [];
  const node: WebNode = {
    tag: name.toLowerCase(),
    label: `<${name}>`,
    attributes,
    classes: [...classes.classes, ...styles.classes],
    content: isComponent && /icon/i.test(name) ? 'icon' : contentOf(markup, attributes),
    get parent() {
      return parentOf();
    },
    children,
    place: { file, start: start + 1, end: Math.min(end, start + 1 + name.length) },
    given: {
      doubt: unknown,
      gap: isComponent ? `<${name}> may paint a background` : isAdrift ? ADRIFT : undefined,
      background: attributes.has('bgcolor') ? 'unknown' : undefined,
    },
  };
  if (name !== 'svg')
    for (const child of markup.children)
      if (!NOT_SHOWN.test(child.name)) children.push(nodeOf(project, file, child, () => node, false));
  return node;
}

/** The `<html>` element of a whole page, which has it and a `<body>` even if they are not written. */
export function pageRoot(project: Project, file: SourceFile): WebNode {
  const written = file.markup.find(({ name }) => name === 'html');
  const within = (written?.children ?? file.markup).filter(
    ({ name }) => !NOT_SHOWN.test(name) && !/^(?:link|meta|title)$/.test(name),
  );
  const shown = within.some(({ name }) => name === 'body')
    ? within
    : [{ name: 'body', start: 0, end: 0, attributes: [], children: within, hasText: false }];
  const html = {
    name: 'html',
    start: 0,
    end: 0,
    attributes: [],
    ...written,
    children: shown,
    hasText: false,
  };
  return nodeOf(project, file, html, () => undefined, false);
}

/** The outermost elements of a template, somewhere in `body`. */
export function templateRoots(project: Project, file: SourceFile, body: () => WebNode): WebNode[] {
  return file.markup
    .filter(({ name }) => !NOT_SHOWN.test(name))
    .map((markup) => nodeOf(project, file, markup, body, true));
}
