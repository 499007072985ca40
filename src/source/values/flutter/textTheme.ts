// The colors of text themes, from Flutter's material/text_theme.dart and typography.dart.
import type { Argument, ObjectValue, Value } from '../code/model';
import { NULL, functionValue, isNull, memberAt, own } from '../code/values';
import { type Options, dataClass, optionsOf, orElse } from './options';
import { materialColor } from './palettes';

const STYLE = /^(?:display|headline|title|body|label)(?:Large|Medium|Small)$/;
/** What `apply` gives the display color to, and Material 2 shows faintly. */
const DISPLAY = /^(?:display\w+|headline(?:Large|Medium)|bodySmall)$/;
const SOLID = /^(?:titleSmall|labelMedium|labelSmall)$/;

/** The names from before Flutter 3. */
const OLD_NAMES: Readonly<Record<string, string>> = {
  headline1: 'displayLarge',
  headline2: 'displayMedium',
  headline3: 'displaySmall',
  headline4: 'headlineMedium',
  headline5: 'headlineSmall',
  headline6: 'titleLarge',
  subtitle1: 'titleMedium',
  subtitle2: 'titleSmall',
  bodyText1: 'bodyLarge',
  bodyText2: 'bodyMedium',
  caption: 'bodySmall',
  button: 'labelLarge',
  overline: 'labelSmall',
};

const coloredStyle = (color: () => Value | undefined): ObjectValue =>
  dataClass('TextStyle', (name) => (name === 'color' ? color() : undefined));

function stylesIn(args: readonly Argument[]): Options {
  return optionsOf(
    args.map((argument) => ({ ...argument, label: own(OLD_NAMES, argument.label ?? '') ?? argument.label })),
  );
}

function textTheme(styles: Options): ObjectValue {
  const methods: Record<string, (args: readonly Argument[]) => Value | undefined> = {
    copyWith: (args) => textTheme((name) => orElse(stylesIn(args)(name), () => styles(name))),
    merge: (args) => mergedTextTheme(textTheme(styles), args.at(0)?.value()),
    apply: (args) =>
      textTheme((name) => {
        const style = styles(name);
        const color = optionsOf(args)(DISPLAY.test(name) ? 'displayColor' : 'bodyColor');
        return isNull(style) || isNull(color) ? style : style && coloredStyle(() => color);
      }),
  };
  const member = (name: string): Value | undefined => {
    const [method, style] = [own(methods, name), own(OLD_NAMES, name) ?? name];
    return method ? functionValue(method) : STYLE.test(style) ? styles(style) : undefined;
  };
  return { kind: 'object', type: 'TextTheme', member };
}

export const TEXT_THEME = functionValue((args) => textTheme(stylesIn(args)));

export const mergedTextTheme = (base: Value | undefined, over: Value | undefined): ObjectValue =>
  textTheme((name) =>
    coloredStyle(() => orElse(memberAt(over, name, 'color'), () => memberAt(base, name, 'color'))),
  );

/** Material 3 has one color for all text; Material 2, given no `color`, has several. */
export function defaultTextTheme(dark: boolean, color: () => Value | undefined = () => NULL): ObjectValue {
  const faded = (name: string): string =>
    DISPLAY.test(name)
      ? dark
        ? 'white70'
        : 'black54'
      : dark
        ? 'white'
        : SOLID.test(name)
          ? 'black'
          : 'black87';
  return textTheme((name) => coloredStyle(() => orElse(color(), () => materialColor(faded(name)))));
}

/** A member of GoogleFonts, which changes a style's or a theme's font and keeps its colors. */
export function googleFont(name: string, lightTextTheme: () => Value | undefined): ObjectValue {
  return functionValue((args) => {
    if (name.endsWith('TextTheme'))
      return orElse(args.length > 0 ? args[args.length - 1].value() : NULL, lightTextTheme);
    const options = optionsOf(args);
    return coloredStyle(() => orElse(options('color'), () => memberAt(options('textStyle'), 'color')));
  });
}
