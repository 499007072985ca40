// A project's own top-level declarations, found by their qualified names.
import { moduleOf, relatedInBuild, sourceSetOf } from '../../project/gradle';
import { nameOf } from '../../project/paths';
import type { TextIndex } from '../../project/textIndex';
import type { Binding } from '../../syntax/code/model';
import type { Context, Value } from '../code/model';
import { objectValue } from '../code/values';

const PACKAGE = /^[ \t]*package\s+([\w.`]+)/m;
/** The indentation, the modifiers, and for an extension the receiver, before a name. */
const DECLARATION =
  /^([ \t]*)((?:@[\w:.]+(?:\([^\n()]*\))? +|[a-z]+ ){0,8}?)(?:va[lr]|fun(?! interface)|class|object|interface|enum(?! class)|record|typealias) +(?:<[^\n=(]{1,80}?> )?([\w.]+(?:<[^\n=(]{1,80}>)?\??\.)?(\w+)/gm;

const isJvmSource = (path: string): boolean => /\.(?:kt|java)$/.test(path);

/** The class in which Java sees a Kotlin file's top level. */
const facadeOf = (path: string): string => nameOf(path).replace(/\.kt$/, 'Kt');

/** Under the package, a space and the name. An extension's name starts with a dot. */
const topLevelNames: TextIndex = {
  id: 'Kotlin and Java declarations',
  accepts: isJvmSource,
  keysIn(text, path) {
    const namespace = PACKAGE.exec(text)?.[1].replaceAll('`', '') ?? '';
    const matches = [...text.matchAll(DECLARATION)];
    const names = matches
      .filter(
        ([, indentation, modifiers]) =>
          indentation.length <= matches[0][1].length && !modifiers.includes('private'),
      )
      .map(([, , , receiver, name]) => (receiver ? `.${name}` : name));
    return [...names, facadeOf(path)].map((name) => `${namespace} ${name}`);
  },
};

export interface Declared {
  readonly bindings: readonly Binding[];
  readonly context: Context;
}

export function filesDeclaring(namespace: string, name: string, context: Context): Context[] {
  const { project } = context.evaluation;
  return relatedInBuild(project, context.file.path, project.filesWith(topLevelNames, `${namespace} ${name}`))
    .flatMap((path) => context.in(path) ?? [])
    .filter(({ file }) => (file.module.namespace ?? '') === namespace);
}

export function declarationsOf(namespace: string, name: string, context: Context): Declared[] {
  return filesDeclaring(namespace, name, context).flatMap((inner) => {
    const bindings = inner.file.module.scope.bindings.get(name);
    return bindings ? { bindings, context: inner } : [];
  });
}

/** Of the nearest module. Where flavors each declare it, they are variants. */
export function chosenAmong(
  declared: readonly Declared[],
  { evaluation, file }: Context,
): Declared | undefined {
  const folderOf = ({ context }: Declared): string => moduleOf(evaluation.project, context.file.path).folder;
  const options = declared
    .filter((own) => folderOf(own) === folderOf(declared[0]) && own.bindings[0].value)
    .map((value) => ({ label: sourceSetOf(value.context.file.path), value }));
  const sameSet = options.filter(({ label }) => label === sourceSetOf(file.path));
  const near = sameSet.length > 0 ? sameSet : options;
  // An object of colors often has the name of the theme's function.
  const types = near.filter(({ value }) => value.bindings.some((binding) => binding.value?.kind === 'type'));
  const left = types.length > 0 ? types : near;
  return new Set(left.map(({ label }) => label)).size === left.length ? evaluation.choose(left) : undefined;
}

export function declaredValue(namespace: string, name: string, context: Context): Value | undefined {
  const chosen = chosenAmong(declarationsOf(namespace, name, context), context);
  if (chosen) return chosen.context.valueOf(chosen.bindings);
  const inner =
    name.endsWith('Kt') &&
    filesDeclaring(namespace, name, context).find(({ file }) => facadeOf(file.path) === name);
  if (!inner) return undefined;
  return objectValue((member) => {
    const bindings = inner.file.module.scope.bindings.get(member);
    return bindings && inner.valueOf(bindings);
  });
}
