// Moving around lowered code.
import type { Binding, Call, Code, Entry, Markup, Collection, Scope } from './model';

const partsOf = (entries: readonly Entry[]): Code[] =>
  entries.flatMap(({ key, value }) => (typeof key === 'object' ? [key, value] : value));

const present = (...codes: (Code | undefined)[]): Code[] => codes.filter((code) => code !== undefined);

export function childrenOf(code: Code): readonly Code[] {
  switch (code.kind) {
    case 'template':
      return code.holes.map((hole) => hole.code);
    case 'member':
      return present(code.object);
    case 'index':
      return [code.object, code.index];
    case 'call':
      return [code.callee, ...partsOf(code.entries)];
    case 'object':
    case 'list':
      return partsOf(code.entries);
    case 'element':
      return [...present(code.tag), ...partsOf(code.entries), ...code.children];
    case 'choice':
      return present(code.condition, code.then, code.otherwise);
    case 'operation':
      return code.operands;
    case 'function':
      return [...code.parameters.flatMap(({ value }) => value ?? []), code.body];
    case 'block':
      return code.statements;
    case 'return':
      return present(code.value);
    case 'assignment':
      return [code.target, code.value];
    case 'declaration':
      return present(code.binding.value);
    case 'type':
      return [...code.supertypes, ...code.members];
    case 'other':
      return code.children;
    default:
      return [];
  }
}

/** Visits the code and all within it, outermost first, except within what `visit` answers false for. */
export function walk(root: Code, visit: (code: Code) => boolean | void): void {
  const pending = [root];
  for (let code = pending.pop(); code; code = pending.pop()) {
    if (visit(code) === false) continue;
    const children = childrenOf(code);
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      // A piece may be shared, as a switch's subject is by its conditions. It belongs to the first that holds it.
      if (child.parent === undefined) child.parent = code;
      else if (child.parent !== code) continue;
      pending.push(child);
    }
  }
}

/** All code under `roots` that passes a test, in the order written. */
export function findAll<Found extends Code>(
  roots: readonly Code[],
  test: (code: Code) => code is Found,
): Found[];
export function findAll(roots: readonly Code[], test: (code: Code) => boolean): Code[];
export function findAll(roots: readonly Code[], test: (code: Code) => boolean): Code[] {
  const found: Code[] = [];
  for (const root of roots) walk(root, (code) => void (test(code) && found.push(code)));
  return found;
}

/** All code around an offset, outermost first. */
export function codeAround(roots: readonly Code[], offset: number): Code[] {
  const found: Code[] = [];
  for (const root of roots)
    walk(root, (code) => code.start <= offset && offset < code.end && found.push(code) > 0);
  return found;
}

export function* ancestorsOf(code: Code): Generator<Code> {
  for (let outer = code.parent; outer; outer = outer.parent) yield outer;
}

/** What a member, index or call is applied to. */
export function subjectOf(code: Code): Code | undefined {
  if (code.kind === 'call') return code.callee;
  return code.kind === 'member' || code.kind === 'index' ? code.object : undefined;
}

/** `a.b.c` for a name with members, and `.b.c` if the first is left out. Undefined for anything else. */
export function dottedPath(code: Code): string | undefined {
  if (code.kind === 'name') return code.name;
  if (code.kind !== 'member') return undefined;
  const before = code.object ? dottedPath(code.object) : '';
  return before === undefined ? undefined : `${before}.${code.name}`;
}

/** `b` for `b`, `a.b` and `a.b()`; otherwise empty. */
export function lastName(code: Code | undefined): string {
  if (code?.kind === 'call') return lastName(code.callee);
  return code?.kind === 'name' || code?.kind === 'member' ? code.name : '';
}

/** The last entry with that key. */
export function entryNamed({ entries }: Call | Collection | Markup, key: string): Entry | undefined {
  return entries.findLast((entry) => entry.key === key);
}

/** The declarations that a name has in the nearest scope that has any. */
export function bindingsOf(name: string, from: Scope): readonly Binding[] | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const bindings = scope.bindings.get(name);
    if (bindings) return bindings;
  }
  return undefined;
}

/** What a value is given to. */
export interface Recipient {
  /** The key, label, variable or assigned property; empty for a positional argument. */
  readonly name: string;
  /** The call, object, element, declaration or assignment. */
  readonly holder: Code;
  /** A declaration's type. */
  readonly type?: string;
}

/** Looks through what only passes a value on: choices, fallbacks, lists, blocks and returns. */
export function recipientOf(code: Code): Recipient | undefined {
  let inner = code;
  for (const holder of ancestorsOf(code)) {
    if (holder.kind === 'declaration')
      return { name: holder.binding.name, holder, type: holder.binding.type };
    if (holder.kind === 'assignment')
      return holder.value === inner ? { name: lastName(holder.target), holder } : undefined;
    if (holder.kind === 'call' || holder.kind === 'object' || holder.kind === 'element') {
      const entry = holder.entries.find(({ value }) => value === inner);
      return entry && { name: typeof entry.key === 'string' ? entry.key : '', holder };
    }
    const parameter = holder.kind === 'function' && holder.parameters.find(({ value }) => value === inner);
    if (parameter) return { name: parameter.name, holder, type: parameter.type };
    const passesOn =
      (holder.kind === 'choice' && holder.condition !== inner) ||
      (holder.kind === 'operation' && /^(?:\?\?|\|\||&&)$/.test(holder.operator)) ||
      ['list', 'block', 'return', 'function'].includes(holder.kind);
    if (!passesOn) return undefined;
    inner = holder;
  }
  return undefined;
}
