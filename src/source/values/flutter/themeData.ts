// ThemeData's constructors and defaults, from Flutter's material/theme_data.dart.
import { withAlpha } from '../../../color/color';
import { dartPackageOf, sdkRange } from '../../project/dartPackages';
import type { TextIndex } from '../../project/textIndex';
import { typeArgumentAt } from '../../syntax/code/dart/respell';
import type { Context, Lazy, ObjectValue, Site, Value } from '../code/model';
import {
  NULL,
  asColor,
  booleanValue,
  colorValue,
  functionValue,
  isNull,
  memberAt,
  own,
  tableValue,
} from '../code/values';
import { argb } from './color';
import { baselineScheme, seededScheme, swatchScheme } from './colorScheme';
import { type Options, brightness, dataClass, isDark, optionsOf, orElse, withOptions } from './options';
import { materialColor } from './palettes';
import { defaultTextTheme, mergedTextTheme } from './textTheme';

/** A packed color; a name in `Colors`, with a shade; or `swatch`, the primary swatch, with a shade. */
type Default = number | string;

const DEFAULTS: Readonly<Record<string, readonly [light: Default, dark: Default]>> = {
  primaryColor: ['swatch', 'grey 900'],
  primaryColorLight: ['swatch 100', 'grey 500'],
  primaryColorDark: ['swatch 700', 'black'],
  canvasColor: ['grey 50', 'grey 850'],
  cardColor: ['white', 'grey 800'],
  dialogBackgroundColor: ['white', 'grey 800'],
  dividerColor: ['black12', 'white12'],
  disabledColor: ['black38', 'white38'],
  hintColor: [0x99000000, 'white60'],
  focusColor: [0x1f000000, 0x1fffffff],
  hoverColor: [0x0a000000, 0x0affffff],
  highlightColor: [0x66bcbcbc, 0x40cccccc],
  splashColor: [0x66c8c8c8, 0x40cccccc],
  shadowColor: ['black', 'black'],
  unselectedWidgetColor: ['black54', 'white70'],
  secondaryHeaderColor: ['swatch 50', 'grey 700'],
  accentColor: ['swatch 500', 'tealAccent'],
  backgroundColor: ['swatch 200', 'grey 700'],
  bottomAppBarColor: ['white', 'grey 800'],
  errorColor: ['red 700', 'red 700'],
};

const REMOVED = /^(?:accent|background|bottomAppBar|error)Color$/;

/** The getters of extensions of ThemeData, with which an app may bring back a property that Flutter removed. */
const GETTER_INDEX: TextIndex = {
  id: 'flutter theme getters',
  accepts: (path) => path.endsWith('.dart'),
  keysIn: (text) =>
    /\bon ThemeData\b/.test(text) ? [...text.matchAll(/\bget (\w+)/g)].map(([, name]) => name) : [],
};

/** The roles that Material 3, or a seed, puts in place of those defaults. */
const ROLES: Readonly<Record<string, readonly [light: string, dark: string]>> = {
  primaryColor: ['primary', 'surface'],
  canvasColor: ['surface', 'surface'],
  scaffoldBackgroundColor: ['surface', 'surface'],
  cardColor: ['surface', 'surface'],
  dialogBackgroundColor: ['surface', 'surface'],
  dividerColor: ['outline', 'outline'],
  indicatorColor: ['onPrimary', 'onSurface'],
  backgroundColor: ['background', 'background'],
  bottomAppBarColor: ['surface', 'surface'],
  errorColor: ['error', 'error'],
};

/** Flutter 3.16, with Dart 3.2, made Material 3 the default. Dart 3 builds nothing older than 2.12. */
function isMaterial3ByDefault({ evaluation, file }: Context): boolean {
  const hasPubspec = dartPackageOf(evaluation.project, file.path) !== undefined;
  const { lowest = hasPubspec ? 300 : Infinity, limit = Infinity } = sdkRange(evaluation.project, file.path);
  if (lowest >= 302 || lowest < 212) return lowest >= 302;
  const isNew = lowest >= 300 || limit > 300;
  evaluation.assume(
    `Assumes Material ${isNew ? 3 : 2}: the theme does not set useMaterial3, and pubspec.yaml allows SDKs with either default.`,
  );
  return isNew;
}

/** The instance in `extensions` of the type that `extension<T>()` names. */
function themeExtension(extensions: Value | undefined, site: Site | undefined): Value | undefined {
  const type = site && typeArgumentAt(site.context.file.text, site.call.callee.end);
  const keys = extensions?.kind === 'object' && type ? extensions.keys?.() : undefined;
  return keys
    ?.map((key) => memberAt(extensions, key))
    .findLast((value) => value?.kind === 'object' && value.type === type);
}

