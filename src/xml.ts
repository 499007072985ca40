// Well-formed XML as a small tree, for SVG and Android drawables.
import { SaxesParser } from 'saxes';
import { InputError, messageOf } from './inputError';

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly namespace: string | undefined;
  /** By name as written, with any prefix. */
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly parent: XmlElement | undefined;
  /** Elements and text, in order. */
  readonly nodes: (XmlElement | string)[];
  readonly children: XmlElement[];
}

/** Trees are walked by recursion. */
const MAX_DEPTH = 256;
/** Illustrator declares entities for addresses and styles. The bound keeps a small file from growing huge. */
const ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]{0,1000})"|'([^'<]{0,1000})')/g;

/** Throws an InputError that calls the text `kind` if it is not well formed. */
export function parseXml(text: string, kind: string): XmlElement {
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  const addText = (content: string): void => void open.at(-1)?.nodes.push(content);
  parser.on('doctype', (doctype) => {
    for (const [, name, double, single] of doctype.matchAll(ENTITY)) parser.ENTITIES[name] = double ?? single;
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length >= MAX_DEPTH)
      throw new InputError(`The ${kind} has elements nested more than ${MAX_DEPTH} deep.`);
    const colon = name.indexOf(':');
    const declaration = colon < 0 ? 'xmlns' : `xmlns:${name.slice(0, colon)}`;
    const parent = open.at(-1);
    const element: XmlElement = {
      name: name.slice(colon + 1),
      namespace:
        attributes[declaration] ??
        open.findLast((outer) => declaration in outer.attributes)?.attributes[declaration] ??
        (colon < 0 ? undefined : declaration),
      attributes,
      parent,
      nodes: [],
      children: [],
    };
    parent?.nodes.push(element);
    parent?.children.push(element);
    root ??= element;
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = messageOf(error).replace(/^(\d+):\d+: (.{0,80}?)\.?$/s, 'line $1, $2');
    throw new InputError(`The ${kind} data is truncated or damaged (${cause.slice(0, 100)}).`);
  }
  if (!root) throw new InputError(`The ${kind} data is truncated or damaged.`);
  return root;
}

export function textIn({ nodes }: XmlElement): string {
  return nodes.map((node) => (typeof node === 'string' ? node : textIn(node))).join('');
}

/** An element and all within it, in document order. */
export function elementsIn(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(element);
  for (const child of element.children) elementsIn(child, found);
  return found;
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** `content` is markup. An attribute that is undefined is left out. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}
