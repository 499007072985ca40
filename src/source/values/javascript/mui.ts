// MUI's theme, as createTheme and createPalette of version 5 and later complete it.
import { WHITE, toBytes } from '../../../color/color';
import { contrastRatio } from '../../../color/contrast';
import type { ObjectValue, Value } from '../code/model';
import {
  NULL,
  asNumber,
  asString,
  colorValue,
  dataValue,
  isNull,
  memberAt,
  merged,
  objectValue,
  own,
  stringValue,
} from '../code/values';
import type { Evaluation } from '../evaluation';
import { MATERIAL_PALETTE } from '../materialPalette';
import { muiToward, parsedColor } from './colorFunctions';

const { blue, purple, red, orange, lightBlue, green, grey } = MATERIAL_PALETTE;

export const MUI_COLORS = {
  ...MATERIAL_PALETTE,
  grey: { ...grey, A100: grey[100], A200: grey[200], A400: grey[400], A700: grey[700] },
  common: { black: '#000', white: '#fff' },
};

const intent = (
  hue: Readonly<Record<string, string>>,
  main: number,
  light: number,
  dark: number,
): object => ({
  main: hue[main],
  light: hue[light],
  dark: hue[dark],
});
const black = (alpha: number): string => `rgba(0, 0, 0, ${alpha})`;
const white = (alpha: number): string => `rgba(255, 255, 255, ${alpha})`;

const INTENTS: Readonly<Record<string, { light: object; dark: object }>> = {
  primary: { light: intent(blue, 700, 400, 800), dark: intent(blue, 200, 50, 400) },
  secondary: { light: intent(purple, 500, 300, 700), dark: intent(purple, 200, 50, 400) },
  error: { light: intent(red, 700, 400, 800), dark: intent(red, 500, 300, 700) },
  warning: {
    light: { main: '#ed6c02', light: orange[500], dark: orange[900] },
    dark: intent(orange, 400, 300, 700),
  },
  info: { light: intent(lightBlue, 700, 500, 900), dark: intent(lightBlue, 400, 300, 700) },
  success: { light: intent(green, 800, 500, 900), dark: intent(green, 400, 300, 700) },
};

const MODES = {
  light: {
    text: { primary: black(0.87), secondary: black(0.6), disabled: black(0.38) },
    divider: black(0.12),
    background: { paper: '#fff', default: '#fff' },
    action: {
      active: black(0.54),
      hover: black(0.04),
      selected: black(0.08),
      disabled: black(0.26),
      disabledBackground: black(0.12),
      focus: black(0.12),
      hoverOpacity: 0.04,
      selectedOpacity: 0.08,
      disabledOpacity: 0.38,
      focusOpacity: 0.12,
      activatedOpacity: 0.12,
    },
  },
  dark: {
    text: { primary: '#fff', secondary: white(0.7), disabled: white(0.5), icon: white(0.5) },
    divider: white(0.12),
    background: { paper: '#121212', default: '#121212' },
    action: {
      active: '#fff',
      hover: white(0.08),
      selected: white(0.16),
      disabled: white(0.3),
      disabledBackground: white(0.12),
      focus: white(0.12),
      hoverOpacity: 0.08,
      selectedOpacity: 0.16,
      disabledOpacity: 0.38,
      focusOpacity: 0.12,
      activatedOpacity: 0.24,
    },
  },
};

const orElse = (value: Value | undefined, fallback: () => Value | undefined): Value | undefined =>
  isNull(value) ? fallback() : value;

