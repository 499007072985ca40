// An app may have many themes, each light and dark. The table shows one at a time.
import type { ColorRow, ThemedValue } from '../../src/source/names/report';

export const DEFAULT_THEME = 'default';
/** A selector that sets fewer names styles a component, and is no theme. */
const LEAST_NAMES = 6;

export interface ThemedRow {
  readonly row: ColorRow;
  readonly usual?: ThemedValue;
  readonly dark?: ThemedValue;
  /** Those under a selector that is no theme. */
  readonly others: readonly ThemedValue[];
  /** Where a click on the name goes. */
  readonly main: ThemedValue;
}

const isDark = ({ theme = '' }: ThemedValue): boolean => theme.split(' ').includes('dark');

const familyOf = ({ theme = '' }: ThemedValue): string =>
  theme
    .split(' ')
    .filter((word) => word !== 'dark')
    .join(' ') || DEFAULT_THEME;

/** The one that sets most names comes first, unless the default sets half as many. */
export function themesOf(rows: readonly ColorRow[]): string[] {
  const counts = new Map([[DEFAULT_THEME, 0]]);
  for (const { values } of rows)
    for (const family of new Set(values.map(familyOf)))
      counts.set(family, (counts.get(family) ?? 0) + (family === DEFAULT_THEME ? 2 : 1));
  return [...counts]
    .filter(([family, count]) => family === DEFAULT_THEME || count >= LEAST_NAMES)
    .sort(([, a], [, b]) => b - a)
    .map(([family]) => family);
}

/** What a theme does not set, it has from the default. A name that only other themes set is left out. */
export function inTheme(rows: readonly ColorRow[], theme: string, themes: readonly string[]): ThemedRow[] {
  return rows.flatMap((row) => {
    const [usual, dark] = [false, true].map((wantsDark) =>
      [theme, DEFAULT_THEME]
        .map((family) => row.values.findLast((own) => familyOf(own) === family && isDark(own) === wantsDark))
        .find(Boolean),
    );
    const others = row.values.filter((own) => !themes.includes(familyOf(own)));
    const main = usual ?? dark ?? others.at(0);
    return main ? { row, usual, dark, others, main } : [];
  });
}
