// Theme attributes: what `?attr/colorPrimary` is in the app's themes.
import { moduleOf, relatedInBuild, sourceSetOf } from '../../project/gradle';
import { isTestFile } from '../../project/packages';
import type { TextIndex } from '../../project/textIndex';
import { type Style, resourcesIn } from '../../syntax/markup/androidResources';
import type { SourceFile } from '../../syntax/sourceFile';
import { own } from '../code/values';
import { type Definition, Evaluation, definitionAt, isDarkLabel } from '../evaluation';
import { DYNAMIC_COLOR, libraryAttributes } from './baseline';
import { findResource } from './resourceFiles';

/** Where a reference is written. */
export interface Use {
  readonly file: SourceFile;
  readonly offset: number;
}

interface Attribute {
  readonly text: string;
  /** Absent for a library's default. */
  readonly definition?: Definition;
}

export interface Lineage {
  /** The project's own, from the theme itself up. */
  readonly styles: readonly { readonly file: SourceFile; readonly found: Style }[];
  /** The library's theme that they rest on; empty if none. */
  readonly base: string;
}

const SCREEN_THEME = /^(?:android:)?Theme\.(?!.*(?:Splash|Dialog|Sheet|Translucent|NoDisplay))/;
const STARTING = /launch|splash|start(?:ing|up)|opening/i;
/** The accents, and an app's own attributes, which no overlay of a library changes but one for dynamic color. */
const KEPT_BY_OVERLAYS = /^(?:color(?:Primary|Secondary|Accent)$|(?!android:|color[A-Z]|action|textColor))/;
const MAX_PARENTS = 20;
const [MANIFEST, CODE] = ['manifest', 'code'];

const themeUsers: TextIndex = {
  id: 'Android theme users',
  accepts: (path) => /\/AndroidManifest\.xml$|\.(?:kt|java)$/.test(path),
  keysIn: (text, path) => (path.endsWith('.xml') ? [MANIFEST] : text.includes('R.style.') ? [CODE] : []),
};

const styleName = (reference: string): string => reference.replace(/^@?(android:)?(?:style\/)?/, '$1');

export function lineageOf(theme: string, from: string, evaluation: Evaluation): Lineage {
  const styles: Lineage['styles'][number][] = [];
  let name = styleName(theme);
  const pick = (file: SourceFile): Style | undefined =>
    resourcesIn(file).styles.find((style) => style.name === name);
  while (styles.length < MAX_PARENTS) {
    const style = findResource(`style/${name}`, from, evaluation, pick);
    if (!style) break;
    styles.push(style);
    name = styleName(style.found.parent);
  }
  return { styles, base: name };
}

function ownAttribute({ styles }: Lineage, name: string): Attribute | undefined {
  for (const { file, found } of styles) {
    const item = found.items.get(name);
    if (item) return { text: item.text, definition: definitionAt(file, name, item.offset) };
  }
  return undefined;
}

/** The application's theme first; then those that activities and code put in its place. */
function appThemes(from: string, { project }: Evaluation): readonly string[] {
  const users = (key: string): string[] =>
    relatedInBuild(
      project,
      from,
      project.filesWith(themeUsers, key).filter((path) => !isTestFile(project, path)),
      true,
    );
  const lineage = (theme: string): Lineage =>
    lineageOf(theme, from, new Evaluation(project, undefined, new Set()));
  const declared = users(MANIFEST).flatMap((path) => {
    const file = project.source(path);
    return file ? resourcesIn(file).themed : [];
  });
  const inCode = users(CODE).flatMap((path) =>
    Array.from(project.text(path)?.matchAll(/(?<!android\.)\bR\.style\.(\w+)/g) ?? [], ([, name]) => name),
  );
  const themesOf = (isApplication: boolean): string[] =>
    declared.filter(({ tag }) => (tag === 'application') === isApplication).map(({ theme }) => theme);
  const isLight = (name: string): number => Number(/light/i.test(name));
  const names = [
    ...themesOf(true),
    // In code a dot is written as an underscore.
    ...[...new Set(inCode)]
      .sort((a, b) => isLight(b) - isLight(a) || a.length - b.length)
      .map((name) => (lineage(name).styles.length > 0 ? name : name.replaceAll('_', '.'))),
    ...themesOf(false),
  ].map((theme) => styleName(ownAttribute(lineage(theme), 'postSplashScreenTheme')?.text ?? theme));
  const themes = [...new Set(names)].filter((name) => SCREEN_THEME.test(lineage(name).base));
  // One for starting up is replaced before any layout is shown.
  const lasting = themes.filter(
    (name) => !STARTING.test(`${name} ${ownAttribute(lineage(name), 'android:windowBackground')?.text}`),
  );
  return lasting.length > 0 ? lasting : themes;
}

