// Which other files' styles can reach a file. Custom properties and classes are global, but only within one app or page.
import { nearestRelated, packageOf } from '../../project/packages';
import { nearness } from '../../project/paths';
import type { Project } from '../../project/project';
import { PAGE_FILE, directStylesheets, pagesLinking, withStylesheets } from '../../project/stylesheets';
import { patternIndex } from '../../project/textIndex';

const packageImports = patternIndex(
  'imports of stylesheets from packages',
  /\.(?:p?css|s[ac]ss|less|[cm]?[jt]sx?|vue|svelte|astro)$/i,
  /(?:@import\s*(?:url\(\s*)?["'][~@\w]|\bimport\s*["'][@\w][^"'\n]{0,200}\.css["'])()/g,
);

/** What a file brings in, and what shares a page with it. */
function linkedWith(project: Project, path: string): ReadonlySet<string> {
  return project.memo(`linked with ${path}`, () => {
    const pages = path.endsWith('.css') ? pagesLinking(project, path) : [];
    return new Set([path, ...pages].flatMap((file) => withStylesheets(project, file)));
  });
}

/** A whole page that names its own stylesheets, or a stylesheet of such a page. */
function isStandalone(project: Project, path: string): boolean {
  if (!PAGE_FILE.test(path)) return path.endsWith('.css') && pagesLinking(project, path).length > 0;
  return project.memo(`is a whole page ${path}`, () =>
    /<(?:!doctype|html|head|link)\b/i.test(project.text(path) ?? ''),
  );
}

/** The stylesheets in node_modules that a file, or its package, imports. */
export function librariesOf(project: Project, path: string): readonly string[] {
  const inLibrary = (file: string): boolean => file.includes('/node_modules/');
  const ofPackage = project.memo(`stylesheet libraries ${packageOf(project, path)?.folder}`, () =>
    nearestRelated(project, path, project.filesWith(packageImports, ''))
      .flatMap((importer) => directStylesheets(project, importer).filter(inLibrary))
      .flatMap((library) => withStylesheets(project, library)),
  );
  return [...new Set([...withStylesheets(project, path).filter(inLibrary), ...ofPackage])];
}

/** Those of `candidates` whose styles can apply to the file at `path`, the likeliest first. */
export function reaching(project: Project, path: string, candidates: readonly string[]): string[] {
  const linked = linkedWith(project, path);
  const sure = candidates.filter((candidate) => linked.has(candidate));
  // Each page has its own styles: what another page links or holds is not this one's.
  const loose = (): string[] =>
    isStandalone(project, path)
      ? candidates.filter((other) => !isStandalone(project, other))
      : [...candidates];
  const found =
    sure.length > 0 && isStandalone(project, path)
      ? sure
      : [...sure, ...nearestRelated(project, path, loose())];
  const originals = found.filter((file) => !/[.-]min\.css$/.test(file));
  const rank = (file: string): number => (/dark[^/]*(?:\/[^/]*)?$/i.test(file) ? -1 : nearness(file, path));
  return [...new Set(originals.length > 0 ? originals : found)].sort((a, b) => rank(b) - rank(a));
}
