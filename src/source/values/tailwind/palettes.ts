// Tailwind's default colors, from the packages that the build bundled.
import version4 from 'tailwindcss/colors';
import version3 from 'tailwindcss3/lib/public/colors';

export type Palette = Readonly<Record<string, string | Readonly<Record<string, string>>>>;

/** Old names are getters that print a warning. */
const withoutGetters = (colors: object): Palette =>
  Object.fromEntries(
    Object.entries(Object.getOwnPropertyDescriptors(colors)).flatMap(([name, { value }]) =>
      value ? [[name, value as Palette[string]]] : [],
    ),
  );

// Bundlers and loaders differ on what the default export of a compiled module is.
const colors3 = 'default' in version3 ? (version3.default as object) : version3;

export const PALETTES: Readonly<Record<3 | 4, Palette>> = {
  3: withoutGetters(colors3),
  4: withoutGetters(version4),
};

/** The CSS for "red-500" or "white". */
export function defaultColor(version: 3 | 4, name: string): string | undefined {
  const [, family, shade] = /^([a-z]+)(?:-(\d+))?$/.exec(name) ?? [];
  const entry = Object.hasOwn(PALETTES[version], family) ? PALETTES[version][family] : undefined;
  return typeof entry === 'object' ? entry[shade] : shade ? undefined : entry;
}
