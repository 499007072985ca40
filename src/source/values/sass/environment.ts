// Where Sass keeps variables, mixins and functions.
import type { Routine } from '../../syntax/preprocessed/sass';
import type { Place } from '../preprocessed/trace';
import type { Value } from '../preprocessed/value';

export interface Binding {
  readonly value: Value;
  readonly place: Place | undefined;
  readonly guessed: boolean;
  /** How many of its module's `@import`s had been missed when it was set. Any later one may have changed it. */
  readonly missed: number;
}

/** A member's key is its name after one of these. */
export const SIGILS = { variable: '$', mixin: '+', function: '=' };

export interface Scope {
  readonly members: Map<string, Binding>;
  readonly parent?: Scope;
  /** True at the top level and in control flow there, where an assignment reaches a global. */
  readonly reachesGlobals: boolean;
}

export function innerScope(parent: Scope, isControlFlow = false): Scope {
  return { members: new Map(), parent, reachesGlobals: isControlFlow && parent.reachesGlobals };
}

export class Module {
  readonly globals: Scope = { members: new Map(), reachesGlobals: true };
  /** Members of other modules that it passes on. */
  readonly forwarded = new Map<string, Slot>();
  /** Those of them that came through an `@import`, which it sees as its own. */
  readonly imported = new Map<string, Slot>();
  missedImports = 0;
  /** Whether a file that could not be found may have added members. */
  isIncomplete = false;
}

/** Namespaces belong to a file, even if it shares a module with others through `@import`. */
export interface Sheet {
  readonly path: string;
  readonly module: Module;
  readonly namespaces: Map<string, Module>;
  /** Those used `as *`. */
  readonly opened: Module[];
  /** What `with` gave, by key. */
  readonly configuration: ReadonlyMap<string, Binding>;
  readonly isImported: boolean;
}

export interface Closure {
  readonly routine: Routine;
  readonly context: Context;
  /** For a content block, whether it is written in a mixin. */
  readonly isCalled?: boolean;
}

export interface Context {
  readonly sheet: Sheet;
  readonly scope: Scope;
  /** The block that the present mixin was given. */
  readonly content?: Closure;
  /** Set in a function. */
  readonly call?: { mayHaveReturned: boolean };
  /** Set where code is read without being reached. */
  readonly isSurvey?: boolean;
}

export function inBlock({ sheet, scope, call, content, isSurvey }: Context, isControlFlow: boolean): Context {
  return { sheet, scope: innerScope(scope, isControlFlow), call, content, isSurvey };
}

/** Where a member is kept. */
export interface Slot {
  readonly scope: Scope;
  readonly key: string;
  readonly module: Module;
}

/** A member as other modules see it. */
export function exported(module: Module, key: string): Slot | undefined {
  if (key[1] === '-') return undefined;
  return module.globals.members.has(key) ? { scope: module.globals, key, module } : module.forwarded.get(key);
}

export function exportsOf(module: Module): Map<string, Slot> {
  const keys = [...module.forwarded.keys(), ...module.globals.members.keys()];
  const slots = new Map<string, Slot>();
  for (const key of keys) {
    const slot = exported(module, key);
    if (slot) slots.set(key, slot);
  }
  return slots;
}

export function find(
  { sheet, scope: innermost }: Context,
  key: string,
  namespace?: string,
): Slot | undefined {
  if (namespace !== undefined) {
    const module = sheet.namespaces.get(namespace);
    return module && exported(module, key);
  }
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent)
    if (scope.members.has(key)) return { scope, key, module: sheet.module };
  let slot = sheet.module.imported.get(key);
  for (const module of sheet.opened) slot ??= exported(module, key);
  return slot;
}

/** Whether a name that was not found may yet be defined, by a file that was not found. */
export function mayBeMissing({ module, opened }: Sheet): boolean {
  return module.isIncomplete || opened.some(({ isIncomplete }) => isIncomplete);
}

export function globalContext({ sheet }: Pick<Context, 'sheet'>): Context {
  return { sheet, scope: sheet.module.globals };
}
