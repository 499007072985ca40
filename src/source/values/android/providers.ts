// What an app's composables hand down: `MaterialTheme(colorScheme = …)` and `LocalColors provides …`.
import { relatedInBuild } from '../../project/gradle';
import { isTestFile } from '../../project/packages';
import { patternIndex } from '../../project/textIndex';
import type { Binding, Call, Code, Lambda } from '../../syntax/code/model';
import { ancestorsOf, findAll, lastName } from '../../syntax/code/walk';
import { argumentsOf } from '../code/collections';
import { matchArguments } from '../code/functions';
import type { Argument, Context, Lazy, ObjectValue, Site, Value } from '../code/model';
import { argumentOf, callWith, objectValue } from '../code/values';
import type { Option } from '../evaluation';
import { remembered } from './remembered';
import { defaultSetting, noteForcedDark } from './settings';
import { typography } from './typography';

/** No more files than this are parsed in search of one theme. */
const MAX_FILES = 12;
/** How many functions a theme's colors are followed up through. */
const MAX_CALLERS = 3;

/** Files to try first. */
const MAY_SET_THEME = /(?:Theme|Activity|App)\w*\.kt$/;

const themeCalls = patternIndex(
  'Compose themes',
  /\.kt$/,
  /\b(\w*Theme|Provide\w+|(?:light|dark)ColorScheme)(?= ?[({])/g,
);
const provisions = patternIndex('Compose providers', /\.kt$/, /\b(\w+)[ .]provides(?:Default)?\b/g);

const calls = new WeakMap<object, Call[]>();

/** The composable that code is in. */
function functionAround(code: Code): { name: string; lambda: Lambda } | undefined {
  for (const outer of ancestorsOf(code))
    if (outer.kind === 'declaration' && outer.binding.value?.kind === 'function')
      return { name: outer.binding.name.replace(/^\./, ''), lambda: outer.binding.value };
  return undefined;
}

/** The calls that pass a test, outside tests and previews. */
function sitesIn(paths: readonly string[], context: Context, test: (call: Call) => boolean): Site[] {
  const { project } = context.evaluation;
  return relatedInBuild(
    project,
    context.file.path,
    paths.filter((path) => !isTestFile(project, path)),
  )
    .sort((a, b) => Number(MAY_SET_THEME.test(b)) - Number(MAY_SET_THEME.test(a)))
    .slice(0, MAX_FILES)
    .flatMap((path) => context.in(path) ?? [])
    .flatMap((inner) => {
      const all = calls.get(inner.file) ?? findAll(inner.file.module.roots, (code) => code.kind === 'call');
      calls.set(inner.file, all);
      return all
        .filter((call) => test(call) && !/Preview/.test(functionAround(call)?.name ?? ''))
        .map((call) => ({ call, context: inner }));
    });
}

const callsOf = (name: string, context: Context): Site[] =>
  sitesIn(context.evaluation.project.filesWith(themeCalls, name), context, (call) => lastName(call) === name);

/** A call's arguments, where the colors that its composable takes are those that the app passes. Both schemes stay open. */
function argumentsAt({ call, context }: Site, depth = 0, assumesSettings = false): Argument[] {
  const around = functionAround(call);
  if (!around || depth >= MAX_CALLERS) return argumentsOf(call, context) ?? [];
  const { parameters } = around.lambda;
  const values = new Map<Binding, Lazy>();
  const inner = context.with({ values });
  const passed = (parameter: Binding): Value | undefined => {
    const byDefault = (): Value | undefined => parameter.value && inner.evaluate(parameter.value);
    const given = callsOf(around.name, context).map((site) =>
      matchArguments(parameters, argumentsAt(site, depth + 1))?.get(parameter),
    );
    const found = given.map((argument) => (argument ? argument.value() : byDefault()));
    const value = found.find(Boolean) ?? byDefault();
    const isSame = (other: Value | undefined): boolean =>
      !!other &&
      other.definition?.name === value?.definition?.name &&
      other.definition?.path === value?.definition?.path;
    if (value && !found.every(isSame))
      context.evaluation.assume(`${around.name} may be given another ${parameter.name}.`);
    return value;
  };
  const setting = (parameter: Binding): Value | undefined => {
    if (!assumesSettings) return undefined;
    const value =
      defaultSetting(parameter, inner) ??
      (/theme/i.test(parameter.type ?? '') ? passed(parameter) : undefined);
    if (value) context.evaluation.assume(`Assumes the default settings of ${around.name}.`);
    return value;
  };
  for (const parameter of parameters) {
    const { name, type, value } = parameter;
    if (value && lastName(value) === 'isSystemInDarkTheme')
      values.set(parameter, () => inner.evaluate(value));
    else if (
      type !== 'Boolean' &&
      !/mode|config|style$/i.test(name) &&
      /colou?r|scheme|palette/i.test(`${name} ${type}`)
    )
      values.set(parameter, () => passed(parameter) ?? setting(parameter));
    else values.set(parameter, () => setting(parameter));
  }
  return argumentsOf(call, inner) ?? [];
}

/** An argument of a theme. Where it depends on a setting, it is what the setting's default gives. */
function handedDown(site: Site, label: string): Lazy | undefined {
  const position = label === 'typography' ? -1 : 0;
  const argument = argumentOf(argumentsAt(site), label, position);
  if (!argument || argument.code?.kind === 'function') return undefined;
  const { evaluation } = site.context;
  return () => {
    const found = argument.value();
    const isSure = found && !evaluation.guessed;
    return isSure ? found : (argumentOf(argumentsAt(site, 0, true), label, position)?.value() ?? found);
  };
}

/** The value of the theme that most files use; the others are variants. */
function mainOf(
  sites: readonly Site[],
  read: (site: Site) => Lazy | undefined,
  { evaluation }: Context,
): Lazy | undefined {
  const uses = (name: string): number => evaluation.project.filesWith(themeCalls, name).length;
  const options: Option<Lazy>[] = sites
    .flatMap((site) => {
      const value = read(site);
      return value ? { label: functionAround(site.call)?.name ?? 'default', value } : [];
    })
    .sort((a, b) => uses(b.label) - uses(a.label));
  if (options.length > 0) noteForcedDark(options[0].label, evaluation);
  for (const { label } of options) if (label !== options[0].label) evaluation.offer(label);
  if (options.length > 1 && options.filter(({ label }) => label === options[0].label).length > 1)
    evaluation.assume(`${options[0].label} sets the colors in more than one way.`);
  return (options.find(({ label }) => label === evaluation.variant) ?? options.at(0))?.value;
}

/** For a theme whose scheme cannot be followed, as one that is injected: the app's, if it makes only one. */
function onlyScheme(context: Context): Value | undefined {
  const [light, dark] = ['lightColorScheme', 'darkColorScheme'].map((factory) =>
    callsOf(factory, context).filter(({ call }) => call.callee.kind === 'name'),
  );
  if (light.length > 1 || dark.length > 1) return undefined;
  const { evaluation } = context;
  const options = [...light, ...dark].map((site) => ({ label: lastName(site.call), value: site }));
  const site = evaluation.choose(options);
  if (site) evaluation.assume("Assumes that the theme is given the app's only color scheme.");
  return site?.context.evaluate(site.call);
}

interface MaterialTheme extends ObjectValue {
  /** Phones, watches and televisions each have their own. Undefined if it is not imported. */
  readonly library: string | undefined;
}

export function materialTheme(library: string | undefined, context: Context): MaterialTheme {
  const isSame = ({ call, context: inner }: Site): boolean => {
    const other = inner.evaluate(call.callee);
    return !!other && 'library' in other && (!library || !other.library || other.library === library);
  };
  const provided = (name: string, from: Context): Value | undefined => {
    const sites = ['MaterialTheme', 'MaterialExpressiveTheme']
      .flatMap((callee) => callsOf(callee, from))
      .filter(isSame);
    const given = mainOf(sites, (site) => handedDown(site, name), from);
    if (given) return given() ?? (name === 'colorScheme' ? onlyScheme(from) : undefined);
    return name === 'typography' && sites.length > 0 ? typography([]) : undefined;
  };
  const member = (name: string): Value | undefined => {
    if (!/^(?:colorScheme|colors|typography)$/.test(name)) return undefined;
    const key = `MaterialTheme ${library} ${name}`;
    return remembered(key, context, (from) => from.evaluation.once(key, () => provided(name, from)));
  };
  return { kind: 'object', type: 'MaterialTheme', library, member };
}

/** `compositionLocalOf { default }`. */
export function compositionLocal(args: readonly Argument[], site?: Site): Value | undefined {
  const declaration = site?.call.parent;
  if (!site || declaration?.kind !== 'declaration') return undefined;
  const { context } = site;
  const { name, start } = declaration.binding;
  const isProvision = ({ callee }: Call): boolean =>
    callee.kind === 'member' && callee.name.startsWith('provides') && lastName(callee.object) === name;
  const isOfThis = ({ call: { callee }, context: inner }: Site): boolean => {
    const definition = callee.kind === 'member' && callee.object && inner.evaluate(callee.object)?.definition;
    return !!definition && definition.path === context.file.path && definition.offset === start;
  };
  const current = (from: Context): Value | undefined => {
    const sites = sitesIn(from.evaluation.project.filesWith(provisions, name), from, isProvision);
    const provided = mainOf(sites.filter(isOfThis), (own) => handedDown(own, 'value'), from);
    const fallback = args.at(-1)?.code;
    return provided ? provided() : fallback && callWith(from.evaluate(fallback));
  };
  const key = `CompositionLocal ${context.file.path} ${start}`;
  const read = (from: Context): Value | undefined => {
    // So that what is kept is forgotten when the declaration changes.
    from.evaluation.project.source(from.file.path);
    return from.evaluation.once(key, () => current(from));
  };
  return objectValue((member) => (member === 'current' ? remembered(key, context, read) : undefined));
}
