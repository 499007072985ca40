// The colors that Android and its libraries bring, from their sources. A pair is light, then dark.
export type Shades = Readonly<Record<string, readonly [light: string, dark: string]>>;

const same = (color: string): [string, string] => [color, color];

/** Those of android.R.color that no device changes. */
export const FRAMEWORK_COLORS: Readonly<Record<string, string>> = {
  white: '#ffffff',
  black: '#000000',
  transparent: '#00000000',
  darker_gray: '#aaaaaa',
  background_dark: '#000000',
  background_light: '#ffffff',
  holo_blue_bright: '#00ddff',
  holo_blue_light: '#33b5e5',
  holo_blue_dark: '#0099cc',
  holo_green_light: '#99cc00',
  holo_green_dark: '#669900',
  holo_red_light: '#ff4444',
  holo_red_dark: '#cc0000',
  holo_orange_light: '#ffbb33',
  holo_orange_dark: '#ff8800',
  holo_purple: '#aa66cc',
};

/** Compose's ColorLightTokens and ColorDarkTokens, in the order of `lightColorScheme`'s parameters. */
export const MATERIAL_3: Shades = {
  primary: ['#6750a4', '#d0bcff'],
  onPrimary: ['#ffffff', '#381e72'],
  primaryContainer: ['#eaddff', '#4f378b'],
  onPrimaryContainer: ['#21005d', '#eaddff'],
  inversePrimary: ['#d0bcff', '#6750a4'],
  secondary: ['#625b71', '#ccc2dc'],
  onSecondary: ['#ffffff', '#332d41'],
  secondaryContainer: ['#e8def8', '#4a4458'],
  onSecondaryContainer: ['#1d192b', '#e8def8'],
  tertiary: ['#7d5260', '#efb8c8'],
  onTertiary: ['#ffffff', '#492532'],
  tertiaryContainer: ['#ffd8e4', '#633b48'],
  onTertiaryContainer: ['#31111d', '#ffd8e4'],
  background: ['#fef7ff', '#141218'],
  onBackground: ['#1d1b20', '#e6e0e9'],
  surface: ['#fef7ff', '#141218'],
  onSurface: ['#1d1b20', '#e6e0e9'],
  surfaceVariant: ['#e7e0ec', '#49454f'],
  onSurfaceVariant: ['#49454f', '#cac4d0'],
  surfaceTint: ['#6750a4', '#d0bcff'],
  inverseSurface: ['#322f35', '#e6e0e9'],
  inverseOnSurface: ['#f5eff7', '#322f35'],
  error: ['#b3261e', '#f2b8b5'],
  onError: ['#ffffff', '#601410'],
  errorContainer: ['#f9dedc', '#8c1d18'],
  onErrorContainer: ['#410e0b', '#f9dedc'],
  outline: ['#79747e', '#938f99'],
  outlineVariant: ['#cac4d0', '#49454f'],
  scrim: same('#000000'),
  surfaceBright: ['#fef7ff', '#3b383e'],
  surfaceContainer: ['#f3edf7', '#211f26'],
  surfaceContainerHigh: ['#ece6f0', '#2b2930'],
  surfaceContainerHighest: ['#e6e0e9', '#36343b'],
  surfaceContainerLow: ['#f7f2fa', '#1d1b20'],
  surfaceContainerLowest: ['#ffffff', '#0f0d13'],
  surfaceDim: ['#ded8e1', '#141218'],
};

/** Compose's `lightColors` and `darkColors`, in the order of their parameters. */
export const MATERIAL_2: Shades = {
  primary: ['#6200ee', '#bb86fc'],
  primaryVariant: same('#3700b3'),
  secondary: same('#03dac6'),
  secondaryVariant: ['#018786', '#03dac6'],
  background: ['#ffffff', '#121212'],
  surface: ['#ffffff', '#121212'],
  error: ['#b00020', '#cf6679'],
  onPrimary: ['#ffffff', '#000000'],
  onSecondary: same('#000000'),
  onBackground: ['#000000', '#ffffff'],
  onSurface: ['#000000', '#ffffff'],
  onError: ['#ffffff', '#000000'],
};

/** `onPrimary` is the attribute `colorOnPrimary`. */
const asAttributes = (roles: Shades): Shades =>
  Object.fromEntries(
    Object.entries(roles).map(([role, shades]) => {
      const name = role.replace(/^inverse(.*)/, '$1Inverse');
      return [
        `${role === 'background' ? 'android:' : ''}color${name[0].toUpperCase()}${name.slice(1)}`,
        shades,
      ];
    }),
  );

const APP_COMPAT: Shades = {
  'android:colorBackground': ['#fafafa', '#303030'],
  'android:windowBackground': same('?android:attr/colorBackground'),
  'android:textColorPrimary': ['#de000000', '#ffffff'],
  'android:textColorSecondary': ['#8a000000', '#b3ffffff'],
  'android:textColorTertiary': ['#8a000000', '#b3ffffff'],
  'android:colorPrimary': same('?attr/colorPrimary'),
  'android:colorAccent': same('?attr/colorAccent'),
  'android:colorControlNormal': same('?attr/colorControlNormal'),
  colorControlNormal: same('?android:attr/textColorSecondary'),
  colorControlActivated: same('?attr/colorAccent'),
};

const MATERIAL_COMPONENTS: Shades = {
  ...APP_COMPAT,
  ...asAttributes(MATERIAL_2),
  colorPrimary: ['#6200ee', '#ba86fc'],
  colorPrimaryDark: ['#3700b3', '#000000'],
  colorAccent: same('?attr/colorSecondary'),
  colorPrimarySurface: ['?attr/colorPrimary', '?attr/colorSurface'],
  colorOnPrimarySurface: ['?attr/colorOnPrimary', '?attr/colorOnSurface'],
};

const MATERIAL_3_VIEWS: Shades = {
  ...APP_COMPAT,
  ...asAttributes(MATERIAL_3),
  colorAccent: same('?attr/colorSecondary'),
  colorPrimaryVariant: same('?attr/colorPrimary'),
  colorSecondaryVariant: same('?attr/colorSecondary'),
  // These stay as they are when a theme changes `colorOnSurface`.
  'android:textColorPrimary': MATERIAL_3.onSurface,
  'android:textColorSecondary': MATERIAL_3.onSurfaceVariant,
  'android:textColorTertiary': MATERIAL_3.onSurfaceVariant,
  'android:textColorLink': same('?attr/colorPrimary'),
};

export const isMaterialAttribute = (name: string): boolean => Object.hasOwn(MATERIAL_3_VIEWS, name);

/** The attributes of a library's theme for a whole screen, by its name. */
export function libraryAttributes(theme: string): Shades | undefined {
  if (/Dialog|Bridge|Sheet/.test(theme)) return undefined;
  if (/^Theme\.Material3(?:Expressive)?\./.test(theme)) return MATERIAL_3_VIEWS;
  if (/^Theme\.MaterialComponents\b/.test(theme)) return MATERIAL_COMPONENTS;
  return /^Theme\.AppCompat\b/.test(theme) ? APP_COMPAT : undefined;
}

export const DYNAMIC_COLOR =
  'With dynamic color, Android 12 and later take this color from the wallpaper. This is its value without.';
