// Names that a Dart file takes from other files: imports, parts and extensions.
import { extensionFiles, isPrefix, libraryFiles, originsOf } from '../../project/dartLibraries';
import type { TextIndex } from '../../project/textIndex';
import type { Binding, Type } from '../../syntax/code/model';
import type { Context, Value } from '../code/model';
import { objectValue } from '../code/values';
import { frameworkValue } from './framework';

/** Packages with a `Colors` or a `Color` of their own. */
const LOOKALIKE = /^package:(?:fluent_ui|vector_math|shadcn_flutter|jaspr\w*|color|image)\//;

export function importedValue(name: string, context: Context, prefix?: string): Value | undefined {
  const { project } = context.evaluation;
  const from = context.file.path;
  if (!prefix && isPrefix(project, from, name))
    return objectValue((member) => importedValue(member, context, name));
  const { paths, uris } = project.memo(
    `dart origins ${prefix}.${name} ${from}`,
    () => originsOf(project, from, name, prefix),
    () => 20,
  );
  for (const path of paths) {
    const inner = context.in(path);
    const bindings = inner?.file.module.scope.bindings.get(name);
    if (bindings) return inner?.valueOf(bindings);
  }
  const isOther =
    name === 'Colors' &&
    !uris.includes('package:flutter/material.dart') &&
    uris.some((uri) => LOOKALIKE.test(uri));
  return isOther ? undefined : frameworkValue(name, context);
}

/** The types whose extensions apply to a value. */
function typesOf(value: Value): readonly (string | undefined)[] {
  if (value.kind === 'color') return ['Color', 'MaterialColor'];
  if (value.kind === 'number') return ['int', 'double', 'num'];
  // A framework's enum is a string such as `Brightness.dark`.
  if (value.kind === 'string') return ['String', value.value.split('.')[0]];
  return value.kind === 'object' ? [value.type] : [];
}

/** Undefined unless exactly one extension in sight has the member. */
export function extensionMember(
  receiver: Value,
  name: string,
  context: Context,
): (() => Value | undefined) | undefined {
  const types = typesOf(receiver).filter(Boolean);
  if (types.length === 0) return undefined;
  const found = extensionFiles(context.evaluation.project, context.file.path, name).flatMap((path) => {
    const inner = context.in(path);
    const declared = [...(inner?.file.module.scope.bindings.values() ?? [])].flat().map(({ value }) => value);
    return declared
      .filter(
        (type): type is Type => type?.kind === 'type' && !!type.isExtension && types.includes(type.name),
      )
      .flatMap(({ scope }) => {
        const bindings = scope.bindings.get(name);
        return bindings
          ? () => inner?.with({ values: new Map(), self: () => receiver }).valueOf(bindings)
          : [];
      });
  });
  return found.length > 1 ? () => undefined : found.at(0);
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
