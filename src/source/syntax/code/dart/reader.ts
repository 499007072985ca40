import type { Span } from '../../../../span';
import type { Outline, Reader } from '../../model';
import { lexedReader } from '../../text/lexedReader';
import { ruleTable } from '../lowering';
import { addCode } from '../slots';
import { MAX_PARSED_LENGTH, type TreeNode, childOf, parseTree } from '../trees';
import { DartLowering } from './chains';
import { DECLARATIONS } from './declarations';
import { EXPRESSIONS } from './expressions';
import { OPERATORS } from './operators';
import { respelled } from './respell';
import { STATEMENTS } from './statements';

const RULES = ruleTable(EXPRESSIONS, OPERATORS, STATEMENTS, DECLARATIONS);

const readLiterals = lexedReader({
  lineComments: ['//'],
  blockComments: true,
  singleQuotes: true,
  language: 'dart',
});

/** What makes a snippet of statements, or of arguments, a whole program. */
const WRAPPERS = [
  ['f(){', '\n}'],
  ['f(){', '\n;}'],
  ['f(){f(', '\n);}'],
];
/** In characters. Each wrapper costs another parse. */
const MAX_SNIPPET_LENGTH = 10_000;
const WHOLE_FILE = /^(?:import|part|class) /m;

const hasError = ({ type, children }: TreeNode): boolean => type === 'ERROR' || children.some(hasError);

/** Open brackets, or `<` marks in a row. The grammar weighs every reading of each, in steps that cannot be interrupted. */
const MAX_OPEN = 250;

function isTooDeep(source: string): boolean {
  let [brackets, angles] = [0, 0];
  for (const [mark] of source.matchAll(/[()[\]{};'"]|<\/?/g)) {
    if ('([{'.includes(mark)) brackets++;
    else if (')]}'.includes(mark)) brackets = Math.max(0, brackets - 1);
    angles = mark === '<' ? angles + 1 : 0;
    if (brackets > MAX_OPEN || angles > MAX_OPEN) return true;
  }
  return false;
}

function snippetTree(source: string, start: number): TreeNode | undefined {
  for (const [before, after] of WRAPPERS) {
    const tree = parseTree('dart', before + source + after, start - before.length);
    if (!tree || hasError(tree) || tree.children.length !== 2) continue;
    const statements = childOf(childOf(tree, 'function_body'), 'block');
    const call = childOf(statements?.children.at(0), 'selector');
    return before.endsWith('(') ? call && { ...call, type: 'ERROR' } : statements;
  }
  return undefined;
}

/** Recovery from an error can swallow a literal, which the lexer still finds. */
function addLostLiterals(outline: Outline, span: Span): void {
  const { slots } = outline;
  const before = slots.length;
  const starts = new Set(
    slots.flatMap((slot) => (slot.kind !== 'code' || slot.code.kind === 'call' ? slot.start : [])),
  );
  readLiterals(outline, span);
  for (const slot of slots.splice(before)) if (!starts.has(slot.start)) slots.push(slot);
}

export const dartReader: Reader = (outline, span) => {
  if (span.end - span.start > MAX_PARSED_LENGTH) return readLiterals(outline, span);
  const source = respelled(outline.text.slice(span.start, span.end));
  const program = !isTooDeep(source) && parseTree('dart', source, span.start);
  if (!program) return readLiterals(outline, span);
  const isBroken = hasError(program);
  const snippet =
    isBroken &&
    source.length <= MAX_SNIPPET_LENGTH &&
    !WHOLE_FILE.test(source) &&
    snippetTree(source, span.start);
  const lowering = new DartLowering(outline.text, outline.module, RULES);
  addCode(outline, lowering.lower(snippet || program), 'dart');
  if (isBroken && !snippet) addLostLiterals(outline, span);
};
