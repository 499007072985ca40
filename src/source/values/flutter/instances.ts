// What the rest of a project may do to a class or a variable: extend it, construct it, or assign to it.
import { libraryFiles } from '../../project/dartLibraries';
import { isTestFile } from '../../project/packages';
import { type TextIndex, patternIndex } from '../../project/textIndex';
import type { Binding, Code, Type } from '../../syntax/code/model';
import { dottedPath, findAll } from '../../syntax/code/walk';
import { either } from '../code/choices';
import type { Context, Value } from '../code/model';

const SUBTYPE_INDEX = patternIndex('dart subtypes', /\.dart$/, /\b(?:extends|implements)\s+(?:\w+\.)?(\w+)/g);

/** What a name means at the top level of the context's file. */
export const topLevelValue = (name: string, context: Context): Value | undefined =>
  context.evaluate({ kind: 'name', start: 0, end: 0, name, scope: context.file.module.scope });

/** The file that declares a value. */
export const homeOf = (value: Value | undefined, context: Context): Context | undefined =>
  value?.definition && context.in(value.definition.path);

/** Any instance of a class, as far as the class says: its getters, and fields that have initializers. */
export function anyInstanceOf(name: string | undefined, context: Context): Value | undefined {
  const { project } = context.evaluation;
  // A test's mock is never in the app.
  if (!name || project.filesWith(SUBTYPE_INDEX, name).some((path) => !isTestFile(project, path)))
    return undefined;
  return topLevelValue(name, context);
}

/** A class that nothing extends, and the file that declares it. */
export function classNamed(name: string | undefined, context: Context): [Type, Context] | undefined {
  const home = homeOf(anyInstanceOf(name, context), context);
  const type = home?.file.module.scope.bindings.get(name ?? '')?.at(0)?.value;
  return home && type?.kind === 'type' ? [type, home] : undefined;
}

/** Only of the classes that may hold an app or its theme. */
const CONSTRUCTION_INDEX = patternIndex(
  'dart app constructions',
  /\.dart$/,
  /\b(?=\w{0,40}(?:App|Theme|Root|Main))([A-Z_]\w*)\(/g,
);

/** A class that is constructed more often holds no app. */
const MAX_CONSTRUCTIONS = 4;

/** What all the instances of a class that the project constructs agree on. */
export function commonInstanceOf(name: string | undefined, context: Context): Value | undefined {
  const { project } = context.evaluation;
  const [type] = classNamed(name, context) ?? [];
  const hasNamedConstructor = [...(type?.scope.bindings ?? [])].some(
    ([key, [{ label }]]) => key !== 'init' && label === 'init',
  );
  if (!type || hasNamedConstructor) return undefined;
  const paths = project.filesWith(CONSTRUCTION_INDEX, type.name).filter((path) => !isTestFile(project, path));
  if (paths.length > MAX_CONSTRUCTIONS) return undefined;
  const isIt = (code: Code): boolean => code.kind === 'call' && dottedPath(code.callee) === type.name;
  const made = paths.flatMap((path) => {
    const inner = context.in(path);
    return inner ? findAll(inner.file.module.roots, isIt).map((call) => () => inner.evaluate(call)) : [];
  });
  return made.length > 0 && made.length <= MAX_CONSTRUCTIONS
    ? made.map((make) => make()).reduce(either)
    : undefined;
}

/** `a.b = ` gives the keys `a.b` and `.b`; `b = ` at the start of a statement gives `b`. */
const ASSIGNMENT =
  /(?:([\w$]{0,80})(\.)|(?:[;{})]|=>|\belse)\s{0,200}|^[ \t]{0,200})([\w$]{1,80})(?:\[[^\]\n]{0,80}\])? ?(?:\?\?|[-+*/])?=(?![=>])/gm;

const ASSIGNMENT_INDEX: TextIndex = {
  id: 'dart assignments',
  accepts: (path) => path.endsWith('.dart'),
  keysIn: (text) =>
    [...text.matchAll(ASSIGNMENT)].flatMap(([, owner, dot, name]) =>
      dot ? [`${owner}.${name}`, `.${name}`] : name,
    ),
};

/** Whether anything in the project may assign to a variable or field that is not local. */
export function isAssignedElsewhere(
  { name, scope, isStatic }: Binding,
  { evaluation: { project }, file }: Context,
): boolean {
  if (scope.parent && !scope.owner) return false;
  const keys = isStatic && scope.owner ? [`${scope.owner.name}.${name}`] : [name, `.${name}`];
  const paths = keys.flatMap((key) => project.filesWith(ASSIGNMENT_INDEX, key));
  return paths.some((path) => !name.startsWith('_') || libraryFiles(project, file.path).includes(path));
}
