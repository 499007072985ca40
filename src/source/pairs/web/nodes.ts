// An element of the web, whether it comes from markup, from JSX, or from a selector alone.
import { hashOf } from '../../project/textIndex';
import type { Guard } from '../../syntax/code/branches';
import type { Block, Declaration } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import type { ClassToken } from '../../syntax/text/classList';
import type { Element, Style } from '../model';

export interface ClassUse extends ClassToken {
  readonly file: SourceFile;
  readonly guards: readonly Guard[];
  /** The file whose rules it is for, if it is a CSS module's or stands for a block of styles. */
  readonly sheet?: SourceFile;
  /** Whether tailwind-merge lets it remove an earlier class for the same property. */
  readonly overrides?: boolean;
}

export interface WebNode {
  /** In lower case; empty if it is not known. */
  readonly tag: string;
  readonly label: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly classes: readonly ClassUse[];
  readonly content: Element['content'];
  readonly parent?: WebNode;
  readonly children: readonly WebNode[];
  /** Where its opening tag is written. */
  readonly place?: { readonly file: SourceFile; readonly start: number; readonly end: number };
  /** Styles given as props, which any rule overrides. */
  readonly props?: readonly Declaration[];
  /** What is known of it besides its rules: a library component's defaults, and reasons for doubt. */
  readonly given?: Style;
  /** Set if it is plain, without working out its styles, that it is not positioned over its siblings. */
  readonly isInFlow?: boolean;
  /** `before`, `placeholder` and so on, for a box that its parent generates. */
  readonly pseudo?: string;
  /** For one that is made up from a selector: the selector, which it matches by definition. */
  readonly selector?: string;
}

/** A block of styles in an attribute, an object or a template is treated as a class of its own. */
export function classNameOf(file: SourceFile, { start }: Block): string {
  return `_${hashOf(file.path)}-${start}`;
}

export function classOfBlock(file: SourceFile, block: Block, guards: readonly Guard[] = []): ClassUse {
  return {
    name: classNameOf(file, block),
    start: block.start,
    variants: [],
    isImportant: false,
    file,
    sheet: file,
    guards,
  };
}

const outermost = new WeakMap<SourceFile, Map<number, Block>>();

/** The block of the attribute, object or template whose content starts at an offset. */
export function blockAt(file: SourceFile, start: number): Block | undefined {
  const blocks =
    outermost.get(file) ??
    new Map(file.blocks.filter(({ parent }) => !parent).map((block) => [block.start, block]));
  outermost.set(file, blocks);
  return blocks.get(start);
}

export function descendantsOf(roots: readonly WebNode[]): WebNode[] {
  const nodes = [...roots];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes;
}

/** Each `.class` and `#id` that a node or one around it may have. */
export function namesAround(node: WebNode): Set<string> {
  const names = new Set<string>();
  for (let outer: WebNode | undefined = node; outer; outer = outer.parent) {
    if (outer.attributes.has('id')) names.add(`#${outer.attributes.get('id')}`);
    for (const { variants, name } of outer.classes) names.add(`.${[...variants, name].join(':')}`);
  }
  return names;
}

/** The gap above the outermost element of a component or a selector. */
export const ADRIFT = 'its place in the page is not known';

/** The doubt about an element that code gives classes or styles. */
export const UNKNOWN_STYLES = 'it has styles that cannot be known';

/** Elements that are left empty only for a script to fill. */
export const FOR_TEXT = /^(?:p|b|strong|h[1-6])$/;
