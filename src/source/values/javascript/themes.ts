// The theme that a library hands to a component: the one that the project gives to its provider.
import { dependencyOf } from '../../project/packages';
import type { Code } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, entryNamed, findAll, lastName, recipientOf } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { memberAt } from '../code/values';
import type { Option } from '../evaluation';
import { muiTheme } from './mui';
import { THEME_PROVIDERS, importOf, providerElements, themeCalls } from './providers';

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

/** Where a provider's theme is state, the themes that its file imports or declares are those that it switches between. */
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
  if (options.length > 0) return options;
  const named = given.flatMap(({ inner }) => themesNamedIn(inner));
  if (named.length > 0) context.evaluation.assume('Assumes the themes that stand beside the provider.');
  return named;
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

/** Libraries call these with the theme itself. */
const TAKES_THEME = /^(?:sx|css|makeStyles|withStyles|createStyles|createUseStyles|useMediaQuery)$/;

function isParameter(code: Code | undefined): boolean {
  if (code?.kind === 'member') return code.name === 'props' || isParameter(code.object);
  if (code?.kind !== 'name') return false;
  const binding = bindingsOf(code.name, code.scope)?.[0];
  return (
    !!binding &&
    (!!binding.isParameter || (binding.value?.kind === 'member' && isParameter(binding.value.object)))
  );
}

/** A parameter that is a theme by its name, its type or the function that it is handed to; and `props.theme`. */
export function suppliedTheme(code: Code, context: Context): Value | undefined {
  if (code.kind === 'member' && /^(?:theme|palette)$/.test(code.name) && isParameter(code.object)) {
    const theme = projectTheme(context, 'styled');
    return code.name === 'theme'
      ? theme
      : theme?.kind === 'object' && theme.type === 'MuiTheme'
        ? memberAt(theme, 'palette')
        : undefined;
  }
  const binding = code.kind === 'name' ? bindingsOf(code.name, code.scope)?.[0] : undefined;
  if (!binding?.isParameter) return undefined;
  const owner = [...ancestorsOf(code)].find(
    (outer) => outer.kind === 'function' && outer.parameters[0] === binding,
  );
  const recipient = owner && recipientOf(owner);
  const isGivenTheme = recipient && TAKES_THEME.test(recipient.name || lastName(recipient.holder));
  const isNamedTheme = binding.name === 'theme' || /^(?:Default)?Theme$/.test(binding.type ?? '');
  return isGivenTheme || isNamedTheme ? projectTheme(context, 'styled') : undefined;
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
