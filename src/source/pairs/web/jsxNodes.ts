// The elements of a script. A component of the project's own is replaced by the elements that it puts around its children.
import type { Project } from '../../project/project';
import { branchesOf } from '../../syntax/code/branches';
import { styleTagOf } from '../../syntax/code/javascript/styles';
import type { Call, Code, Entry, Markup } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, entryNamed, findAll, lastName, subjectOf } from '../../syntax/code/walk';
import type { Declaration } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Element } from '../model';
import { slotsFrom } from '../paints';
import { ClassSources } from './classSources';
import { type Known, declarationOf, knownComponent } from './components';
import { ADRIFT, FOR_TEXT, UNKNOWN_STYLES, type ClassUse, type WebNode } from './nodes';
import { type StyleSources, addStyles } from './styleSources';

const MAX_COMPONENT_DEPTH = 3;
const STYLE_PROPS = new Map(
  Object.entries({
    color: 'color',
    bgcolor: 'background-color',
    backgroundColor: 'background-color',
    fontSize: 'font-size',
    fontWeight: 'font-weight',
  }),
);
/** What is named so gives elements, and not text. */
const HOLDS_ELEMENTS = /^$|children|icon|^map$|^render|element|component/i;
/** MUI's headings, whose sizes are the theme's. */
const LARGE_VARIANT = /^h[1-6]$/;

const contains = (outer: Code, inner: Code): boolean => outer.start <= inner.start && inner.end <= outer.end;

