// What the readers of Kotlin and Java share.
import type { Span } from '../../../span';
import type { Reader } from '../model';
import { lexedReader } from '../text/lexedReader';
import { Lowering, type Rule } from './lowering';
import type { Binding, Code, Entry, Lambda, Scope, Type } from './model';
import { addCode } from './slots';
import { MAX_PARSED_LENGTH, type TreeNode, childOf, namedChildren, parseTree } from './trees';

const hasError = (node: TreeNode): boolean => node.type === 'ERROR' || node.children.some(hasError);

/** `prepare` may respell the source for the parser, at the same length. */
export function jvmReader(
  language: 'kotlin' | 'java',
  rules: ReadonlyMap<string, Rule>,
  prepare = (source: string): string => source,
): Reader {
  const readLexed = lexedReader({ lineComments: ['//'], blockComments: true, language });
  return (outline, span) => {
    const { text, module, slots } = outline;
    const source = text.slice(span.start, span.end);
    const tree = source.length <= MAX_PARSED_LENGTH && parseTree(language, prepare(source), span.start);
    if (!tree) return readLexed(outline, span);
    const first = slots.length;
    addCode(outline, new Lowering(text, module, rules).lower(tree), language);
    if (!hasError(tree)) return;
    // Recovery from an error can skip much of a file. The lexer finds the literals there.
    const parsed = slots.slice(first).filter((slot) => slot.kind !== 'code' || slot.code.kind !== 'name');
    const [starts, ends] = [new Set(parsed.map(({ start }) => start)), new Set(parsed.map(({ end }) => end))];
    const roots = module.roots.length;
    const before = slots.length;
    readLexed(outline, span);
    module.roots.length = roots;
    for (const slot of slots.splice(before))
      if (!starts.has(slot.start) && !ends.has(slot.end)) slots.push(slot);
  };
}

/** A wildcard includes its package or class; any other import shows one name, which stands for the whole specifier. */
export const lowerImport: Rule = (node, lowering) => {
  const [path, alias] = namedChildren(node) as (TreeNode | undefined)[];
  const specifier = lowering.textOf(path).replace(/[\s`]/g, '');
  const name = alias ? lowering.textOf(alias) : specifier.slice(specifier.lastIndexOf('.') + 1);
  lowering.module.inclusions.push({ specifier, shown: childOf(node, '*', 'asterisk') ? undefined : [name] });
  return lowering.other(node);
};

export const lowerPackage: Rule = (node, lowering) => {
  lowering.module.namespace = lowering.textOf(namedChildren(node).at(-1)).replace(/[\s`]/g, '');
  return lowering.other(node);
};

/** Without type arguments or `?`. An integer that is annotated as a color is a `ColorInt`. */
export function typeName(lowering: Lowering, type: Span | undefined, modifiers?: Span): string | undefined {
  if (/[@:]ColorInt\b/.test(lowering.textOf(modifiers))) return 'ColorInt';
  return /^[\w.]+/.exec(lowering.textOf(type))?.[0];
}

/** `a.b.C`, written as a type, as a name with members. A supertype is looked up in the scope outside its heir. */
export function lowerTypePath(lowering: Lowering, type: Span, scope = lowering.scope): Code {
  const [first, ...rest] = (typeName(lowering, type) ?? '').split('.');
  const { start } = type;
  return rest.reduce<Code>(
    (object, name) => lowering.member({ start, end: object.end + 1 + name.length }, object, name),
    { ...lowering.name({ start, end: start + first.length }), scope },
  );
}

export function lambdaOf({ start, end }: Span, parameters: readonly Binding[], body: Code): Lambda {
  return { kind: 'function', start, end, parameters, body };
}

/** `fill` lowers the supertypes and members, in the type's scope. */
export function lowerType(
  lowering: Lowering,
  { start, end }: Span,
  name: string,
  fill: (scope: Scope) => Pick<Type, 'supertypes' | 'members'>,
): Type {
  return lowering.inScope(
    (scope) => (scope.owner = { kind: 'type', start, end, name, scope, ...fill(scope) }),
  );
}

/** A local variable is seen only by what follows it, so each starts a scope, which ends with its block. */
export function startLocalScope(lowering: Lowering): void {
  lowering.scope = { parent: lowering.scope, bindings: new Map() };
}

/** A call of an enum's constructor, which is not written as one. */
export function enumConstant(lowering: Lowering, at: Span, type: string, entries: readonly Entry[]): Code {
  const nowhere = { start: at.end, end: at.end };
  return { kind: 'call', ...nowhere, callee: lowering.name(nowhere, type), entries };
}