function themeValue(properties: Options): ObjectValue {
  const member = (name: string): Value | undefined => {
    if (name === 'extension')
      return functionValue((_, site) => themeExtension(properties('extensions'), site));
    if (name === 'brightness') return memberAt(properties('colorScheme'), name);
    if (name !== 'copyWith') return properties(name);
    return functionValue((args) => {
      const changes = optionsOf(args);
      const changed: Options = (key) => orElse(changes(key), () => properties(key));
      const colorScheme = (): Value | undefined =>
        dataClass('ColorScheme', (role) =>
          orElse(role === 'brightness' ? changes(role) : NULL, () => memberAt(changed('colorScheme'), role)),
        );
      return themeValue(isNull(changes('brightness')) ? changed : withOptions({ colorScheme }, changed));
    });
  };
  return { kind: 'object', type: 'ThemeData', member };
}

export function themeData(options: Options, context: Context): ObjectValue {
  const darkness = (): boolean | undefined =>
    isDark(orElse(options('brightness'), () => memberAt(options('colorScheme'), 'brightness')));
  const isMaterial3 = (): boolean | undefined => {
    // `accentColor` was gone before Material 3 became the default.
    const given = orElse(options('useMaterial3'), () =>
      booleanValue(isNull(options('accentColor')) && isMaterial3ByDefault(context)),
    );
    return given?.kind === 'constant' ? given.value === true : undefined;
  };
  const byVersion = (material3: Lazy, material2: Lazy): Value | undefined => {
    const isNew = isMaterial3();
    return isNew === undefined ? undefined : isNew ? material3() : material2();
  };
  const bySeedOrVersion = (fromScheme: Lazy, material2: Lazy): Value | undefined =>
    isNull(options('colorSchemeSeed')) ? byVersion(fromScheme, material2) : fromScheme();

  const material2Color = (name: string, dark: boolean): Value | undefined => {
    if (name === 'scaffoldBackgroundColor') return property('canvasColor');
    const written = own(DEFAULTS, name)?.[dark ? 1 : 0];
    if (typeof written !== 'string') return written === undefined ? undefined : argb(written);
    const [hue, ...shade] = written.split(' ');
    const swatch =
      hue === 'swatch' ? orElse(options('primarySwatch'), () => materialColor('blue')) : materialColor(hue);
    return memberAt(swatch, ...shade);
  };
  const defaultScheme = (dark: boolean): Value | undefined => {
    const set = { brightness: () => brightness(dark) };
    if (!isNull(options('colorSchemeSeed')))
      return seededScheme(withOptions({ ...set, seedColor: () => options('colorSchemeSeed') }), context);
    return byVersion(
      () => baselineScheme(dark),
      () => swatchScheme(withOptions(set, options)),
    );
  };
  const defaultOf = (name: string, dark: boolean): Value | undefined => {
    const role = own(ROLES, name)?.[dark ? 1 : 0];
    if (role)
      return bySeedOrVersion(
        () => memberAt(property('colorScheme'), role),
        () => material2Color(name, dark),
      );
    if (name === 'colorScheme') return defaultScheme(dark);
    if (name === 'iconTheme')
      return dataClass(
        'IconThemeData',
        withOptions({ color: () => materialColor(dark ? 'white' : 'black87') }),
      );
    return material2Color(name, dark);
  };
  const property = (name: string): Value | undefined => {
    if (REMOVED.test(name) && context.evaluation.project.filesWith(GETTER_INDEX, name).length > 0)
      return undefined;
    if (name === 'useMaterial3')
      return byVersion(
        () => booleanValue(true),
        () => booleanValue(false),
      );
    if (name === 'textTheme') {
      const dark = darkness();
      const color = (): Value | undefined =>
        byVersion(
          () => memberAt(property('colorScheme'), 'onSurface'),
          () => NULL,
        );
      return mergedTextTheme(dark === undefined ? undefined : defaultTextTheme(dark, color), options(name));
    }
    return orElse(options(name), () => {
      // A component's theme starts out with nothing set.
      if (/^(?!(?:icon|button)Theme|primary)\w+Theme$/.test(name)) return dataClass(name, optionsOf([]));
      const dark = darkness();
      return dark === undefined ? undefined : defaultOf(name, dark);
    });
  };
  return themeValue(property);
}

/** ThemeData.from, which takes its colors from the scheme in Material 2 as well. */
function fromScheme(options: Options, context: Context): ObjectValue {
  const role = (name: string): Value | undefined => memberAt(options('colorScheme'), name);
  return themeData((name) => {
    if (name === 'dividerColor') {
      const text = asColor(role('onSurface'));
      return text && colorValue(withAlpha(text.color, 0.12));
    }
    const roles = own(ROLES, name);
    const dark = roles && isDark(role('brightness'));
    return roles ? (dark === undefined ? undefined : role(roles[dark ? 1 : 0])) : options(name);
  }, context);
}

export function themeDataClass(context: Context): ObjectValue {
  const preset = (dark: boolean): ObjectValue =>
    functionValue((args) =>
      themeData(withOptions({ brightness: () => brightness(dark) }, optionsOf(args)), context),
    );
  return {
    ...functionValue((args) => themeData(optionsOf(args), context)),
    ...tableValue({
      light: preset(false),
      fallback: preset(false),
      dark: preset(true),
      from: functionValue((args) => fromScheme(optionsOf(args), context)),
    }),
  };
}
