// Which file an import of Sass or Less means, and which files import a given one.
import { resolveImport } from '../../project/imports';
import { dependencyOf, isTestFile, nearestRelated, packageOf } from '../../project/packages';
import { folderOf, foldersAround, isWithin, join, nameOf, nearness } from '../../project/paths';
import type { Project } from '../../project/project';
import type { TextIndex } from '../../project/textIndex';
import type { Preprocessor } from '../../syntax/preprocessed/expression';

export const SHEET_FILE = { sass: /\.s[ac]ss$/i, less: /\.less$/i };
const COMPONENT_FILE = /\.(?:vue|svelte|astro)$/i;
const IMPORT_RULE =
  /@(?:use|forward|import)\b\s*(?:\([^)\n]*\)\s*)?((?:(?:url\()?["'][^"'\n]+["']\)?\s*,?\s*)+|[^\n;]+)/g;
const MAX_IMPORTERS = 2000;

export const isInLibrary = (path: string): boolean => path.includes('/node_modules/');

function urlsIn(text: string): string[] {
  return [...text.matchAll(IMPORT_RULE)].flatMap(
    ([, urls]) => urls.match(/(?:[^\s"',()]|(?<=\w) (?=\w))+/g) ?? [],
  );
}

const stemOf = (url: string): string =>
  nameOf(url.replace(/\/$/, '')).replace(/^(?:pkg:|[_~])|\.(?:s[ac]ss|less|css)$/g, '');

const importedStems: TextIndex = {
  id: 'imports of Sass and Less',
  accepts: (path) => [SHEET_FILE.sass, SHEET_FILE.less, COMPONENT_FILE].some((pattern) => pattern.test(path)),
  keysIn: (text) => urlsIn(text).map((url) => stemOf(url).replace(/^\.*$/, 'index')),
};

function candidates(language: Preprocessor, path: string): string[] {
  if (language === 'less')
    return /\.(?:less|css)$/.test(path) ? [path] : [`${path}.less`, `${path}/index.less`];
  const files = /\.(?:s[ac]ss|css)$/.test(path)
    ? [path]
    : [path, `${path}/index`].flatMap((base) => ['scss', 'sass', 'css'].map((end) => `${base}.${end}`));
  return files.flatMap((file) => [file, `${folderOf(file)}/_${nameOf(file)}`]);
}

function sheetsByName(project: Project): ReadonlyMap<string, string[]> {
  return project.memo('Sass and Less files by name', () => {
    const byName = new Map<string, string[]>();
    for (const path of project.files())
      if (SHEET_FILE.sass.test(path) || SHEET_FILE.less.test(path))
        byName.set(nameOf(path), [...(byName.get(nameOf(path)) ?? []), path]);
    return byName;
  });
}

/**
 * Load paths and some aliases are set where they cannot be read. So an import is looked for from the folders around its
 * file, and then it means the one file of the package whose path ends that way, if there is only one.
 */
function onLoadPath(project: Project, language: Preprocessor, from: string, url: string): string | undefined {
  const [name] = /^(?:@[^/]+\/)?[^/]*/.exec(url) ?? [''];
  if (name.startsWith('.') || isInLibrary(from) || dependencyOf(project, from, name)) return undefined;
  const top = packageOf(project, from)?.folder ?? project.roots.find((root) => isWithin(root, from));
  const around = foldersAround(from)
    .filter((folder) => top !== undefined && isWithin(top, folder))
    .flatMap((folder) => candidates(language, join(folder, url)))
    .find((path) => project.isFile(path));
  if (around) return around;
  const ends = candidates(language, join('', url.replace(/^[@~$#][^/]*\//, '')));
  const alike = ends.flatMap(
    (end) =>
      sheetsByName(project)
        .get(nameOf(end))
        ?.filter((path) => path.endsWith(end)) ?? [],
  );
  const related = nearestRelated(
    project,
    from,
    alike.filter((path) => path !== from),
  );
  return related.length === 1 ? related[0] : undefined;
}

export function resolveSheet(
  project: Project,
  language: Preprocessor,
  from: string,
  written: string,
): string | undefined {
  return project.memo(`${language} import ${from} ${written}`, () => {
    const url = written.replace(/^pkg:|^~(?!\/)|^(?:\.*\/)*node_modules\//, '');
    const others = (path: string): string[] => candidates(language, path).filter((file) => file !== from);
    return (
      others(join(folderOf(from), written)).find((path) => project.isFile(path)) ??
      resolveImport(project, from, url, others) ??
      (written.includes('node_modules/') ? undefined : onLoadPath(project, language, from, url))
    );
  });
}

/** By text, so an import that is commented out counts. */
export function importsOf(project: Project, language: Preprocessor, path: string): readonly string[] {
  return project.memo(`${language} imports of ${path}`, () =>
    urlsIn(project.text(path) ?? '')
      .filter((url) => !url.startsWith('sass:'))
      .flatMap((url) => resolveSheet(project, language, path, url) ?? []),
  );
}

function importersOf(project: Project, language: Preprocessor, path: string): string[] {
  if (!SHEET_FILE[language].test(path)) return [];
  const stem = stemOf(path);
  const stems = [
    stem,
    ...(stem === 'index' ? [nameOf(folderOf(path))] : []),
    stemOf(packageOf(project, path)?.name ?? stem),
  ];
  return [...new Set(stems.flatMap((key) => project.filesWith(importedStems, key)))].filter(
    (other) =>
      (SHEET_FILE[language].test(other) || COMPONENT_FILE.test(other)) &&
      importsOf(project, language, other).includes(path),
  );
}

/** The files that import `path`, directly or not, and that nothing imports in turn; the likeliest first. */
export function entriesOf(project: Project, language: Preprocessor, path: string): string[] {
  const seen = new Set([path]);
  const roots: string[] = [];
  for (const file of seen) {
    const importers = importersOf(project, language, file).filter(
      (importer) => isTestFile(project, file) || !isTestFile(project, importer),
    );
    if (importers.length === 0) roots.push(file);
    for (const importer of importers) if (seen.size < MAX_IMPORTERS) seen.add(importer);
  }
  // Sass does not compile a file whose name starts with an underscore.
  const compiled = roots.filter((root) => !nameOf(root).startsWith('_'));
  const closeness = (root: string): number => nearness(`${folderOf(root)}/`, `${folderOf(path)}/`);
  return (compiled.length > 0 ? compiled : roots).sort(
    (a, b) => closeness(b) - closeness(a) || a.length - b.length,
  );
}
