// Syntax trees from tree-sitter, copied out of its memory as plain objects.
import { Language, Parser, type Tree, type TreeCursor } from 'web-tree-sitter';
import type { Span } from '../../../span';
import { lastAtOrBefore } from '../lines';
import { type Earlier, RecentTrees } from './reparsing';

export type GrammarName = 'tsx' | 'typescript' | 'kotlin' | 'java' | 'dart';

export interface TreeNode extends Span {
  /** The grammar's name for it; for a keyword or an operator, its text. */
  readonly type: string;
  /** Its role in its parent, where the grammar names one. */
  readonly field: string | undefined;
  readonly isNamed: boolean;
  /** Without comments, brackets, commas and semicolons. */
  readonly children: TreeNode[];
}

/** In characters. Longer code is generated or minified; a lexer finds its literals in a tenth of the time. */
export const MAX_PARSED_LENGTH = 500_000;
/** Deeper parts of a tree are dropped, so that lowering, which recurses, has stack enough. */
const MAX_DEPTH = 250;
/** Recovery from errors can take quadratic time. The parser reports progress every 100 steps; code needs about 2 a character. */
const MAX_STEPS_A_CHARACTER = 20;
/** Parsing takes under 1 ms for 1,000 characters; a text may take this much longer, after a first allowance. */
const MILLISECONDS_A_CHARACTER = 0.005;
const LEAST_MILLISECONDS = 500;
/** Sound code gets this many times as long. It needs a limit too: a long run of `<a><a>` is ambiguous in Kotlin. */
const PATIENCE = 3;
const DROPPED = /comment$|^[()[\]{},;]$/;

interface Grammar {
  readonly parser: Parser;
  /** By type id; undefined for what is dropped. */
  readonly types: readonly ({ type: string; isNamed: boolean } | undefined)[];
  readonly fields: readonly (string | null)[];
}

/** The runtime is one for the whole process. */
let readWasm: ((name: GrammarName) => Uint8Array<ArrayBuffer>) | undefined;
const grammars = new Map<GrammarName, Grammar>();

/** Must finish before any code is read. A grammar is loaded when its language first turns up. */
export async function startParsers(
  read: (name: GrammarName | 'runtime') => Uint8Array<ArrayBuffer>,
): Promise<void> {
  await Parser.init({ wasmBinary: read('runtime') });
  readWasm = read;
}

function grammarOf(name: GrammarName): Grammar {
  const known = grammars.get(name);
  if (known) return known;
  if (!readWasm) throw new Error('startParsers has not run.');
  const language = Language.loadSync(new WebAssembly.Module(readWasm(name)));
  const types = Array.from(language.types, (type: string | undefined, id) =>
    type === undefined || DROPPED.test(type) ? undefined : { type, isNamed: language.nodeTypeIsNamed(id) },
  );
  const grammar = { parser: new Parser().setLanguage(language), types, fields: language.fields };
  grammars.set(name, grammar);
  return grammar;
}

const ERROR = { type: 'ERROR', isNamed: true };

/** An earlier tree, which is right outside `changed`. */
interface Reusable {
  readonly root: TreeNode;
  readonly changed: Span;
  readonly moved: number;
}

function movedCopy({ type, isNamed, field, start, end, children }: TreeNode, by: number): TreeNode {
  return {
    type,
    isNamed,
    field,
    start: start + by,
    end: end + by,
    children: children.map((child) => movedCopy(child, by)),
  };
}

/** The earlier tree's children of a node that lies outside the change. */
function reusedChildren(
  { type, start, end }: TreeNode,
  { root, changed, moved }: Reusable,
): TreeNode[] | undefined {
  if (end >= changed.start && start <= changed.end) return undefined;
  const by = start > changed.end ? moved : 0;
  const startOf = (node: TreeNode): number => node.start + by;
  for (
    let old: TreeNode | undefined = root;
    old;
    old = old.children[lastAtOrBefore(old.children, startOf, start)]
  )
    if (old.type === type && startOf(old) === start && old.end + by === end)
      return by === 0 ? old.children : old.children.map((child) => movedCopy(child, by));
  return undefined;
}

function copy(cursor: TreeCursor, { types, fields }: Grammar, shift: number, reusable?: Reusable): TreeNode {
  const root = { ...ERROR, field: undefined, start: shift, end: shift, children: [] };
  const open: TreeNode[] = [root];
  for (;;) {
    const id = cursor.nodeTypeId;
    const kind = id < types.length ? types[id] : ERROR;
    if (kind) {
      const node = {
        type: kind.type,
        isNamed: kind.isNamed,
        field: fields[cursor.currentFieldId] ?? undefined,
        start: cursor.startIndex + shift,
        end: cursor.endIndex + shift,
        children: [] as TreeNode[],
      };
      open[open.length - 1].children.push(node);
      const reused = reusable && kind.isNamed && reusedChildren(node, reusable);
      if (reused) node.children = reused;
      else if (kind.isNamed && open.length < MAX_DEPTH && cursor.gotoFirstChild()) {
        open.push(node);
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return open[0].children[0];
      open.pop();
    }
  }
}

function reusableFrom(
  { tree: before, root, edited, moved }: Earlier<TreeNode>,
  tree: Tree,
  shift: number,
): Reusable {
  const changed = before.getChangedRanges(tree).reduce(
    ({ start, end }, { startIndex, endIndex }) => ({
      start: Math.min(start, startIndex),
      end: Math.max(end, endIndex),
    }),
    edited,
  );
  return { root, moved, changed: { start: changed.start + shift, end: changed.end + shift } };
}

const recent = new RecentTrees<TreeNode>();

/** `shift` is added to every offset. Undefined if the text is so broken that parsing was given up. */
export function parseTree(name: GrammarName, text: string, shift: number): TreeNode | undefined {
  const grammar = grammarOf(name);
  const kind = `${name} ${shift}`;
  const earlier = recent.take(kind, text);
  const started = Date.now();
  const allowed = LEAST_MILLISECONDS + text.length * MILLISECONDS_A_CHARACTER;
  let reportsLeft = 100 + (text.length * MAX_STEPS_A_CHARACTER) / 100;
  const tree = grammar.parser.parse(text, earlier?.tree, {
    progressCallback: ({ hasError }) =>
      --reportsLeft < 0 || Date.now() - started > allowed * (hasError ? 1 : PATIENCE),
  });
  const reusable = earlier && tree ? reusableFrom(earlier, tree, shift) : undefined;
  earlier?.tree.delete();
  if (!tree) return void grammar.parser.reset();
  const cursor = tree.walk();
  const root = copy(cursor, grammar, shift, reusable);
  cursor.delete();
  recent.keep({ kind, text, tree, root });
  return root;
}

export function fieldOf(node: TreeNode | undefined, field: string): TreeNode | undefined {
  return node?.children.find((child) => child.field === field);
}

export function childOf(node: TreeNode | undefined, ...types: string[]): TreeNode | undefined {
  return node?.children.find((child) => types.includes(child.type));
}

export function namedChildren(node: TreeNode | undefined): TreeNode[] {
  return node?.children.filter((child) => child.isNamed) ?? [];
}
