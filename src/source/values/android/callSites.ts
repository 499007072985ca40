// The places where an app calls a composable, and what it passes there.
import { moduleOf, relatedInBuild } from '../../project/gradle';
import { isTestFile } from '../../project/packages';
import { patternIndex } from '../../project/textIndex';
import type { Binding, Call, Code, Lambda } from '../../syntax/code/model';
import { ancestorsOf, findAll, lastName } from '../../syntax/code/walk';
import { argumentsOf } from '../code/collections';
import { matchArguments } from '../code/functions';
import type { Argument, Context, Lazy, Site, Value } from '../code/model';
import { isDarkSwitch } from './initialState';

/** No more files than this are parsed in search of one theme. */
const MAX_FILES = 16;
/** How many functions a theme's colors are followed up through. */
const MAX_CALLERS = 3;

/** Files to try first. */
const MAY_SET_THEME = /(?:Theme|Activity|App|Default)\w*\.kt$/;

export const themeCalls = patternIndex('Compose themes', /\.kt$/, /\b(\w*Theme|Provide\w+)(?= ?[({])/g);

const calls = new WeakMap<object, Call[]>();

/** The composable that code is in. */
export function functionAround(code: Code): { name: string; lambda: Lambda } | undefined {
  for (const outer of ancestorsOf(code))
    if (outer.kind === 'declaration' && outer.binding.value?.kind === 'function')
      return { name: outer.binding.name.replace(/^\./, ''), lambda: outer.binding.value };
  return undefined;
}

export const isInPreview = (code: Code): boolean => /Preview/.test(functionAround(code)?.name ?? '');

/** Those of `paths` that are built into the same app, without its tests. */
export function appFiles(paths: readonly string[], context: Context): Context[] {
  const { project } = context.evaluation;
  return relatedInBuild(
    project,
    context.file.path,
    paths.filter((path) => !isTestFile(project, path)),
  )
    .sort((a, b) => Number(MAY_SET_THEME.test(b)) - Number(MAY_SET_THEME.test(a)))
    .slice(0, MAX_FILES)
    .flatMap((path) => context.in(path) ?? []);
}

/** The calls that pass a test, outside tests and previews. */
export function sitesIn(paths: readonly string[], context: Context, test: (call: Call) => boolean): Site[] {
  return appFiles(paths, context).flatMap((inner) => {
    const all = calls.get(inner.file) ?? findAll(inner.file.module.roots, (code) => code.kind === 'call');
    calls.set(inner.file, all);
    return all.filter((call) => test(call) && !isInPreview(call)).map((call) => ({ call, context: inner }));
  });
}

export const callsOf = (name: string, context: Context): Site[] =>
  sitesIn(context.evaluation.project.filesWith(themeCalls, name), context, (call) => lastName(call) === name);

/** Whether it is in a composable that takes its content, and so can be put around code from anywhere. */
const wrapsContent = ({ call }: Site): boolean =>
  functionAround(call)?.lambda.parameters.some(({ name }) => /content|block|children/i.test(name)) ?? false;

/** Where an app has a theme composable, a theme that one screen of another library sets for itself does not apply. */
export function applying(sites: readonly Site[], context: Context): readonly Site[] {
  if (!sites.some(wrapsContent)) return sites;
  const { project } = context.evaluation;
  const { folder } = moduleOf(project, context.file.path);
  const isNear = (site: Site): boolean => {
    const module = moduleOf(project, site.context.file.path);
    return module.isApp || module.folder === folder;
  };
  return sites.filter((site) => wrapsContent(site) || isNear(site));
}

const takesColors = ({ name, type }: Binding): boolean =>
  type !== 'Boolean' &&
  !/mode|config|style$/i.test(name) &&
  /colou?r|scheme|palette/i.test(`${name} ${type}`);

/** A trailing lambda belongs to the last parameter, and not to the first that is left out. */
const isNotContent = ({ label, code }: Argument): boolean => !!label || code?.kind !== 'function';

const isSame = (a: Value | undefined, b: Value | undefined): boolean =>
  !!a && !!b && a.definition?.name === b.definition?.name && a.definition?.path === b.definition?.path;

/**
 * A call's arguments, where the colors that its composable takes are those that the app passes. So are its other
 * parameters on a first run, unless the callers differ. Light and dark both stay open.
 */
export function argumentsAt({ call, context }: Site, depth = 0): Argument[] {
  const around = functionAround(call);
  if (!around || depth >= MAX_CALLERS) return argumentsOf(call, context) ?? [];
  const { evaluation } = context;
  const { parameters } = around.lambda;
  const values = new Map<Binding, Lazy>();
  const inner = context.with({ values });
  const passed = (parameter: Binding): Value | undefined => {
    const byDefault = (): Value | undefined => parameter.value && inner.evaluate(parameter.value);
    const found = callsOf(around.name, context)
      .map((site) =>
        matchArguments(parameters, argumentsAt(site, depth + 1).filter(isNotContent))?.get(parameter),
      )
      .map((argument) => (argument ? argument.value() : byDefault()));
    const value = found.find(Boolean) ?? byDefault();
    // A switch or a case that only some screens are given is not the app's setting.
    if (value && 'value' in value && value.value !== undefined)
      return found.every((other) => other && 'value' in other && other.value === value.value)
        ? value
        : undefined;
    if (value && !found.every((other) => isSame(other, value)))
      evaluation.assume(`${around.name} may be given another ${parameter.name}.`);
    return value;
  };
  for (const parameter of parameters) {
    const { value } = parameter;
    if (value && lastName(value) === 'isSystemInDarkTheme')
      values.set(parameter, () => inner.evaluate(value));
    else if (takesColors(parameter) || (evaluation.isFirstRun && !isDarkSwitch(parameter)))
      values.set(parameter, () => passed(parameter));
  }
  return argumentsOf(call, inner) ?? [];
}
