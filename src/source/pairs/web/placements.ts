// The elements that a color in a rule, a class list or a prop is given to.
import { folderOf, join, nameOf } from '../../project/paths';
import type { Project } from '../../project/project';
import { directStylesheets, pagesLinking, pagesUsing } from '../../project/stylesheets';
import { patternIndex } from '../../project/textIndex';
import type { Guard } from '../../syntax/code/branches';
import { codeAround, lastName } from '../../syntax/code/walk';
import { APPLIED_CLASSES, type Block, type ClassSlot } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Use } from '../model';
import { OTHER_BOX } from './cascade';
import { CLASS_HELPER, ClassSources } from './classSources';
import { JsxNode } from './jsxNodes';
import { ADRIFT, UNKNOWN_STYLES, type WebNode } from './nodes';
import type { WebElement } from './scene';
import { mayMatchLater } from './scripts';
import { nodeOfRule } from './selectorNodes';
import { keyOf, namesNeeded, statesIn } from './selectors';
import { type Rule, sheetOf } from './sheet';
import { type Situation, breakpointOf, stateOfVariant } from './situation';
import { isMeantAsStyle } from './styleSources';
import { Tree, isWholePage, treeOf } from './trees';

/** Of the pages or components that use one stylesheet, no more than this are read. */
const MAX_USERS = 40;
const MAX_USERS_LENGTH = 2_000_000;
const MAX_ELEMENTS_A_TREE = 200;

const NO_STYLE = 'the object is not seen to be a style';
const NOT_LINKED = 'the pages link other stylesheets of its folder, and not this one';

