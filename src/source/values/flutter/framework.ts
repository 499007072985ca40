// The names that Flutter's libraries export.
import type { Context, Value } from '../code/model';
import { functionValue, memberAt, objectValue, own, stringValue, tableValue } from '../code/values';
import { cupertinoTheme, themeAt } from './apps';
import { COLOR, SWATCH, cylinderClass } from './color';
import { colorSchemeClass } from './colorScheme';
import { INT } from './core';
import { dataClass, optionsOf } from './options';
import { cupertinoColor, dynamicColor, materialColor } from './palettes';
import { TEXT_THEME, googleFont, textStyle } from './textTheme';
import { themeData, themeDataClass } from './themeData';

const THEME_OF = functionValue((_, site) => site && themeAt(site.call, site.context));

const inAllStates = functionValue((args) =>
  dataClass('WidgetStatePropertyAll', (name) => (name === 'value' ? args.at(0)?.value() : undefined)),
);
const IN_ALL_STATES = { ...inAllStates, ...tableValue({ all: inAllStates }) };

/** Of a theme from flex_color_scheme, only a color scheme that is handed to it is read. */
function flexThemeData({ evaluation }: Context): Value {
  const create = functionValue((args) => {
    const scheme = optionsOf(args)('colorScheme');
    if (scheme?.kind !== 'object') return undefined;
    evaluation.assume('Assumes that FlexThemeData keeps the colors of the scheme that it is given.');
    return dataClass('ThemeData', (name) =>
      name === 'colorScheme' ? scheme : name === 'brightness' ? memberAt(scheme, name) : undefined,
    );
  });
  return tableValue({ light: create, dark: create });
}

const NAMES: Readonly<Record<string, (context: Context) => Value | undefined>> = {
  int: () => INT,
  Color: () => COLOR,
  HSLColor: () => cylinderClass('lightness'),
  HSVColor: () => cylinderClass('value'),
  Colors: () => objectValue(materialColor),
  MaterialColor: () => SWATCH,
  MaterialAccentColor: () => SWATCH,
  ColorSwatch: () => SWATCH,
  CupertinoColors: ({ evaluation }) => objectValue((name) => cupertinoColor(name, evaluation)),
  CupertinoDynamicColor({ evaluation }) {
    const create = functionValue((args) =>
      dynamicColor(optionsOf(args)('color'), optionsOf(args)('darkColor'), evaluation),
    );
    const resolve = functionValue((args) => args.at(0)?.value());
    return {
      ...create,
      ...tableValue({
        withBrightness: create,
        withBrightnessAndContrast: create,
        resolve,
        maybeResolve: resolve,
      }),
    };
  },
  CupertinoTheme: (context) => tableValue({ of: functionValue(() => cupertinoTheme(context)) }),
  Theme: () =>
    tableValue({
      of: THEME_OF,
      brightnessOf: functionValue((args, site) => memberAt(THEME_OF.call?.(args, site), 'brightness')),
    }),
  ThemeData: themeDataClass,
  ColorScheme: (context) => colorSchemeClass(context, THEME_OF),
  TextStyle: () => functionValue((args) => textStyle(optionsOf(args))),
  TextTheme: () => ({
    ...TEXT_THEME,
    ...tableValue({ of: functionValue((args, site) => memberAt(THEME_OF.call?.(args, site), 'textTheme')) }),
  }),
  GoogleFonts: (context) =>
    objectValue((name) => googleFont(name, () => memberAt(themeData(optionsOf([]), context), 'textTheme'))),
  FlexThemeData: flexThemeData,
  // GetX.
  Get: (context) => objectValue((name) => contextMember(name, context)),
};

const ENUM = /^(?:Brightness|ThemeMode|DynamicSchemeVariant|ColorSpace|FontWeight)$/;
/** Classes that keep their named arguments as they are. */
const DATA_CLASS =
  /^(?:ButtonStyle|(?:Box|Shape)Decoration|(?!(?:Button|Flex)ThemeData)\w+ThemeData|(?:AppBar|BottomAppBar|Card|Dialog|TabBar|InputDecoration)Theme)$/;

/** What GetX adds to a BuildContext and to `Get`. */
export function contextMember(name: string, context: Context): Value | undefined {
  if (name === 'theme') return themeAt(undefined, context);
  return name === 'textTheme' ? memberAt(themeAt(undefined, context), name) : undefined;
}

export function frameworkValue(name: string, context: Context): Value | undefined {
  if (ENUM.test(name)) return objectValue((member) => stringValue(`${name}.${member}`));
  if (DATA_CLASS.test(name)) return functionValue((args) => dataClass(name, optionsOf(args)));
  if (/^(?:Elevated|Filled|Outlined|Text|Icon)Button$/.test(name))
    return tableValue({ styleFrom: functionValue((args) => dataClass('ButtonStyle', optionsOf(args))) });
  if (/^(?:Widget|Material)StateProperty(?:All)?$/.test(name)) return IN_ALL_STATES;
  return own(NAMES, name)?.(context);
}
