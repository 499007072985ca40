// The color sets of asset catalogs, as Apple's Asset Catalog Format Reference has them.
import { parseCssColor } from '../../../color/css';
import { type JsonObject, asObject, asStrings, readJson } from '../../project/json';
import { folderOf, foldersAround, nameOf } from '../../project/paths';
import type { Project } from '../../project/project';
import type { TextIndex } from '../../project/textIndex';
import type { ColorValue, Context, Value } from '../code/model';
import { objectValue, own } from '../code/values';
import type { Evaluation } from '../evaluation';
import { agreed } from './members';
import { systemColor } from './systemColors';
import { inHostApps, visibleFrom } from './targets';

const SUFFIX = '.colorset';

/** Gray with a gamma of 2.2 has sRGB's curve on Apple's systems. */
const SPACES: Readonly<Record<string, string>> = {
  srgb: 'srgb',
  'extended-srgb': 'srgb',
  'extended-linear-srgb': 'srgb-linear',
  'display-p3': 'display-p3',
  'gray-gamma-22': 'srgb',
  'extended-gray': 'srgb',
};

/** What a name and the symbol made from it have in common: Xcode makes `seaBlue` of "Sea Blue Color". */
const symbolKey = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
    .replace(/(?<=.)color$/, '');

const foldersInCatalog = (path: string): string[] =>
  foldersAround(path).filter((folder) => folder.includes('.xcassets/'));

const assetName = (folder: string): string => nameOf(folder).replace(SUFFIX, '');

const colorSets: TextIndex = {
  id: 'color sets',
  accepts: (path) => path.endsWith(`${SUFFIX}/Contents.json`),
  keysIn: (_, path) => foldersInCatalog(path).map((folder) => symbolKey(assetName(folder))),
};

/** The namespaces around a color set, and then its own name. */
function namesOf(project: Project, path: string): string[] {
  const isNamespace = (folder: string): boolean =>
    asObject(readJson(project, `${folder}/Contents.json`).properties)['provides-namespace'] === true;
  return foldersInCatalog(path)
    .filter((folder) => folder === folderOf(path) || isNamespace(folder))
    .map(assetName)
    .reverse();
}

/** Written as "0x33", "51" or "0.200"; alpha is always a fraction. */
function channelOf(written: unknown): number {
  return typeof written === 'string' && !written.includes('.') ? Number(written) / 255 : Number(written);
}

function colorOf(color: JsonObject, evaluation: Evaluation): ColorValue | undefined {
  const reference = asStrings(color.reference).at(0);
  if (reference) {
    const type = color.platform === 'osx' ? 'NSColor' : 'UIColor';
    return (
      systemColor(type, reference, evaluation) ??
      systemColor(type, reference.replace(/Color$/, ''), evaluation)
    );
  }
  const { white, red = white, green = white, blue = white, alpha = 1 } = asObject(color.components);
  const space = own(SPACES, asStrings(color['color-space']).at(0) ?? 'srgb');
  const value = parseCssColor(
    `color(${space} ${[red, green, blue].map(channelOf).join(' ')} / ${Number(alpha)})`,
  );
  return value && { kind: 'color', ...value };
}

const listOf = (value: unknown): JsonObject[] => (Array.isArray(value) ? value.map(asObject) : []);

/** The entries that have a color, for any device if there are such. */
function entriesIn(project: Project, path: string): JsonObject[] {
  const all = listOf(readJson(project, path).colors).filter(({ color }) => color);
  const idiom = all.some((entry) => entry.idiom === 'universal') ? 'universal' : all.at(0)?.idiom;
  return all.filter((entry) => entry.idiom === idiom);
}

export function colorSetValue(path: string, evaluation: Evaluation): Value | undefined {
  // An entry for the light appearance takes the place of that for any.
  const byLabel = new Map<string, JsonObject>();
  for (const { appearances, color } of entriesIn(evaluation.project, path)) {
    const traits = listOf(appearances).map(({ value }) => value);
    const label =
      (traits.includes('dark') ? 'dark' : 'light') + (traits.includes('high') ? ', high contrast' : '');
    if (traits.includes('light') && !byLabel.has('dark') && byLabel.has('light'))
      byLabel.set('dark', asObject(byLabel.get('light')));
    if (traits.length > 0 || !byLabel.has(label)) byLabel.set(label, asObject(color));
  }
  const options = [...byLabel].map(([label, value]) => ({ label, value }));
  const chosen = evaluation.choose(options.sort((a, b) => a.label.length - b.label.length));
  const color = chosen && colorOf(chosen, evaluation);
  return color && { ...color, definition: { name: assetName(folderOf(path)), path, offset: 0, line: 1 } };
}

/** The nearest color sets whose names, with their namespaces, pass a test. `name` is one of those names. */
function colorSetsWith(
  name: string,
  test: (names: string[]) => boolean,
  { evaluation: { project }, file }: Context,
): string[] {
  const paths = project.filesWith(colorSets, symbolKey(name)).filter((path) => test(namesOf(project, path)));
  return visibleFrom(project, file.path, paths).at(0) ?? inHostApps(project, file.path, paths);
}

const colorSetsNamed = (name: string, context: Context): string[] =>
  colorSetsWith(nameOf(name), (names) => names.join('/') === name, context);

/** As in `Color("Brand/Sea")`. */
export function assetNamed(name: string | undefined, context: Context): Value | undefined {
  return agreed(
    (name ? colorSetsNamed(name, context) : []).map((path) => colorSetValue(path, context.evaluation)),
  );
}

/** The color or namespace of a generated symbol, as in `Color.Brand.sea`. */
export function assetSymbol(symbols: readonly string[], context: Context): Value | undefined {
  const last = symbols[symbols.length - 1];
  const isNamespace = /^[A-Z]/.test(last);
  const matches = (names: string[]): boolean =>
    (isNamespace ? names.length > symbols.length : names.length === symbols.length) &&
    symbols.every((symbol, index) => symbolKey(symbol) === symbolKey(names[index]));
  const paths = colorSetsWith(last, matches, context);
  if (isNamespace && paths.length > 0) return objectValue((name) => assetSymbol([...symbols, name], context));
  return agreed(paths.map((path) => colorSetValue(path, context.evaluation)));
}

/** A new app's AccentColor is empty, which leaves the system's blue. */
export function accentColor(context: Context): Value | undefined {
  const { evaluation } = context;
  const valueOf = (path: string): Value | undefined =>
    entriesIn(evaluation.project, path).length > 0
      ? colorSetValue(path, evaluation)
      : systemColor('Color', 'blue', evaluation);
  const value = agreed(colorSetsNamed('AccentColor', context).map(valueOf));
  if (value) evaluation.assume("Assumes the app's AccentColor, which an enclosing view can replace.");
  return value;
}
