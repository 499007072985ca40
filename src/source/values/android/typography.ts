// Compose's text styles, as far as they bear on contrast.
import type { Argument, ObjectValue, Value } from '../code/model';
import { NULL, argumentOf, functionValue, numberValue, objectValue, own } from '../code/values';

/** In sp: Material 3's type scale, then Material 2's. None of them is bold. */
const SIZES: Readonly<Record<string, number>> = {
  ...{
    displayLarge: 57,
    displayMedium: 45,
    displaySmall: 36,
    headlineLarge: 32,
    headlineMedium: 28,
    headlineSmall: 24,
  },
  ...{ titleLarge: 22, titleMedium: 16, titleSmall: 14, bodyLarge: 16, bodyMedium: 14, bodySmall: 12 },
  ...{ labelLarge: 14, labelMedium: 12, labelSmall: 11 },
  ...{ h1: 96, h2: 60, h3: 48, h4: 34, h5: 24, h6: 20, subtitle1: 16, subtitle2: 14, body1: 16, body2: 14 },
  ...{ button: 14, caption: 12, overline: 10 },
};
const WEIGHTS = ['Thin', 'ExtraLight', 'Light', 'Normal', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];
const PROPERTIES = ['color', 'fontSize', 'fontWeight', 'shadow', 'brush', 'background'];

/** A property that it does not set is NULL. The first three may be given by position. */
function textStyle(args: readonly Argument[]): ObjectValue {
  const member = (name: string): Value | undefined => {
    const position = PROPERTIES.indexOf(name);
    const given = argumentOf(args, name, position < 3 ? position : -1);
    return given ? given.value() : position < 0 ? undefined : NULL;
  };
  return { kind: 'object', type: 'TextStyle', member };
}

export function typography(args: readonly Argument[]): ObjectValue {
  const member = (name: string): Value | undefined => {
    const size = own(SIZES, name);
    const given = argumentOf(args, name);
    if (given || !size || args.some(({ label }) => !label)) return given?.value();
    return textStyle([{ label: 'fontSize', value: () => numberValue(size, true) }]);
  };
  return { kind: 'object', type: 'Typography', member };
}

export const TEXT_CLASSES: Readonly<Record<string, Value>> = {
  TextStyle: functionValue(textStyle),
  SpanStyle: functionValue(textStyle),
  Typography: functionValue(typography),
  FontWeight: {
    ...objectValue((name) =>
      numberValue(WEIGHTS.includes(name) ? (WEIGHTS.indexOf(name) + 1) * 100 : Number(name.slice(1))),
    ),
    call: (args) => args.at(0)?.value(),
  },
};