function contentOf({ children, entries }: Markup, text: string): Element['content'] {
  const shown = children.flatMap((child) => branchesOf(child, text).map(({ code }) => code));
  const isText = (code: Code): boolean =>
    code.kind === 'string'
      ? /[\p{L}\p{N}]/u.test(code.value.replace(/&#?\w+;/g, ''))
      : code.kind === 'template' || !HOLDS_ELEMENTS.test(lastName(code));
  if (shown.some(isText)) return 'text';
  const mayHaveMore =
    shown.some((code) => /children/i.test(lastName(code))) ||
    (children.length === 0 &&
      entries.some(
        ({ isSpread, key }) =>
          isSpread ||
          /^(?:value|placeholder|dangerouslySetInnerHTML)$/.test(`${typeof key === 'string' && key}`),
      ));
  return mayHaveMore ? 'maybe' : 'none';
}

/** What a tag comes to, without what its use adds. */
interface Base extends Known {
  readonly classes: readonly ClassUse[];
  /** For a component of the project's own: from the element that holds its children outward. */
  readonly chain?: readonly JsxNode[];
}

export class JsxNode implements WebNode {
  readonly children: JsxNode[] = [];
  readonly attributes = new Map<string, string>();
  /** The element that it is written in. */
  outer: JsxNode | undefined;
  /** Whether it is passed in a prop, and so shown wherever its component likes. */
  isProp = false;
  private knownOwn: { classes: ClassSources; styles: StyleSources } | undefined;
  private knownResolved: WebNode | undefined;

  constructor(
    private readonly tree: JsxTree,
    readonly code: Markup,
  ) {
    for (const { key, value } of code.entries)
      if (typeof key === 'string' && (value.kind === 'string' || value.kind === 'constant'))
        this.attributes.set(key.toLowerCase(), `${value.value}`);
  }

  get place(): NonNullable<WebNode['place']> {
    const { start, end } = this.code.tag ?? this.code;
    return { file: this.tree.file, start, end };
  }

  get label(): string {
    return `<${this.code.tag ? this.tree.file.textOf(this.code.tag) : ''}>`;
  }

  get tag(): string {
    return this.resolved.tag;
  }
  get classes(): readonly ClassUse[] {
    return this.resolved.classes;
  }
  get content(): Element['content'] {
    return this.resolved.content;
  }
  get parent(): WebNode | undefined {
    return this.resolved.parent;
  }
  get props(): WebNode['props'] {
    return this.resolved.props;
  }
  get given(): WebNode['given'] {
    return this.resolved.given;
  }

  get isInFlow(): boolean {
    const { tag, entries } = this.code;
    const isStyled = (entry: Entry): boolean =>
      entry.key !== 'className' || entry.value.kind !== 'string' || /absolute|fixed/.test(entry.value.value);
    const isOwnComponent =
      tag !== undefined &&
      !knownComponent(tag) &&
      !/Image|Background|Backdrop|Overlay|Pattern|Grid/.test(this.label);
    return (
      isOwnComponent &&
      !entries.some(
        (entry) =>
          /^(?:className|style|sx|css)$/.test(`${typeof entry.key === 'string' && entry.key}`) &&
          isStyled(entry),
      )
    );
  }

  /** What is written on it. */
  get own(): { classes: ClassSources; styles: StyleSources } {
    if (this.knownOwn) return this.knownOwn;
    const { project, file } = this.tree;
    const own = { classes: new ClassSources(project, file), styles: { classes: [], isOpen: false } };
    for (const { key, value } of this.code.entries) {
      if (key === 'className' || key === 'class' || key === 'tw') own.classes.add(value);
      else if (typeof key === 'string' && /^(?:style|sx|css|contentContainerStyle)$/.test(key))
        addStyles(own.styles, project, file, value);
    }
    return (this.knownOwn = own);
  }

  /** Those written on it, and those of the styled component that it is. */
  get writtenClasses(): readonly ClassUse[] {
    return this.isDeclaredStyled ? this.classes : [...this.own.classes.classes, ...this.own.styles.classes];
  }

  private get isDeclaredStyled(): boolean {
    const { tag } = this.code;
    return (
      styleTagOf(tag?.kind === 'name' ? bindingsOf(tag.name, tag.scope)?.[0].value : undefined) !== undefined
    );
  }

  private get resolved(): WebNode {
    return (this.knownResolved ??= this.resolve(0));
  }

  /** `depth` counts the components that are being looked into. */
  resolve(depth: number): WebNode {
    const { code, tree } = this;
    // Looking into a component means parsing its file, which tells nothing if it is given nothing to show.
    const isEmpty = code.children.length === 0 && !code.entries.some(({ isSpread }) => isSpread);
    const base = code.tag
      ? tree.baseOf(code.tag, isEmpty && !this.isDeclaredStyled ? MAX_COMPONENT_DEPTH : depth)
      : { tag: 'div', classes: [] };
    const { classes, styles } = this.own;
    const own = [...classes.classes, ...styles.classes];
    const isOpen = classes.isOpen || styles.isOpen;
    const variant = this.attributes.get('variant') ?? '';
    const content = contentOf(code, tree.file.text);
    const isIcon = base?.tag === 'svg' || (!base && /Icon/.test(this.label));
    const node: WebNode = {
      tag: base?.tag ?? '',
      label: this.label,
      attributes: this.attributes,
      classes: [...(base?.classes ?? []), ...own],
      content: isIcon
        ? 'icon'
        : (!base || FOR_TEXT.test(base.tag)) && content === 'none' && this.children.length === 0
          ? 'maybe'
          : content,
      parent: this.outer ?? tree.pageBody(),
      children: this.children,
      place: this.place,
      props: base?.hasStyleProps ? this.styleProps() : undefined,
      given: {
        ...base?.given,
        size: base?.hasStyleProps && LARGE_VARIANT.test(variant) ? 'unknown' : base?.given?.size,
        doubt:
          base?.given?.doubt ??
          (isOpen && (own.length > 0 || base?.tag === 'img') ? UNKNOWN_STYLES : undefined),
        gap:
          (!base && !isIcon ? `${this.label} may paint a background` : undefined) ??
          (isOpen ? UNKNOWN_STYLES : base?.given?.gap) ??
          (this.isProp ? 'it is passed to a component' : undefined) ??
          (this.outer || base?.tag === 'html' ? undefined : ADRIFT),
      },
    };
    return base?.chain ? this.graft(node, base.chain, own, depth) : node;
  }

  /** Puts copies of a component's elements in the place of its use, with the use's classes where the component takes them. */
  private graft(use: WebNode, chain: readonly JsxNode[], own: readonly ClassUse[], depth: number): WebNode {
    const taker =
      chain.findLast((inner) => inner.own.classes.takesMore) ??
      chain.find(({ code }) => code.entries.some(({ isSpread }) => isSpread));
    const copy = (parent: WebNode | undefined, inner: JsxNode, index: number): WebNode => {
      const node = inner.resolve(depth + 1);
      const isRoot = index === chain.length - 1;
      const classes = [
        ...this.withVariants(node.classes, inner),
        ...(inner === taker ? own.map((added) => ({ ...added, overrides: true })) : []),
      ];
      // Of a component within a component, only the innermost element is kept.
      const isCut = inner.outer ? node.parent !== inner.outer : node.parent?.label === inner.label;
      const innerGap = isCut
        ? `${inner.label} may paint a background`
        : node.given?.gap === ADRIFT
          ? undefined
          : node.given?.gap;
      const isLost = !taker && own.length > 0;
      return {
        ...node,
        label: use.label,
        classes: isLost && index === 0 ? [...classes, ...own] : classes,
        parent,
        given: {
          ...node.given,
          doubt:
            node.given?.doubt ??
            use.given?.doubt ??
            (isLost ? `${use.label} may not take these styles` : undefined),
          gap: innerGap ?? (isRoot ? use.given?.gap : undefined),
        },
        ...(index === 0 && { content: use.content, children: use.children }),
      };
    };
    return chain.reduceRight<WebNode | undefined>(copy, use.parent) ?? use;
  }

  /** Settles the conditions on a variant that this use names, or leaves to its default. */
  private withVariants(classes: readonly ClassUse[], inner: JsxNode): ClassUse[] {
    return classes.flatMap((use) => {
      const [, key, wanted] =
        (use.guards.length === 1 &&
          use.guards[0].holds &&
          /^(\w+)===?["'](.*)["']$/.exec(use.guards[0].test)) ||
        [];
      const isGiven = key !== undefined && entryNamed(this.code, key) !== undefined;
      const actual = isGiven ? this.attributes.get(key.toLowerCase()) : inner.own.classes.defaults.get(key);
      return actual === undefined ? use : actual === wanted ? { ...use, guards: [] } : [];
    });
  }

  private styleProps(): Declaration[] {
    const { file } = this.tree;
    return this.code.entries.flatMap(({ key, value }) => {
      const property = typeof key === 'string' && STYLE_PROPS.get(key);
      if (!property) return [];
      return branchesOf(value, file.text).map(({ code, guards }) => ({
        property,
        value: file.textOf(code.kind === 'string' ? code.content : code),
        start: code.start,
        slot: slotsFrom(file, code.start).at(0) ?? slotsFrom(file, code.start + 1).at(0),
        guards,
      }));
    });
  }
}

export class JsxTree {
  readonly nodes: JsxNode[];

  constructor(
    readonly project: Project,
    readonly file: SourceFile,
    readonly pageBody: () => WebNode | undefined,
    private readonly treeOf: (file: SourceFile) => JsxTree,
  ) {
    const byCode = new Map<Code, JsxNode>();
    this.nodes = findAll(file.module.roots, (code) => code.kind === 'element').map((code) => {
      const node = new JsxNode(this, code);
      for (const ancestor of ancestorsOf(code)) {
        node.outer = byCode.get(ancestor);
        if (node.outer) break;
      }
      node.isProp = node.outer?.code.entries.some(({ value }) => contains(value, code)) ?? false;
      node.outer?.children.push(node);
      byCode.set(code, node);
      return node;
    });
  }

  /** Undefined for a component of which nothing is known. */
  baseOf(tag: Code, depth: number): Base | undefined {
    const known = tag.kind === 'string' ? { tag: tag.value } : knownComponent(tag);
    if (known) return { ...known, classes: [] };
    const declared = depth < MAX_COMPONENT_DEPTH ? declarationOf(this.project, this.file, tag) : undefined;
    const tree = declared && this.treeOf(declared.file);
    if (declared?.code.kind === 'call' && styleTagOf(declared.code) === 'styled')
      return tree?.styledBase(declared.code, depth);
    return declared?.code.kind === 'function' ? tree?.componentBase(declared.code) : undefined;
  }

  /** styled.a`…`, styled('a')({ … }) and styled(Other)`…`. */
  private styledBase(call: Call, depth: number): Base {
    let link: Code = call;
    for (let next = subjectOf(link); next && next.kind !== 'name'; next = subjectOf(next)) link = next;
    const target = link.kind === 'call' ? link.entries.at(0)?.value : undefined;
    const base = target
      ? this.baseOf(target, depth + 1)
      : { tag: /^[a-z]/.test(lastName(link)) ? lastName(link) : 'div', classes: [] };
    const styles: StyleSources = { classes: [...(base?.classes ?? [])], isOpen: !base };
    for (const { value } of call.entries) addStyles(styles, this.project, this.file, value);
    const isOpen = styles.isOpen || base?.chain !== undefined;
    return {
      tag: base?.tag ?? '',
      hasStyleProps: base?.hasStyleProps,
      classes: styles.classes,
      given: isOpen ? { gap: UNKNOWN_STYLES } : base?.given,
    };
  }

  /** Known only if the component shows its children in one place. */
  private componentBase(component: Code): Base | undefined {
    const inside = this.nodes.filter(({ code }) => contains(component, code));
    const holders = inside.filter(({ code }) =>
      code.children.some((child) => lastName(child) === 'children'),
    );
    const passers = inside.filter(
      ({ code }) =>
        code.children.length === 0 &&
        code.entries.some(({ isSpread, value }) => isSpread && /props|rest|other/i.test(lastName(value))),
    );
    const [holder, ...others] = holders.length > 0 ? holders : passers;
    const chain: JsxNode[] = [];
    for (let node: JsxNode | undefined = holder; node && others.length === 0; node = node.outer)
      chain.push(node);
    return chain.length > 0 ? { tag: '', classes: [], chain } : undefined;
  }
}
