// Finding a project's Swift declarations, which need no import to be seen from another file.
import type { Project } from '../../project/project';
import type { TextIndex } from '../../project/textIndex';
import type { Assignment, Binding, Code, Type } from '../../syntax/code/model';
import { findAll, lastName } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Context } from '../code/model';
import { visibleFrom } from './targets';

/** Of the files that may declare a name, only the nearest are parsed. */
const MAX_FILES = 24;

/** The key of the files that speak of colors. A search that is only a guess is kept to them. */
const ABOUT_COLOR = 'about color';

const KEYS: readonly [RegExp, (name: string) => string[]][] = [
  [
    /\b(?:struct|class|enum|actor|protocol|typealias) +(?!var |let |func )(\w+)/g,
    (name) => [name, `top ${name}`, `type ${name}`],
  ],
  [/\bextension +(?:\w+\.){0,8}(\w+)/g, (name) => [`type ${name}`]],
  [/\b(?:let|var|func) +`?(\w+)/g, (name) => [name]],
  [/\b(init)[?!]?[(<]/g, (name) => [name]],
  [/^(?:@?\w+ ){0,4}(?:let|var|func) +`?(\w+)/gm, (name) => [`top ${name}`]],
  [/(?<!\b(?:let|var) )\b((?:\w+\.)?\w+) [-+*/]?= /g, (path) => [`set ${path}`, `set ${lastPart(path)}`]],
  [
    /\b(?:struct|class|enum) +\w+ ?: ?([\w, ]{1,200})/g,
    (list) => list.split(/\W+/).map((name) => `conforms ${name}`),
  ],
  [/(Color|ShapeStyle|Theme|Palette)/g, () => [ABOUT_COLOR]],
  [/\boverride (?:\w+ ){0,2}var (\w+)/g, (name) => [`override ${name}`]],
];

const lastPart = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

const declarations: TextIndex = {
  id: 'swift declarations',
  accepts: (path) => path.endsWith('.swift'),
  keysIn: (text) =>
    KEYS.flatMap(([pattern, keysOf]) => [...text.matchAll(pattern)].flatMap(([, name]) => keysOf(name))),
};

export interface Declared {
  readonly binding: Binding;
  /** The top level of its file. */
  readonly context: Context;
}

const typesByFile = new WeakMap<SourceFile, Type[]>();

function typesIn(file: SourceFile): Type[] {
  const types =
    typesByFile.get(file) ?? findAll(file.module.roots, (code: Code): code is Type => code.kind === 'type');
  typesByFile.set(file, types);
  return types;
}

function filesWithAll(project: Project, keys: readonly string[]): readonly string[] {
  return project.memo(`swift files ${keys.join()}`, () => {
    const [first, ...others] = keys.map((key) => new Set(project.filesWith(declarations, key)));
    return [...first].filter((path) => others.every((paths) => paths.has(path)));
  });
}

/** What `pick` finds in the files that have all the keys: in the file itself, and then in groups by nearness. */
function* search(
  keys: readonly string[],
  from: Context,
  pick: (file: SourceFile) => Binding[],
): Generator<Declared[]> {
  const { project } = from.evaluation;
  const { path } = from.file;
  const groups = visibleFrom(
    project,
    path,
    filesWithAll(project, keys).filter((other) => other !== path),
  );
  const top = from.in(path);
  const context = top?.file === from.file ? top : from;
  yield pick(from.file).map((binding) => ({ binding, context }));
  let left = MAX_FILES;
  for (const group of groups) {
    if ((left -= group.length) < 0) return;
    yield group.flatMap((other) => {
      const context = from.in(other);
      if (!context) return [];
      return pick(context.file).flatMap((binding) => (binding.isPrivate ? [] : { binding, context }));
    });
  }
}

/** A nearer variable or type hides the others; functions are overloads of one another. */
function nearest(groups: Iterable<Declared[]>): Declared[] {
  const found: Declared[] = [];
  for (const group of groups) {
    found.push(...group.slice(0, MAX_FILES));
    if (found.some(({ binding: { value } }) => value?.kind !== 'function' || value.isGetter)) break;
  }
  return found;
}

