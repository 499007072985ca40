// Which definition a custom property's name refers to.
import { nameOf } from '../../project/paths';
import type { Project } from '../../project/project';
import { withStylesheets } from '../../project/stylesheets';
import { type TextIndex, patternIndex } from '../../project/textIndex';
import type { Block } from '../../syntax/model';
import { type Evaluation, isScheme } from '../evaluation';
import { libraryCompilers } from '../preprocessed/emitted';
import { type CustomProperty, customPropertiesIn } from './customProperties';
import { librariesOf, reaching } from './reach';

/** Where a reference is written. */
export interface Place {
  readonly path: string;
  readonly block?: Block;
}

/** The key of a file where Sass or Less builds names, as in `--#{$prefix}ink`. */
const BUILT_NAME = '--';
const DEFINED_NAME = /(?<![\w-])(--[\w-]{1,100}(?=["']?\s{0,4}[:{])|--(?=[\w-]{0,100}[#@]\{))/g;

/** Scripts seldom define one, and are many; they are searched only if no stylesheet does. */
const INDEXES: readonly TextIndex[] = [
  patternIndex('custom properties', /\.(?:p?css|s[ac]ss|less|vue|svelte|astro|html?)$/i, DEFINED_NAME),
  patternIndex('custom properties in scripts', /\.[cm]?[jt]sx?$/i, DEFINED_NAME),
];

/** For each theme, the definition in effect in each file; the likeliest file first. */
type ByTheme = ReadonlyMap<string | undefined, readonly CustomProperty[]>;

function inEffect(properties: readonly CustomProperty[]): CustomProperty {
  return properties.reduce((winner, next) => (next.rank >= winner.rank ? next : winner));
}

function grouped<Key>(
  properties: readonly CustomProperty[],
  keyOf: (property: CustomProperty) => Key,
): Map<Key, CustomProperty> {
  const winners = new Map<Key, CustomProperty>();
  for (const property of properties)
    winners.set(keyOf(property), inEffect([winners.get(keyOf(property)) ?? property, property]));
  return winners;
}

/** `theme-dark.css` that imports `theme-light.css` is loaded in its place, so its root's values are the dark theme's. */
function isDarkOverlay(project: Project, path: string): boolean {
  return (
    /\bdark\b/i.test(nameOf(path)) &&
    withStylesheets(project, path).some((other) => /\blight\b/i.test(nameOf(other)))
  );
}

function byTheme(project: Project, name: string, paths: readonly string[]): ByTheme {
  const themes = new Map<string | undefined, CustomProperty[]>();
  const themeOf = ({ theme, path }: CustomProperty): string | undefined =>
    theme ?? (isDarkOverlay(project, path) ? 'dark' : undefined);
  for (const path of paths) {
    // A file overrides what it imports.
    const isOverridden = (theme: string | undefined): boolean =>
      paths.some(
        (other) =>
          other !== path &&
          withStylesheets(project, other).includes(path) &&
          !withStylesheets(project, path).includes(other) &&
          customPropertiesIn(project, other)
            .get(name)
            ?.some((own) => themeOf(own) === theme),
      );
    for (const [theme, property] of grouped(customPropertiesIn(project, path).get(name) ?? [], themeOf))
      if (!isOverridden(theme)) themes.set(theme, [...(themes.get(theme) ?? []), property]);
  }
  return themes;
}

/** No name is looked for in more files than this. */
const MAX_FILES = 40;

function definedElsewhere(project: Project, name: string, from: string, isDefinedHere: boolean): ByTheme {
  const defines = (path: string): boolean => path !== from && customPropertiesIn(project, path).has(name);
  const definers = (index: TextIndex): string[] => {
    const written = project.filesWith(index, name);
    const built = reaching(project, from, project.filesWith(index, BUILT_NAME));
    const candidates = [...written, ...built.slice(0, MAX_FILES).filter(defines)];
    return reaching(
      project,
      from,
      candidates.filter((path) => path !== from),
    )
      .slice(0, MAX_FILES)
      .filter(defines);
  };
  const inStylesheets = definers(INDEXES[0]);
  if (inStylesheets.length > 0 || isDefinedHere) return byTheme(project, name, inStylesheets);
  // What another component sets on its own element says nothing of this one's.
  const inScripts = [...byTheme(project, name, definers(INDEXES[1]))].filter(
    ([theme]) => !theme || isScheme(theme),
  );
  return inScripts.length > 0
    ? new Map(inScripts)
    : byTheme(
        project,
        name,
        [...librariesOf(project, from), ...libraryCompilers(project, from)].filter(defines),
      );
}

interface Definitions {
  readonly here: ReadonlyMap<string | undefined, CustomProperty>;
  readonly inBlocks: ReadonlyMap<number | undefined, CustomProperty>;
  readonly elsewhere: ByTheme;
}

function definitionsOf(project: Project, name: string, from: string): Definitions {
  const find = (): Definitions => {
    const local = customPropertiesIn(project, from).get(name) ?? [];
    return {
      here: grouped(local, ({ theme }) => theme),
      inBlocks: grouped(local, ({ blockStart }) => blockStart),
      elsewhere: definedElsewhere(project, name, from, local.length > 0),
    };
  };
  return project.memo(`definitions of ${name} for ${from}`, find, () => 100);
}

const fileLabel = ({ path }: CustomProperty): string => path.split('/').slice(-2).join('/');

/** Where files disagree, each becomes a variant. */
function amongFiles(
  candidates: readonly CustomProperty[] = [],
  evaluation: Evaluation,
): CustomProperty | undefined {
  const same = (value: string): string => value.replace(/\s+/g, '').toLowerCase();
  if (candidates.every(({ value }) => same(value) === same(candidates[0].value))) return candidates.at(0);
  evaluation.guessed = true;
  evaluation.defaultName ??= fileLabel(candidates[0]);
  for (const candidate of candidates) evaluation.offer(fileLabel(candidate));
  return candidates.find((candidate) => fileLabel(candidate) === evaluation.variant) ?? candidates[0];
}

/** A variant, and the broader ones that hold with it: `.sea` and "dark" for `.sea.dark`. */
function themesWithin(variant: string | undefined): string[] {
  const rest = variant?.replace(/\.dark\b|(?:^| )dark(?: |$)/, '');
  return variant === undefined ? [] : rest && rest !== variant ? [variant, rest, 'dark'] : [variant];
}

/** One value for each theme, wherever it is written. `hasDefault` says that a library gives the name a value too. */
export function findCustomProperty(
  name: string,
  place: Place,
  evaluation: Evaluation,
  hasDefault = false,
): CustomProperty | undefined {
  const { here, inBlocks, elsewhere } = definitionsOf(evaluation.project, name, place.path);
  const inTheme = (theme: string | undefined): CustomProperty | undefined =>
    here.get(theme) ?? amongFiles(elsewhere.get(theme), evaluation);

  for (const scheme of ['light', 'dark'])
    if (here.has(scheme) || elsewhere.has(scheme)) evaluation.offer(scheme);
  for (const themes of [here, elsewhere]) {
    for (const theme of themes.keys()) if (theme !== undefined && !evaluation.offer(theme)) break;
  }

  let own: CustomProperty | undefined;
  for (let block = place.block; block && !own; block = block.parent) own = inBlocks.get(block.start);
  const found = themesWithin(evaluation.variant).map(inTheme).find(Boolean) ?? own ?? inTheme(undefined);
  if (found || hasDefault) return found;

  // Set under one selector only, which is presumably an ancestor's.
  const themes = here.size > 0 ? here : elsewhere;
  const [only] = themes.keys();
  if (themes.size !== 1 || only === 'dark') return undefined;
  if (only !== 'light') evaluation.assume(`Assumes the one place that sets ${name}.`);
  return inTheme(only);
}