/** An item of a theme applies in that theme, and in those that extend it. */
function themesAt({ file, offset }: Use, evaluation: Evaluation): readonly string[] {
  const { project } = evaluation;
  const { path } = file;
  const themes = project.memo(`Android themes ${moduleOf(project, path).folder} ${sourceSetOf(path)}`, () =>
    appThemes(path, evaluation),
  );
  const style =
    path.endsWith('.xml') &&
    resourcesIn(file).styles.find(({ start, end }) => start <= offset && offset < end);
  if (!style) return themes;
  const lineage = (theme: string): Lineage =>
    lineageOf(theme, path, new Evaluation(project, evaluation.variant, new Set()));
  const heirs = themes.filter((theme) =>
    lineage(theme).styles.some(({ found }) => found.name === style.name),
  );
  if (heirs.length > 0) return heirs;
  return /^(?:android:)?Theme\./.test(lineage(style.name).base) ? [style.name] : themes;
}

/** The themes that views around the use, or the style that it is in, lay over the app's; the innermost first. */
function overlaysAt({ file, offset }: Use, evaluation: Evaluation): Lineage[] {
  if (!file.path.endsWith('.xml')) return [];
  const { themed, styles } = resourcesIn(file);
  const isAround = ({ start, end }: { start: number; end: number }): boolean =>
    start <= offset && offset < end;
  const lineage = (theme: string): Lineage => lineageOf(theme, file.path, evaluation);
  return [
    ...themed.filter(isAround).map(({ theme }) => lineage(theme)),
    ...styles
      .filter((style) => isAround(style) && style.parent.includes('Overlay'))
      .map(({ name }) => lineage(name)),
  ].reverse();
}

function attributeIn(lineage: Lineage, name: string, evaluation: Evaluation): Attribute | undefined {
  const { base } = lineage;
  const found = ownAttribute(lineage, name);
  const shades = found ? undefined : own(libraryAttributes(base) ?? {}, name);
  if (!shades) return found;
  const isDark = base.includes('DayNight') ? evaluation.isDark() : !base.includes('.Light');
  const text = shades[Number(isDark)];
  if (text.startsWith('#'))
    evaluation.remarks.add(
      base.includes('DynamicColors') ? DYNAMIC_COLOR : `The theme leaves ${name} to ${base}.`,
    );
  return { text };
}

/** A black theme goes with the night resources, which a variant gets by its label. */
const labelOf = (theme: string): string =>
  /black|oled/i.test(theme) && !isDarkLabel(theme) ? `${theme} (dark)` : theme;

function chosenTheme(themes: readonly string[], evaluation: Evaluation): string | undefined {
  const { variant } = evaluation;
  const [usual, ...others] = themes;
  for (const other of others) evaluation.offer(labelOf(other));
  if (others.length > 0 && variant === undefined) evaluation.defaultName ??= usual;
  // An app with a light theme and a dark one does not use the light one at night.
  const atNight = isDarkLabel(variant) && /light/i.test(usual) ? others.find(isDarkLabel) : undefined;
  return themes.find((theme) => labelOf(theme) === variant) ?? atNight ?? themes.at(0);
}

/** The library's theme that the app's rests on; empty if none is known. */
export function themeBaseAt(use: Use, evaluation: Evaluation): string {
  const theme = chosenTheme(themesAt(use, evaluation), evaluation);
  return theme ? lineageOf(theme, use.file.path, evaluation).base : '';
}

/** `name` has `android:` before it if it is the framework's. */
export function themeAttribute(name: string, use: Use, evaluation: Evaluation): Attribute | undefined {
  for (const overlay of overlaysAt(use, evaluation)) {
    const found = attributeIn(overlay, name, evaluation);
    // A whole theme hides the app's, and a library's overlay may change what it likes.
    const mayChange =
      /^\?|Dark|Light|DayNight|Primary|ActionBar/.test(overlay.base) && !KEPT_BY_OVERLAYS.test(name);
    if (found || mayChange || /^(?:android:)?Theme\.|Dynamic/.test(overlay.base)) return found;
  }
  const theme = chosenTheme(themesAt(use, evaluation), evaluation);
  if (theme === undefined) return undefined;
  return attributeIn(lineageOf(theme, use.file.path, evaluation), name, evaluation);
}
