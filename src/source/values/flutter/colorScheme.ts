// ColorScheme's constructors, from Flutter's material/color_scheme.dart.
import type { Context, ObjectValue, Value } from '../code/model';
import { asColor, functionValue, memberAt, own, tableValue } from '../code/values';
import { BASELINE } from './baseline';
import { argb, luminanceOf } from './color';
import { type Options, brightness, dataClass, isDark, optionsOf, orElse } from './options';
import { materialColor } from './palettes';
import { seededRole } from './seeds';

const [BLACK, WHITE] = [0xff000000, 0xffffffff];

/** The role that stands in for one that is left out. */
const STAND_INS: readonly [RegExp, string][] = [
  [/^(primary|secondary|tertiary|error|on[A-Z][a-z]+)(?:Container|Fixed\w*)$/, '$1'],
  [/^tertiary$/, 'secondary'],
  [/^onTertiary$/, 'onSecondary'],
  [/^surfaceTint$/, 'primary'],
  [/^(?:surface\w+|onInverseSurface|background)$/, 'surface'],
  [/^(?:onSurfaceVariant|inverseSurface|onBackground)$/, 'onSurface'],
  [/^outline\w*$/, 'onBackground'],
  [/^inversePrimary$/, 'onPrimary'],
];

/** What ColorScheme.light and ColorScheme.dark start from. */
const MATERIAL_2: Readonly<Record<string, readonly [light: number, dark: number]>> = {
  primary: [0xff6200ee, 0xffbb86fc],
  onPrimary: [WHITE, BLACK],
  secondary: [0xff03dac6, 0xff03dac6],
  onSecondary: [BLACK, BLACK],
  error: [0xffb00020, 0xffcf6679],
  onError: [WHITE, BLACK],
  surface: [WHITE, 0xff121212],
  onSurface: [BLACK, WHITE],
  background: [WHITE, 0xff121212],
  onBackground: [BLACK, WHITE],
};

/** `defaults` has a role's value, or is undefined where a stand-in serves. */
function scheme(
  options: Options,
  dark: () => boolean | undefined,
  defaults: (role: string) => (() => Value | undefined) | undefined,
): ObjectValue {
  const role = (name: string): Value | undefined =>
    orElse(options(name), () => {
      const fallback = defaults(name);
      if (fallback) return fallback();
      if (name === 'shadow' || name === 'scrim') return argb(BLACK);
      const standIn = STAND_INS.find(([pattern]) => pattern.test(name));
      return standIn && role(name.replace(...standIn));
    });
  return dataClass('ColorScheme', (name) => {
    if (name === 'brightness') return orElse(options(name), () => brightness(dark()));
    return own(BASELINE, name) && role(name);
  });
}

function fromTable(table: typeof BASELINE, dark: boolean, options: Options): ObjectValue {
  return scheme(
    options,
    () => dark,
    (role) => {
      const pair = own(table, role);
      return pair && (() => argb(pair[dark ? 1 : 0]));
    },
  );
}

export const baselineScheme = (dark: boolean): ObjectValue => fromTable(BASELINE, dark, optionsOf([]));

export const seededScheme = (options: Options, context: Context): ObjectValue =>
  scheme(
    options,
    () => false,
    (role) => () => seededRole(options, role, context),
  );

/** Black or white, as ThemeData.estimateBrightnessForColor decides. */
function textOn(value: Value | undefined): Value | undefined {
  const color = asColor(value)?.color;
  return color && argb((luminanceOf(color) + 0.05) ** 2 > 0.15 ? BLACK : WHITE);
}

export function swatchScheme(options: Options): ObjectValue {
  const dark = (): boolean | undefined => isDark(options('brightness'));
  const by = (light: Value | undefined, night: Value | undefined): Value | undefined =>
    dark() === undefined ? undefined : dark() ? night : light;
  const primary = (): Value | undefined => orElse(options('primarySwatch'), () => materialColor('blue'));
  const secondary = (): Value | undefined =>
    orElse(options('accentColor'), () => by(primary(), materialColor('tealAccent')));
  const grey = (shade: string): Value | undefined => memberAt(materialColor('grey'), shade);
  const roles: Record<string, () => Value | undefined> = {
    primary,
    secondary,
    surface: () => orElse(options('cardColor'), () => by(argb(WHITE), grey('800'))),
    error: () => orElse(options('errorColor'), () => memberAt(materialColor('red'), '700')),
    background: () => orElse(options('backgroundColor'), () => by(memberAt(primary(), '200'), grey('700'))),
    onPrimary: () => textOn(primary()),
    onSecondary: () => textOn(secondary()),
    onSurface: () => by(argb(BLACK), argb(WHITE)),
    onError: () => by(argb(WHITE), argb(BLACK)),
    onBackground: () => textOn(primary()),
  };
  return scheme(optionsOf([]), dark, (role) => own(roles, role));
}

/** `themeOf` is `Theme.of`. */
export function colorSchemeClass(context: Context, themeOf: ObjectValue): ObjectValue {
  return {
    ...functionValue((args) =>
      scheme(
        optionsOf(args),
        () => undefined,
        () => undefined,
      ),
    ),
    ...tableValue({
      light: functionValue((args) => fromTable(MATERIAL_2, false, optionsOf(args))),
      dark: functionValue((args) => fromTable(MATERIAL_2, true, optionsOf(args))),
      fromSeed: functionValue((args) => seededScheme(optionsOf(args), context)),
      fromSwatch: functionValue((args) => swatchScheme(optionsOf(args))),
      of: functionValue((args, site) => memberAt(themeOf.call?.(args, site), 'colorScheme')),
    }),
  };
}
