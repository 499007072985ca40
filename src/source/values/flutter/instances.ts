// What the rest of a project may do to a class or a variable: extend it, or assign to it.
import { libraryFiles } from '../../project/dartLibraries';
import { type TextIndex, patternIndex } from '../../project/textIndex';
import type { Binding } from '../../syntax/code/model';
import type { Context, Value } from '../code/model';

const SUBTYPE_INDEX = patternIndex('dart subtypes', /\.dart$/, /\b(?:extends|implements)\s+(?:\w+\.)?(\w+)/g);

/** Any instance of a class, as far as the class says: its getters, and fields that have initializers. */
export function anyInstanceOf(name: string | undefined, context: Context): Value | undefined {
  const { file, evaluation } = context;
  if (!name || evaluation.project.filesWith(SUBTYPE_INDEX, name).length > 0) return undefined;
  return context.evaluate({ kind: 'name', start: 0, end: 0, name, scope: file.module.scope });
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