/** An intent with the `main`, `light`, `dark` and `contrastText` that it lacks. */
function augmented(given: Value | undefined, name: string, options: Value | undefined): Value {
  const shades =
    name === 'secondary'
      ? { main: 'A400', light: 'A200', dark: 'A700' }
      : { main: '500', light: '300', dark: '700' };
  const setting = (key: string, usual: number): number | undefined =>
    asNumber(orElse(memberAt(options, key), () => dataValue(usual)));
  const member = (key: string): Value | undefined =>
    orElse(
      orElse(memberAt(given, key), () => memberAt(given, own(shades, key) ?? key)),
      () => {
        if (key !== 'light' && key !== 'dark' && key !== 'contrastText') return NULL;
        const main = member('main');
        const [color, offset, threshold] = [
          parsedColor(main),
          setting('tonalOffset', 0.2),
          setting('contrastThreshold', 3),
        ];
        if (!main || !color || offset === undefined || threshold === undefined) return undefined;
        const derived =
          key === 'contrastText'
            ? stringValue(contrastRatio(WHITE, color) >= threshold ? '#fff' : black(0.87))
            : colorValue(
                key === 'light' ? muiToward(1)(color, offset, main) : muiToward(0)(color, offset * 1.5, main),
              );
        return { ...derived, definition: main.definition };
      },
    );
  return objectValue(member);
}

/** With CSS variables, `mainChannel` is `main` as "r g b". */
export function withChannels(group: Value | undefined): Value | undefined {
  if (group?.kind !== 'object' || group.call) return group;
  const member = (name: string): Value | undefined => {
    const value = memberAt(group, name);
    const source =
      name.endsWith('Channel') && !value?.definition
        ? memberAt(group, name.slice(0, -'Channel'.length))
        : undefined;
    const color = parsedColor(source);
    return color
      ? { ...stringValue(toBytes(color).slice(0, 3).join(' ')), definition: source?.definition }
      : withChannels(value);
  };
  return { ...group, member };
}

function paletteOf(
  options: Value | undefined,
  scheme: string | undefined,
  hasDefaults: boolean,
  evaluation: Evaluation,
): Value | undefined {
  const named = orElse(memberAt(options, 'mode'), () =>
    orElse(memberAt(options, 'type'), () => stringValue(scheme ?? 'light')),
  );
  const mode = (): 'light' | 'dark' =>
    (named ? asString(named) === 'dark' : evaluation.isDark()) ? 'dark' : 'light';
  return withChannels(
    objectValue((name) => {
      if (name === 'mode' || name === 'type') return stringValue(mode());
      const given = memberAt(options, name);
      const usual = own(INTENTS, name);
      if (usual)
        return augmented(
          orElse(given, () => (hasDefaults ? dataValue(usual[mode()]) : undefined)),
          name,
          options,
        );
      const isShared = name === 'common' || name === 'grey';
      const defaults = isShared
        ? dataValue(MUI_COLORS)
        : !Object.hasOwn(MODES.light, name)
          ? NULL
          : hasDefaults
            ? dataValue(MODES[mode()])
            : undefined;
      return memberAt(merged([defaults, options], true), name);
    }),
  );
}

/** Without `hasDefaults`, for version 4, whose defaults differ, only what the project sets is known. */
export function muiTheme(
  layers: readonly (Value | undefined)[],
  hasDefaults: boolean,
  evaluation: Evaluation,
): ObjectValue {
  const [options, ...overrides] = layers.length > 0 ? layers : [NULL];
  const palette = (): Value | undefined => {
    const has = (scheme: string): boolean => {
      const value = memberAt(options, 'colorSchemes', scheme);
      return value !== undefined && !isNull(value) && !(value.kind === 'constant' && !value.value);
    };
    const scheme = has('dark') && evaluation.isDark() ? 'dark' : 'light';
    const inScheme = has(scheme) ? memberAt(options, 'colorSchemes', scheme, 'palette') : NULL;
    const given = scheme === 'dark' ? inScheme : orElse(inScheme, () => memberAt(options, 'palette'));
    const palettes = [
      paletteOf(given, scheme, hasDefaults, evaluation),
      ...overrides.map((layer) => memberAt(layer, 'palette')),
    ];
    return palettes.length === 1 ? palettes[0] : merged(palettes, true);
  };
  const theme: ObjectValue = {
    kind: 'object',
    type: 'MuiTheme',
    member: (name) =>
      name === 'vars'
        ? theme
        : name === 'palette'
          ? palette()
          : memberAt(merged([options, ...overrides], true), name),
  };
  return theme;
}
