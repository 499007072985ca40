// Names that a Dart file takes from other files: imports, parts and extensions.
import { extensionFiles, isPrefix, originsOf } from '../../project/dartLibraries';
import type { Type } from '../../syntax/code/model';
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
