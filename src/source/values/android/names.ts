// What a name means by the rules of packages and imports.
import type { Context, Value } from '../code/model';
import { type Declared, chosenAmong, declarationsOf, declaredValue } from './declarations';
import { assumedValue, libraryValue } from './libraries';

function split(path: string): [string, string] {
  const dot = path.lastIndexOf('.');
  return [path.slice(0, Math.max(0, dot)), path.slice(dot + 1)];
}

/** `a.b.C`, or a member of it. By convention only a class's name is capitalized. */
export function qualifiedValue(path: string, context: Context): Value | undefined {
  const [owner, name] = split(path);
  if (/(?:^|\.)[A-Z]/.test(owner)) return context.member(qualifiedValue(owner, context), name);
  const declared = /^(?:androidx?|java|kotlin)\./.test(path)
    ? undefined
    : declaredValue(owner, name, context);
  return declared ?? libraryValue(owner, name, context);
}

function importOf(name: string, { file }: Context): string | undefined {
  return file.module.inclusions.find(({ shown }) => shown?.[0] === name)?.specifier;
}

const wildcardsOf = ({ file }: Context): string[] =>
  file.module.inclusions.filter(({ shown }) => !shown).map(({ specifier }) => specifier);

/** An import by name comes first, then the file's own package, then wildcards. */
export function globalValue(name: string, context: Context): Value | undefined {
  const imported = importOf(name, context);
  if (imported) return qualifiedValue(imported, context) ?? assumedValue(split(imported)[1], context, true);
  const namespace = context.file.module.namespace ?? '';
  if (declarationsOf(namespace, name, context).length > 0 || name.endsWith('Kt'))
    return declaredValue(namespace, name, context);
  for (const wildcard of wildcardsOf(context)) {
    const value = qualifiedValue(`${wildcard}.${name}`, context);
    if (value) return value;
  }
  return assumedValue(name, context, false);
}

/** The value of an extension property or function of `receiver`, whose type goes by one of `types`. */
export function extensionOf(
  receiver: Value,
  types: readonly string[],
  name: string,
  context: Context,
): Value | undefined {
  const { module } = context.file;
  const imported = importOf(name, context);
  const places = imported
    ? [split(imported)]
    : [module.namespace ?? '', ...wildcardsOf(context)].map((owner) => [owner, name]);
  const fitting = (all: readonly Declared[]): Declared[] =>
    all
      .map((own) => ({
        ...own,
        bindings: own.bindings.filter((binding) => types.includes(split(binding.receiver ?? '')[1])),
      }))
      .filter(({ bindings }) => bindings.length > 0);
  const found =
    fitting([{ bindings: module.scope.bindings.get(`.${name}`) ?? [], context }]).at(0) ??
    chosenAmong(
      fitting(places.flatMap(([owner, own]) => declarationsOf(owner, `.${own}`, context))),
      context,
    );
  return found?.context.with({ values: new Map(), self: () => receiver }).valueOf(found.bindings);
}
