// The theme that a library hands to a component: the one that the project gives to its provider.
import { dependencyOf } from '../../project/packages';
import { nameOf } from '../../project/paths';
import type { Code } from '../../syntax/code/model';
import { entryNamed, findAll, lastName, recipientOf } from '../../syntax/code/walk';
import { orOnFirstRun } from '../code/firstRun';
import type { Context, Value } from '../code/model';
import { callWith, memberAt } from '../code/values';
import type { Definition, Option } from '../evaluation';
import { muiTheme } from './mui';
import { THEME_PROVIDERS, providerElements, themeCalls, themeContexts, themeHookFiles } from './providers';

/** MUI, Emotion and styled-components share one theme; React Navigation and React Native Paper each have their own. */
export type ThemeFamily = 'styled' | 'navigation' | 'paper';

export function familyOf(specifier: string): ThemeFamily | undefined {
  if (/^(?:@react-navigation\/|expo-router)/.test(specifier)) return 'navigation';
  if (specifier === 'react-native-paper') return 'paper';
  return /^(?:styled-components|@emotion\/|emotion-theming|@mui\/|@material-ui\/|@shopify\/restyle|react-jss|tss-react)/.test(
    specifier,
  )
    ? 'styled'
    : undefined;
}

/** The type of the value that stands for a library's provider. */
export const providerType = (family: ThemeFamily): string => `${family} provider`;

const isTheme = (value: Value | undefined): value is Value => value?.kind === 'object' && !value.call;

const themeAt = (inner: Context, code: Code): Value | undefined =>
  orOnFirstRun(inner, (own) => own.evaluate(code));

/** A provider around none of these is for its own file's elements. */
const HOLDS_APP =
  /\bchildren\s*\}|<\w*(?:App|Router|RouterProvider|Routes|Outlet|Component|Layout|Navigator|Stack|Slot)\s*[/{]|<(?:\w*Router\w*|Routes)\b/;

function providedThemes(context: Context, family: ThemeFamily): Option<Value>[] | undefined {
  const given = providerElements(context, THEME_PROVIDERS).flatMap(({ element, context: inner }) => {
    const code = (entryNamed(element, 'theme') ?? entryNamed(element, 'value'))?.value;
    const tag =
      code && element.tag && /Provider$|Container$/.test(lastName(element.tag))
        ? inner.evaluate(element.tag)
        : undefined;
    return code && tag?.kind === 'object' && tag.type === providerType(family)
      ? { code, inner, isAroundApp: HOLDS_APP.test(inner.file.textOf(element)) }
      : [];
  });
  if (given.length === 0) return undefined;
  const own = given.filter(({ inner }) => inner.file === context.file);
  const aroundApp = given.filter(({ isAroundApp }) => isAroundApp);
  const providers = [own, aroundApp].find(({ length }) => length > 0) ?? given;
  const options = providers.flatMap(({ code, inner }) => {
    const value = themeAt(inner, code);
    return isTheme(value) ? { label: value.definition?.name ?? nameOf(inner.file.path), value } : [];
  });
  if (options.length > 0 && options.length < providers.length)
    context.evaluation.assume("Another provider's theme cannot be known.");
  return options;
}

function findTheme(context: Context, family: ThemeFamily): Value | undefined {
  const { evaluation, file } = context;
  const provided = providedThemes(context, family);
  const made = family === 'styled' && !provided?.length ? themeCalls(context) : [];
  const options = [
    ...(provided ?? []),
    ...made.flatMap(({ call, context: inner }) => {
      const value = themeAt(inner, call);
      return isTheme(value) ? { label: recipientOf(call)?.name || 'theme', value } : [];
    }),
  ];
  const distinct = options.filter(
    ({ label, value }, index) =>
      options.findIndex(
        (other) => other.label === label && other.value.definition?.path === value.definition?.path,
      ) === index,
  );
  const labeled = distinct.map((option, index) =>
    distinct.findIndex(({ label }) => label === option.label) === index
      ? option
      : { ...option, label: `${option.label} ${index + 1}` },
  );
  evaluation.guessed ||= labeled.length > 1;
  const isPlainMui =
    family === 'styled' &&
    !provided &&
    made.length === 0 &&
    dependencyOf(evaluation.project, file.path, '@mui/material');
  return isPlainMui ? muiTheme([], true, evaluation) : evaluation.choose(labeled);
}

const KEYS: Readonly<Record<ThemeFamily, symbol>> = {
  styled: Symbol(),
  navigation: Symbol(),
  paper: Symbol(),
};

export function projectTheme(context: Context, family: ThemeFamily): Value | undefined {
  return context.evaluation.once(KEYS[family], () => findTheme(context, family));
}

function providedValue(created: Value, { name, path }: Definition, home: Context): Value | undefined {
  const provided = providerElements(home, name).flatMap(({ element, context: inner }) => {
    const tag =
      element.tag?.kind === 'member' && element.tag.name === 'Provider' ? element.tag.object : element.tag;
    const isThis = tag && lastName(tag) === name && inner.evaluate(tag)?.definition?.path === path;
    return isThis ? { code: entryNamed(element, 'value')?.value, inner } : [];
  });
  const values = (provided.length === 1 || home.evaluation.isFirstRun ? provided : []).map(
    ({ code, inner }) => code && inner.evaluate(code),
  );
  const isUnprovided =
    provided.length === 0 &&
    findAll(home.file.module.roots, (code) => lastName(code) === 'Provider').length === 0;
  return (
    values.find(Boolean) ??
    (isUnprovided || home.evaluation.isFirstRun ? memberAt(created, 'default') : undefined)
  );
}

/** What `useContext` gives: the value of the context's provider, or its default if it has none. */
export function contextValue(created: Value | undefined, context: Context): Value | undefined {
  const { definition } = created ?? {};
  const home = definition && context.in(definition.path);
  if (!home || created?.kind !== 'object' || created.type !== 'Context') return undefined;
  const read = (own: Context): Value | undefined => {
    const bindings = own.file.module.scope.bindings.get(definition.name);
    const again = own === home ? created : bindings && own.valueOf(bindings);
    return again && providedValue(again, definition, own);
  };
  return /theme|color|appearance/i.test(definition.name) ? orOnFirstRun(home, read) : read(home);
}

/** The theme that the project's own context holds or its own hook gives, for a project that uses no library's. */
export function ownTheme(context: Context): Value | undefined {
  const themesIn = (values: (Value | undefined)[]): Value[] =>
    values.flatMap((value) => [memberAt(value, 'theme'), value].find(isTheme) ?? []);
  const hookResult = (own: Context): Value | undefined => {
    const { bindings } = own.file.module.scope;
    const hook = bindings.get('useTheme') ?? bindings.get('useAppTheme');
    return hook?.[0].value?.kind === 'function' ? callWith(own.valueOf(hook)) : undefined;
  };
  const held = themesIn(
    themeContexts(context).map(({ binding, context: inner }) =>
      contextValue(inner.valueOf([binding]), inner),
    ),
  );
  const themes =
    held.length === 1
      ? held
      : themesIn(themeHookFiles(context).map((inner) => orOnFirstRun(inner, hookResult)));
  if (themes.length === 1) context.evaluation.assume("Assumes that this is the app's theme.");
  return themes.length === 1 ? themes[0] : undefined;
}
