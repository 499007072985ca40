// The theme that a library hands to a component: the one that the project gives to its provider.
import { dependencyOf } from '../../project/packages';
import { entryNamed, findAll, lastName, recipientOf } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { memberAt } from '../code/values';
import type { Option } from '../evaluation';
import { muiTheme } from './mui';
import { THEME_PROVIDERS, importOf, providerElements, themeCalls, themeContexts } from './providers';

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

const isTheme = (value: Value | undefined): value is Value => value?.kind === 'object' && !value.call;

/** Where a provider's theme is state, the themes that stand beside it are those that it switches between. */
function themesNamedIn(context: Context): Option<Value>[] {
  return [...context.file.module.scope.bindings].flatMap(([name, bindings]) => {
    const value = /^(?:\w*(?:theme|Theme)|dark|light)(?:Dark|Light)?$/.test(name)
      ? context.valueOf(bindings)
      : undefined;
    return isTheme(value) ? { label: name, value } : [];
  });
}

function providedThemes(context: Context, family: ThemeFamily): Option<Value>[] | undefined {
  const given = providerElements(context, THEME_PROVIDERS).flatMap(({ element, context: inner }) => {
    const code = (entryNamed(element, 'theme') ?? entryNamed(element, 'value'))?.value;
    const isProvider = /Provider$|^NavigationContainer$/.test(
      importOf(element.tag)?.name.replace('default', lastName(element.tag)) ?? '',
    );
    return code && isProvider && familyOf(importOf(element.tag)?.specifier ?? '') === family
      ? { code, inner }
      : [];
  });
  if (given.length === 0) return undefined;
  const own = given.filter(({ inner }) => inner.file === context.file);
  const options = (own.length > 0 ? own : given).flatMap(({ code, inner }) => {
    const value = inner.evaluate(code);
    return isTheme(value)
      ? { label: value.definition?.name ?? inner.file.textOf(code).slice(0, 30), value }
      : [];
  });
  if (options.length === (own.length > 0 ? own : given).length) return options;
  const homes = options.flatMap(({ value }) => (value.definition && context.in(value.definition.path)) ?? []);
  const named = [...given.map(({ inner }) => inner), ...homes].flatMap(themesNamedIn);
  if (options.length + named.length > 0)
    context.evaluation.assume("Assumes one of the project's themes: the provider's is chosen at run time.");
  return [...options, ...named];
}

function findTheme(context: Context, family: ThemeFamily): Value | undefined {
  const { evaluation, file } = context;
  const provided = providedThemes(context, family);
  const made = family === 'styled' && !provided?.length ? themeCalls(context) : [];
  const options = [
    ...(provided ?? []),
    ...made.flatMap(({ call, context: inner }) => {
      const value = inner.evaluate(call);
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

/** What `useContext` gives: the value of the context's provider, or its default if it has none. */
export function contextValue(created: Value | undefined, context: Context): Value | undefined {
  const { definition } = created ?? {};
  const home = definition && context.in(definition.path);
  if (!home || created?.kind !== 'object' || created.type !== 'Context') return undefined;
  const provided = providerElements(home, definition.name).flatMap(({ element, context: inner }) => {
    const tag =
      element.tag?.kind === 'member' && element.tag.name === 'Provider' ? element.tag.object : element.tag;
    const isThis =
      tag && lastName(tag) === definition.name && inner.evaluate(tag)?.definition?.path === definition.path;
    return isThis ? { code: entryNamed(element, 'value')?.value, inner } : [];
  });
  const isHidden =
    provided.length === 0 &&
    findAll(home.file.module.roots, (code) => lastName(code) === 'Provider').length > 0;
  if (provided.length === 0) return isHidden ? undefined : memberAt(created, 'default');
  const [{ code, inner }] = provided;
  return provided.length === 1 && code ? inner.evaluate(code) : undefined;
}

/** The theme that the project's own context holds, for a project that uses no library's. */
export function contextTheme(context: Context): Value | undefined {
  const themes = themeContexts(context).flatMap(({ binding, context: inner }) => {
    const value = contextValue(inner.valueOf([binding]), inner);
    const theme = memberAt(value, 'theme');
    return isTheme(theme) ? theme : isTheme(memberAt(value, 'colors')) && value ? value : [];
  });
  if (themes.length === 1) context.evaluation.assume("Assumes that this is the app's theme.");
  return themes.length === 1 ? themes[0] : undefined;
}