const importedNames = patternIndex(
  'imported stylesheets',
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/i,
  /\/([^/"'\s]{1,100}\.(?:p?css|s[ac]ss|less))["']/g,
);

/** Where and when a color shows. */
export type Placement = (view: Pick<Situation, 'isDark' | 'width'>) => WebElement[];

/** The trees of the pages that link a stylesheet, and of the components that import it. */
function usersOf(project: Project, { path }: SourceFile): readonly Tree[] {
  const read = (): Tree[] => {
    const importers = project
      .filesWith(importedNames, nameOf(path))
      .filter((other) => directStylesheets(project, other).includes(path));
    const paths = [...pagesUsing(project, path), ...importers];
    const trees: Tree[] = [];
    for (let length = 0; trees.length < Math.min(paths.length, MAX_USERS) && length < MAX_USERS_LENGTH;) {
      const file = project.source(paths[trees.length]);
      if (!file) return trees;
      trees.push(new Tree(project, file));
      length += file.text.length;
    }
    if (trees.length < paths.length)
      project.reportLimit(
        `${path} is used by ${paths.length} files; its rules are matched against the first ${trees.length}.`,
      );
    return trees;
  };
  return project.untilAnyChange(`users of ${path}`, read, (trees) =>
    trees.reduce((sum, { file }) => sum + file.text.length, 0),
  );
}

/** Whether a plain stylesheet that nothing uses lies beside one that a page links, as a spare copy or theme does. */
function isLeftOut(project: Project, path: string): boolean {
  const folder = folderOf(path);
  const hasLinked = (): boolean =>
    [...project.entries(folder).keys()].some(
      (name) => name.endsWith('.css') && pagesLinking(project, join(folder, name)).length > 0,
    );
  return path.endsWith('.css') && project.untilAnyChange(`a page links into ${folder}`, hasLinked);
}

const indexes = new WeakMap<Tree, Map<string, WebNode[]>>();

/** The nodes that have a key of `keyOf`. Only what is written on an element counts, so that no component is looked into. */
function nodesWith(tree: Tree, key: string): readonly WebNode[] {
  let index = indexes.get(tree);
  if (!index) {
    indexes.set(tree, (index = new Map<string, WebNode[]>([['*', [...tree.nodes]]])));
    for (const node of tree.nodes) {
      const classes = node instanceof JsxNode ? node.writtenClasses : node.classes;
      const keys = classes.flatMap(({ name, file, start }) => [`.${name}`, `${file.path} ${start}`]);
      for (const own of new Set([
        node.label.slice(1, -1).toLowerCase(),
        `#${node.attributes.get('id')}`,
        ...keys,
      ])) {
        const others = index.get(own);
        if (others) others.push(node);
        else index.set(own, [node]);
      }
    }
  }
  return index.get(key) ?? [];
}

/** The element itself, or the one of its component's that was given its classes. */
function holderOf(node: WebNode, has: (node: WebNode) => boolean): WebNode {
  let holder: WebNode | undefined = node;
  while (holder && !has(holder)) holder = holder.parent;
  return holder ?? node;
}

type View = Parameters<Placement>[0];

function situationOf(
  { parsed, conditions }: Rule,
  view: View,
  states: readonly string[],
  guards: readonly Guard[],
): Situation {
  return { ...view, states: [...(parsed ? statesIn(parsed) : []), ...conditions, ...states], guards };
}

const boxOf = ({ parsed }: Rule, element: WebElement): WebElement =>
  parsed?.pseudo ? element.box(parsed.pseudo) : element;

function matchedIn(tree: Tree, rule: Rule, situation: Situation): WebElement[] {
  const key = keyOf(rule.themed?.rest ?? rule.selector);
  return nodesWith(tree, key)
    .flatMap((node) => {
      const own = node.classes.find(({ name }) => `.${name}` === key)?.guards ?? [];
      const element = tree
        .sceneIn(own.length > 0 ? { ...situation, guards: [...situation.guards, ...own] } : situation)
        .elementOf(node);
      const hasBox = !rule.parsed?.pseudo?.includes('placeholder') || node.attributes.has('placeholder');
      return hasBox && element.isMatchedBy(rule) ? boxOf(rule, element) : [];
    })
    .slice(0, MAX_ELEMENTS_A_TREE);
}

/** A rule that matches nothing is for a class that code adds. If only one element can get it, these are its written ones. */
function classesBeside(tree: Tree, keys: readonly string[]): WebNode['classes'] {
  const open = new Set(
    keys.flatMap((key) => nodesWith(tree, key)).filter(({ given }) => given?.doubt === UNKNOWN_STYLES),
  );
  return open.size === 1 ? [...open][0].classes.filter(({ guards }) => guards.length === 0) : [];
}

/** Whether a rule that matches nothing starts at an element in sight, and so styles what a component or a script puts there. */
function isInsideMarkup({ selector, key }: Rule, trees: readonly Tree[]): boolean {
  const outer = namesNeeded(selector).filter((name) => name !== key);
  return trees.some((tree) => outer.some((name) => nodesWith(tree, name).length > 0));
}

/** The elements that a block's selectors match; if there are none in sight, one made up from each selector. */
export function ofBlock(
  { project, file, slot }: Use,
  block: Block,
  states: readonly string[] = [],
): Placement[] {
  const guards = block.declarations.find((declaration) => declaration.slot === slot)?.guards ?? [];
  const rules = sheetOf(file).byBlock.get(block) ?? [];
  const own = treeOf(project, file);
  const trees = own.nodes.length > 0 ? [own] : file.stylesheets.length > 0 ? usersOf(project, file) : [];
  const pages = trees.map((tree) => tree.file).filter(isWholePage);
  const placement: Placement = (view) => {
    const found = rules.flatMap((rule) =>
      trees.flatMap((tree) => matchedIn(tree, rule, situationOf(rule, view, states, guards))),
    );
    if (found.length > 0) return found;
    const doubt = !isMeantAsStyle(file, block)
      ? NO_STYLE
      : trees.length === 0 && isLeftOut(project, file.path)
        ? NOT_LINKED
        : undefined;
    const likely = new Set<Rule>();
    const madeUp = rules.flatMap((rule) => {
      const node = nodeOfRule(
        rule,
        own.body,
        pages.length === 0
          ? file.markup.length > 0 || isInsideMarkup(rule, trees)
            ? 'for now'
            : undefined
          : mayMatchLater(project, file.path, pages, rule.selector)
            ? 'for now'
            : 'for good',
        (keys) => {
          const classes = classesBeside(own, keys);
          if (classes.length > 0) likely.add(rule);
          return classes;
        },
      );
      return node ? { rule, node: doubt ? { ...node, given: { ...node.given, doubt } } : node } : [];
    });
    return madeUp
      .filter(({ rule }) => likely.size === 0 || likely.has(rule))
      .map(({ rule, node }) =>
        boxOf(rule, own.sceneIn(situationOf(rule, view, states, guards)).elementOf(node)),
      );
  };
  return [placement];
}

/** A class list that no element is seen to have, with the lists that cn() or cva() joins it to. */
function looseNode({ project, file }: Use, slot: ClassSlot, body: WebNode): WebNode {
  const sources = new ClassSources(project, file);
  const call = codeAround(file.module.roots, slot.start)
    .filter((code) => code.kind === 'call')
    .find((code) => CLASS_HELPER.test(lastName(code)) || lastName(code) === 'cva');
  if (call && lastName(call) === 'cva') sources.addVariants(call);
  else if (call) sources.add(call);
  if (!sources.classes.some(({ start }) => start === slot.start)) sources.addText(slot.listSpan);
  return {
    tag: '',
    label: 'this class list',
    attributes: new Map(),
    classes: sources.classes,
    content: 'maybe',
    parent: body,
    children: [],
    given: { gap: ADRIFT },
  };
}

export function ofClass(use: Use, slot: ClassSlot): Placement[] {
  const { project, file } = use;
  const pseudo = slot.variants.find((variant) => OTHER_BOX.test(variant));
  const states = slot.variants
    .filter((variant) => variant !== 'dark' && variant !== pseudo && !breakpointOf(variant))
    .map(stateOfVariant);
  const applying = file.blocks.findLast(({ declarations }) =>
    declarations.some(({ property, start }) => property === APPLIED_CLASSES && start === slot.listSpan.start),
  );
  if (applying) return ofBlock(use, applying, states);

  const tree = treeOf(project, file);
  const isInHand = (own: WebNode['classes'][number]): boolean =>
    own.start === slot.start && own.file.path === file.path;
  const written = nodesWith(tree, `${file.path} ${slot.start}`);
  const nodes =
    written.length > 0
      ? written.map((node) => holderOf(node, ({ classes }) => classes.some(isInHand)))
      : [looseNode(use, slot, tree.body)];
  return nodes.map((node) => (view) => {
    const element = tree
      .sceneIn({ ...view, states, guards: node.classes.find(isInHand)?.guards ?? [] })
      .elementOf(node);
    return [pseudo ? element.box(pseudo) : element];
  });
}

export function ofProp({ project, file, slot }: Use): Placement[] {
  const tree = treeOf(project, file);
  const node = tree.jsx.nodes.findLast(({ code }) =>
    code.entries.some(({ start, end }) => start <= slot.start && slot.end <= end),
  );
  const prop = node?.props?.find((declaration) => declaration.slot?.start === slot.start);
  return node && prop
    ? [(view) => [tree.sceneIn({ ...view, states: [], guards: prop.guards ?? [] }).elementOf(node)]]
    : [];
}
