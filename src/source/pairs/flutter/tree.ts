// Where a widget, or a style, ends up: in which argument of which call.
import type { Binding, Call, Code, Module, Name } from '../../syntax/code/model';
import { typeArgumentAt } from '../../syntax/code/dart/respell';
import { ancestorsOf, bindingsOf, dottedPath, findAll, lastName } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';

/** Methods can call each other in a ring. */
const MAX_STEPS = 600;

/** What gives on the widgets, or the one value, that it is given. */
const PASSING_CALL =
  /(?:^|\.)(?:map|mapIndexed|expand|generate)$|^(?:Widget|Material)StateProperty(?:All|\.all)$/;

export interface Branch {
  readonly condition: Code;
  readonly holds: boolean;
}

export interface Place {
  readonly holder: Call;
  /** The argument's name; empty for a positional one. */
  readonly key: string;
  /** The choices on the way. */
  readonly branches: readonly Branch[];
  /** The variables, methods and `build` methods on the way. */
  readonly declarations: readonly Code[];
  /** Whether a method on the way may have changed it, as `.animate()` does. */
  readonly isChanged: boolean;
}

/** `Text.rich` or `Container`, without an import's prefix; `.map` for a method of a call's result. */
export function calleeOf({ callee }: Call): string {
  return dottedPath(callee)?.replace(/^[a-z]\w*\.(?=[A-Z])/, '') ?? `.${lastName(callee)}`;
}

export const contains = (outer: Code, inner: Code): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

const namesByModule = new WeakMap<Module, Map<string, Name[]>>();

function namesIn(module: Module): ReadonlyMap<string, readonly Name[]> {
  let names = namesByModule.get(module);
  if (names) return names;
  namesByModule.set(module, (names = new Map<string, Name[]>()));
  for (const code of findAll(module.roots, (own) => own.kind === 'name'))
    if (!names.get(code.name)?.push(code)) names.set(code.name, [code]);
  return names;
}

/** The widget class that a `build` method belongs to, itself or through its State. */
function builtClass({ name, scope: { owner } }: Binding, { module, text }: SourceFile): Binding | undefined {
  const base = name === 'build' ? owner?.supertypes.at(0) : undefined;
  if (!owner || !base) return undefined;
  const widget = lastName(base).endsWith('State') ? typeArgumentAt(text, base.end) : owner.name;
  return module.scope.bindings.get(widget ?? '')?.at(0);
}

/** The first place in the file that uses what a declaration gives. */
function firstUse(declaration: Code, declared: Binding, file: SourceFile): Code | undefined {
  const widget = builtClass(declared, file);
  const binding = widget ?? declared;
  if (binding.isMutable && file.module.assigned.has(binding.name)) return undefined;
  const uses = (namesIn(file.module).get(binding.name) ?? [])
    .filter((use) => !contains(declaration, use) && bindingsOf(use.name, use.scope)?.includes(binding))
    .map((use) => (use.parent?.kind === 'call' && use.parent.callee === use ? use.parent : use));
  return uses.find((use) => !widget || use.kind === 'call');
}

/** Each piece of code with the one around it, going on from a declaration to its use. */
function* outward(code: Code, file: SourceFile): Generator<[inner: Code, outer: Code]> {
  let inner: Code | undefined = code;
  for (let step = 0; inner?.parent && step < MAX_STEPS; step++) {
    const outer: Code = inner.parent;
    yield [inner, outer];
    inner = outer.kind === 'declaration' ? firstUse(outer, outer.binding, file) : outer;
  }
}

const branchOf = (inner: Code, outer: Code): Branch[] =>
  outer.kind === 'choice' && inner !== outer.condition
    ? [{ condition: outer.condition, holds: inner === outer.then }]
    : [];

/** All the choices that lead to a piece of code. */
export function branchesTo(code: Code, file: SourceFile): Branch[] {
  return [...outward(code, file)].flatMap(([inner, outer]) => branchOf(inner, outer));
}

function passesOn(inner: Code, outer: Code, { text }: SourceFile): boolean {
  if (outer.kind === 'choice') return inner !== outer.condition;
  if (outer.kind === 'operation') return outer.operator === '??';
  if (outer.kind === 'other') return text.startsWith('for', outer.start);
  if (outer.kind === 'function') return inner === outer.body;
  if (outer.kind === 'member') return outer.parent?.kind === 'call' && outer.parent.callee === outer;
  return outer.kind === 'list' || outer.kind === 'declaration' || outer.kind === 'call';
}

/** Undefined if it is given to no call in this file. */
export function placeOf(code: Code, file: SourceFile): Place | undefined {
  const branches: Branch[] = [];
  const declarations: Code[] = [];
  let [isReturned, isChanged] = [false, false];
  for (const [inner, outer] of outward(code, file)) {
    branches.push(...branchOf(inner, outer));
    isReturned = outer.kind === 'return' || (isReturned && outer.kind !== 'function');
    if (isReturned) continue;
    if (!passesOn(inner, outer, file)) return undefined;
    if (outer.kind === 'declaration') declarations.push(outer);
    if (outer.kind === 'member' && outer.name !== 'toList') isChanged = true;
    if (outer.kind !== 'call' || outer.callee === inner || PASSING_CALL.test(calleeOf(outer))) continue;
    const key = outer.entries.find(({ value }) => value === inner)?.key;
    return { holder: outer, key: typeof key === 'string' ? key : '', branches, declarations, isChanged };
  }
  return undefined;
}

/** The argument that a color is, or is one choice for. */
export function argumentAt(code: Code): Pick<Place, 'holder' | 'key'> | undefined {
  let inner = code;
  for (const outer of ancestorsOf(code)) {
    if (outer.kind === 'call' && !PASSING_CALL.test(calleeOf(outer))) {
      const key = outer.entries.find(({ value }) => value === inner)?.key;
      return typeof key === 'string' ? { holder: outer, key } : undefined;
    }
    const isFallback = outer.kind === 'operation' && outer.operator === '??';
    if (outer.kind !== 'call' && !isFallback && branchOf(inner, outer).length === 0) return undefined;
    inner = outer;
  }
  return undefined;
}
