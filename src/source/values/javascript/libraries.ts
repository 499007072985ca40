// What the libraries that colors pass through give. They are known by these tables, and never read.
import { presetDarkPalettes, presetPalettes } from '@ant-design/colors';
import { dependencyOf } from '../../project/packages';
import type { Context, Value } from '../code/model';
import {
  NULL,
  callWith,
  dataValue,
  functionValue,
  memberAt,
  merged,
  objectValue,
  own,
  tableValue,
} from '../code/values';
import { PALETTES } from '../tailwind/palettes';
import { builtInGlobal, firstArgument } from './builtIns';
import { CHAINED_COLORS, MUI_FUNCTIONS, POLISHED_FUNCTIONS, channelsWithAlpha } from './colorFunctions';
import { MUI_COLORS, muiTheme } from './mui';
import { contextValue, familyOf, projectTheme, providerType } from './themes';

type Members = Readonly<Record<string, Value>>;

const deepMerge = functionValue((args) =>
  merged(
    args.map(({ value }) => value()),
    true,
  ),
);

const REACT: Members = {
  useMemo: functionValue(([compute]) => callWith(compute?.value())),
  useCallback: firstArgument,
  useState: functionValue(([initial], site) => {
    if (!site?.context.evaluation.isFirstRun) return undefined;
    const value = initial ? initial.value() : NULL;
    return objectValue((position) =>
      position !== '0' ? undefined : value?.kind === 'object' && value.call ? callWith(value) : value,
    );
  }),
  createContext: functionValue(([fallback]) => ({
    ...objectValue(() => fallback?.value()),
    type: 'Context',
  })),
  useContext: functionValue(([created], site) => {
    const value = created?.value();
    return value?.kind === 'object' && value.type === 'ThemeContext'
      ? callWith(value)
      : site && contextValue(value, site.context);
  }),
};

/** The same in React Navigation 5 to 7. */
const navigationTheme = (
  dark: boolean,
  ...[primary, background, card, text, border, notification]: string[]
): Value => dataValue({ dark, colors: { primary, background, card, text, border, notification } }) ?? NULL;

const NAVIGATION: Members = {
  DefaultTheme: navigationTheme(false, '#007aff', '#f2f2f2', '#ffffff', '#1c1c1e', '#d8d8d8', '#ff3b30'),
  DarkTheme: navigationTheme(true, '#0a84ff', '#010101', '#121212', '#e5e5e7', '#272729', '#ff453a'),
};

const PROVIDERS = [
  'ThemeProvider',
  'MuiThemeProvider',
  'CssVarsProvider',
  'Experimental_CssVarsProvider',
  'NavigationContainer',
  'PaperProvider',
  'Provider',
];

function themeLibrary(specifier: string, context: Context): Members {
  const family = familyOf(specifier);
  if (!family) return {};
  const useTheme = functionValue((_, site) => projectTheme(site?.context ?? context, family));
  const provider: Value = { kind: 'object', type: providerType(family) };
  const shared = {
    ...Object.fromEntries(PROVIDERS.map((name) => [name, provider])),
    useTheme,
    ThemeContext: { ...useTheme, type: 'ThemeContext' },
  };
  if (family === 'navigation') return { ...shared, ...NAVIGATION };
  if (specifier === '@shopify/restyle') return { ...shared, createTheme: firstArgument };
  if (!/^@(?:mui\/(?!joy)|material-ui\/)/.test(specifier)) return shared;
  const createTheme = functionValue((args) =>
    muiTheme(
      args.map(({ value }) => value()),
      specifier.startsWith('@mui/material'),
      context.evaluation,
    ),
  );
  return {
    ...shared,
    ...MUI_FUNCTIONS,
    createTheme,
    createMuiTheme: createTheme,
    extendTheme: createTheme,
    experimental_extendTheme: createTheme,
    responsiveFontSizes: firstArgument,
    deepmerge: deepMerge,
    colors: dataValue(MUI_COLORS) ?? NULL,
  };
}

function reactNative({ evaluation }: Context): Members {
  const scheme = functionValue(() => dataValue(evaluation.isDark() ? 'dark' : 'light'));
  return {
    StyleSheet: builtInGlobal('StyleSheet') ?? NULL,
    useColorScheme: scheme,
    DynamicColorIOS: firstArgument,
    Appearance: tableValue({ getColorScheme: scheme }),
  };
}

/** A module that is one value, and whose members can be imported too. */
export const wholeModule = (value: Value | undefined): Value | undefined =>
  value?.kind === 'object'
    ? { ...value, member: (name) => (name === 'default' ? value : memberAt(value, name)) }
    : undefined;

export function libraryValue(specifier: string, context: Context): Value | undefined {
  const hue = /^@(?:mui\/material|material-ui\/core)\/colors(?:\/(\w+))?$/.exec(specifier);
  if (hue) return wholeModule(dataValue(hue[1] ? own<object>(MUI_COLORS, hue[1]) : MUI_COLORS));
  if (/^tailwindcss\/(?:colors|defaultTheme)(?:\.js)?$/.test(specifier)) {
    const major =
      /\d+/.exec(dependencyOf(context.evaluation.project, context.file.path, 'tailwindcss') ?? '')?.[0] ??
      '3';
    const colors = major === '3' || major === '4' ? PALETTES[major] : undefined;
    return colors && wholeModule(dataValue(specifier.includes('colors') ? colors : { colors }));
  }
  if (specifier === '@ant-design/colors')
    return wholeModule(dataValue({ ...presetPalettes, presetPalettes, presetDarkPalettes }));
  if (/^(?:deepmerge|lodash[./]merge|lodash-es\/merge)$/.test(specifier)) return wholeModule(deepMerge);
  const chained = own(CHAINED_COLORS, specifier);
  if (chained?.kind === 'object') return { ...chained, ...tableValue({ default: chained, colord: chained }) };

  const members: Members =
    own<Members>(
      {
        react: REACT,
        polished: POLISHED_FUNCTIONS,
        lodash: { merge: deepMerge },
        'minimal-shared/utils': { varAlpha: channelsWithAlpha },
        'react-native': reactNative(context),
      },
      specifier,
    ) ?? themeLibrary(specifier, context);
  // `@mui/material/styles/createTheme` has one function as its default.
  const single = own(members, specifier.slice(specifier.lastIndexOf('/') + 1));
  return wholeModule(single ?? tableValue(members));
}
