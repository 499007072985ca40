// Text styles and themes, from Flutter's material/text_theme.dart and typography.dart.
import type { Argument, ObjectValue, Value } from '../code/model';
import { NULL, functionValue, isNull, memberAt, numberValue, own } from '../code/values';
import { type Options, optionsOf, orElse, withOptions } from './options';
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

/** Material 3's, large to small. Material 2's differ, but the same styles are large text in both. */
const SIZES = {
  display: [57, 45, 36],
  headline: [32, 28, 24],
  title: [22, 16, 14],
  body: [16, 14, 12],
  label: [14, 12, 11],
};

function defaultSize(style: string): Value | undefined {
  const [group, step] = style.split(/(?=[A-Z])/);
  const size = own(SIZES, group)?.[['Large', 'Medium', 'Small'].indexOf(step)];
  return size === undefined ? undefined : numberValue(size);
}

/** What `over` leaves out is taken from `base`. */
const restyled = (base: Value | undefined, over: Options): ObjectValue =>
  textStyle((name) => orElse(over(name), () => memberAt(base, name)));

export function textStyle(properties: Options): ObjectValue {
  const member = (name: string): Value | undefined => {
    if (name === 'copyWith') return functionValue((args) => restyled(style, optionsOf(args)));
    if (name === 'merge')
      return functionValue((args) => restyled(style, (key) => memberAt(args.at(0)?.value(), key)));
    return properties(name);
  };
  const style: ObjectValue = { kind: 'object', type: 'TextStyle', member };
  return style;
}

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
        return isNull(style) || isNull(color)
          ? style
          : style && restyled(style, withOptions({ color: () => color }));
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
  textTheme((name) => restyled(memberAt(base, name), (key) => memberAt(over, name, key)));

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
  return textTheme((name) =>
    textStyle(
      withOptions({
        color: () => orElse(color(), () => materialColor(faded(name))),
        fontSize: () => defaultSize(name),
      }),
    ),
  );
}

/** A member of GoogleFonts, which changes a style's or a theme's font and keeps its colors. */
export function googleFont(name: string, lightTextTheme: () => Value | undefined): ObjectValue {
  return functionValue((args) => {
    if (name.endsWith('TextTheme'))
      return orElse(args.length > 0 ? args[args.length - 1].value() : NULL, lightTextTheme);
    const options = optionsOf(args);
    return restyled(options('textStyle'), options);
  });
}
