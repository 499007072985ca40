// What an app's composables hand down: `MaterialTheme(colorScheme = …)` and `LocalColors provides …`.
// It is followed if it can be; else read as on a first run; else taken from what the app declares.
import { nameOf } from '../../project/paths';
import { patternIndex } from '../../project/textIndex';
import type { Call } from '../../syntax/code/model';
import { lastName } from '../../syntax/code/walk';
import { orOnFirstRun } from '../code/firstRun';
import type { Argument, Context, Lazy, ObjectValue, Site, Value } from '../code/model';
import { argumentOf, callWith, objectValue } from '../code/values';
import type { Option } from '../evaluation';
import { applying, argumentsAt, callsOf, functionAround, sitesIn, themeCalls } from './callSites';
import { declaredTheme } from './declaredThemes';
import { noteForcedDark } from './forcedDark';
import { remembered } from './remembered';
import { isOnlyDynamic, makersOf } from './schemes';
import { typography } from './typography';

const HOLDS_THEME = /Theme|Colors|Scheme|Palette|Colou?rs?[A-Z]/;
const TYPE_ARGUMENT = /^\w+<(\w+)/;

const provisions = patternIndex('Compose providers', /\.kt$/, /\b(\w+)[ .]provides(?:Default)?\b/g);

const typeOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'object' ? value.type : undefined;

/** An argument of a provider. Only a theme is read as on a first run, since other values change all the time. */
function handedDown({ call, context }: Site, label: string, isTheme: boolean): Lazy | undefined {
  const argumentIn = (own: Context): Argument | undefined =>
    argumentOf(argumentsAt({ call, context: own }), label, label === 'typography' ? -1 : 0);
  const argument = argumentIn(context);
  if (!argument || argument.code?.kind === 'function') return undefined;
  const read = (own: Context): Value | undefined => {
    const value = argumentIn(own)?.value();
    return value && !isOnlyDynamic(value) ? value : undefined;
  };
  return () => (isTheme ? orOnFirstRun(context, read) : read(context));
}

/** Its composable's name; for one in `onCreate` and the like, its file's. */
function labelOf({ call, context }: Site): string {
  const name = functionAround(call)?.name ?? 'default';
  return /^on[A-Z]/.test(name) ? nameOf(context.file.path).replace(/\.kt$/, '') : name;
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
      return value ? { label: labelOf(site), value } : [];
    })
    .sort((a, b) => uses(b.label) - uses(a.label));
  if (options.length > 0) noteForcedDark(options[0].label, evaluation);
  for (const { label } of options) if (label !== options[0].label) evaluation.offer(label);
  if (options.length > 1 && options.filter(({ label }) => label === options[0].label).length > 1)
    evaluation.assume(`${options[0].label} sets the colors in more than one way.`);
  return (options.find(({ label }) => label === evaluation.variant) ?? options.at(0))?.value;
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
    const all = ['MaterialTheme', 'MaterialExpressiveTheme']
      .flatMap((callee) => callsOf(callee, from))
      .filter(isSame);
    const sites = applying(all, from);
    const given = mainOf(sites, (site) => handedDown(site, name, true), from);
    if (name === 'typography') return given ? given() : sites.length > 0 ? typography([]) : undefined;
    const isForPhones = library?.startsWith('androidx.compose.') ?? true;
    return (
      given?.() ??
      (isForPhones
        ? declaredTheme(
            makersOf(name === 'colors' ? 'Colors' : 'ColorScheme'),
            sites,
            from,
            all.filter((site) => !sites.includes(site)),
          )
        : undefined)
    );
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
    const paths = from.evaluation.project.filesWith(provisions, name);
    const sites = sitesIn(paths, from, isProvision).filter(isOfThis);
    const provided = mainOf(sites, (own) => handedDown(own, 'value', HOLDS_THEME.test(name)), from);
    const code = args.at(-1)?.code;
    const byDefault = (): Value | undefined => code && callWith(from.evaluate(code));
    const value = provided ? provided() : byDefault();
    if (value) return value;
    const type = TYPE_ARGUMENT.exec(from.file.textOf(site.call))?.[1] ?? typeOf(byDefault());
    return type && type !== 'Color' ? declaredTheme(makersOf(type), sites, from) : undefined;
  };
  const key = `CompositionLocal ${context.file.path} ${start}`;
  const read = (from: Context): Value | undefined => {
    // So that what is kept is forgotten when the declaration changes.
    from.evaluation.project.source(from.file.path);
    return from.evaluation.once(key, () => current(from));
  };
  return objectValue((member) => (member === 'current' ? remembered(key, context, read) : undefined));
}