export function topLevel(name: string, from: Context): Declared[] {
  return nearest(search([`top ${name}`], from, ({ module }) => module.scope.bindings.get(name) ?? []));
}

/** In the type's own declaration and in its extensions. `type` is its full name, as in `Theme.Colors`. */
export function membersOf(type: string, name: string, from: Context, isStatic?: boolean): Declared[] {
  const pick = (file: SourceFile): Binding[] =>
    typesIn(file)
      .flatMap((own) => (own.name === type && own.scope.bindings.get(name)) || [])
      .filter((binding) => isStatic === undefined || isStatic === !!binding.isStatic);
  return nearest(search([`type ${lastPart(type)}`, name], from, pick));
}

/** The members and top-level declarations of that name, whatever they belong to. */
export function allNamed(name: string, from: Context): Declared[] {
  const pick = (file: SourceFile): Binding[] =>
    [file.module, ...typesIn(file)].flatMap(({ scope }) => scope.bindings.get(name) ?? []);
  return [...search([name, ABOUT_COLOR], from, pick)].flat();
}

/** The constants that a type's own files declare in it. */
export function staticsOf(type: string, from: Context): Declared[] {
  const pick = (file: SourceFile): Binding[] =>
    typesIn(file)
      .flatMap(({ name, scope }) => (name === type ? [...scope.bindings.values()].flat() : []))
      .filter(({ isStatic, isMutable }) => isStatic && !isMutable);
  return [...search([`type ${lastPart(type)}`], from, pick)].flat();
}

/** The types that name another as their superclass or protocol. */
export function conformersOf(type: string, from: Context): Declared[] {
  const pick = (file: SourceFile): Binding[] =>
    typesIn(file).flatMap(({ supertypes, parent }) =>
      parent?.kind === 'declaration' && supertypes.some((other) => lastName(other) === lastPart(type))
        ? parent.binding
        : [],
    );
  return [...search([`conforms ${lastPart(type)}`], from, pick)].flat();
}

const assignmentsByFile = new WeakMap<SourceFile, Map<string, Assignment[]>>();

/** Those in a file to anything of that name. */
export function assignmentsTo(name: string, file: SourceFile): readonly Assignment[] {
  let byName = assignmentsByFile.get(file);
  if (!byName) {
    assignmentsByFile.set(file, (byName = new Map<string, Assignment[]>()));
    for (const code of findAll(file.module.roots, (own): own is Assignment => own.kind === 'assignment')) {
      const others = byName.get(lastName(code.target));
      if (others) others.push(code);
      else byName.set(lastName(code.target), [code]);
    }
  }
  return byName.get(name) ?? [];
}

/** Whether it only gives a field its first value: at the top level of an initializer that hands over to no other. */
function initializes({ parent: body }: Assignment): boolean {
  const holder = body?.parent?.parent;
  const isInitializer = holder?.kind === 'declaration' && holder.binding.name === 'init';
  return isInitializer && body?.kind === 'block' && !body.statements.some(({ kind }) => kind === 'return');
}

/** Whether a member or a top-level variable may be given another value than its first. */
export function isAssignedElsewhere(
  { name, scope, isStatic, isPrivate, hasPrivateSetter }: Binding,
  { evaluation, file }: Context,
): boolean {
  if (scope.parent && !scope.owner) return false;
  if (!assignmentsTo(name, file).every(initializes)) return true;
  const target = isStatic && scope.owner ? `${lastPart(scope.owner.name)}.${name}` : name;
  return (
    !isPrivate &&
    !hasPrivateSetter &&
    evaluation.project.filesWith(declarations, `set ${target}`).some((path) => isStatic || path !== file.path)
  );
}

/** By the text alone: whether a type may have a member that leads to a color, and that no subclass overrides. */
export function mayShareColor(type: string, name: string, { evaluation: { project } }: Context): boolean {
  const hasMember = filesWithAll(project, [`type ${lastPart(type)}`, name, ABOUT_COLOR]).length > 0;
  return hasMember && filesWithAll(project, [`override ${name}`]).length === 0;
}
