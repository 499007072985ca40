// Whether a file is styled by Tailwind, by which version, and where its theme is.
import { asStrings, readJson } from '../../project/json';
import { dependencyOf, nearestRelated, packageOf } from '../../project/packages';
import { folderOf, foldersAround, join, nearness } from '../../project/paths';
import type { Project } from '../../project/project';
import { PAGE_FILE, STYLESHEET_FILE, linksIn, withStylesheets } from '../../project/stylesheets';
import type { TextIndex } from '../../project/textIndex';

export interface Setup {
  readonly version: 3 | 4;
  /** A script, or a page that sets `tailwind.config`. */
  readonly config?: string;
  /** Those whose `@theme` counts, in the order of the cascade. */
  readonly stylesheets: readonly string[];
  /** Set if nothing in the project says whether it has Tailwind. */
  readonly isAssumed?: boolean;
}

const CONFIG_FILE = /\/tailwind\.config\.[cm]?[jt]s$/;
const MARKS = {
  4: /@import\s+(?:url\()?["']tailwindcss(?:\/(?:theme|index)(?:\.css)?)?["']|@tailwindcss\/browser/,
  3: /@tailwind\s+\w|@import\s+["']tailwindcss\/(?:base|utilities)["']|cdn\.tailwindcss\.com/,
  theme: /@theme[\s{]/,
};
/** They bring Tailwind with them. */
const WRAPPERS = ['nativewind', 'twrnc', 'twin.macro', '@nuxtjs/tailwindcss', '@astrojs/tailwind'];

const marks: TextIndex = {
  id: 'Tailwind',
  accepts: (path) => STYLESHEET_FILE.test(path) || PAGE_FILE.test(path),
  keysIn: (text) => Object.entries(MARKS).flatMap(([key, mark]) => (mark.test(text) ? key : [])),
};

function declaredVersion(project: Project, path: string): number | undefined {
  const range = dependencyOf(project, path, 'tailwindcss');
  if (range === undefined) {
    if (['postcss', 'vite', 'cli'].some((name) => dependencyOf(project, path, `@tailwindcss/${name}`)))
      return 4;
    return WRAPPERS.some((name) => dependencyOf(project, path, name)) ? 3 : undefined;
  }
  const installed = foldersAround(path)
    .map((folder) => `${folder}/node_modules/tailwindcss/package.json`)
    .find((manifest) => project.isFile(manifest));
  const [version] = installed ? asStrings(readJson(project, installed).version) : [range];
  // A catalog or a tag names no version; the project's files then tell.
  return Number(/^(?:npm:.*@)?\D{0,2}(\d+)/.exec(version)?.[1] ?? NaN);
}

function nearest(project: Project, path: string, candidates: readonly string[]): string[] {
  return nearestRelated(project, path, candidates).sort((a, b) => nearness(b, path) - nearness(a, path));
}

function configFor(project: Project, path: string): string | undefined {
  const own = packageOf(project, path)?.folder;
  const around = foldersAround(path).flatMap((folder) =>
    [...project.entries(folder).keys()]
      .map((name) => `${folder}/${name}`)
      .filter((file) => CONFIG_FILE.test(file)),
  );
  const all = project.memo('Tailwind configs', () =>
    project.files().filter((file) => CONFIG_FILE.test(file)),
  );
  return around.find((file) => packageOf(project, file)?.folder === own) ?? nearest(project, path, all).at(0);
}

function fromEntries(project: Project, entries: readonly string[]): Setup {
  const stylesheets = [...new Set(entries.toReversed().flatMap((entry) => withStylesheets(project, entry)))];
  const config = stylesheets.flatMap((sheet) => {
    const named = /^\s*@config\s+["']([^"']+)/m.exec(project.text(sheet) ?? '')?.[1];
    return named ? join(folderOf(sheet), named) : [];
  });
  return { version: 4, stylesheets, config: config.at(0) };
}

function setupOfFolder(project: Project, path: string): Setup | undefined {
  const declared = declaredVersion(project, path);
  // Versions 1 and 2 have other palettes, which are not bundled.
  if (declared !== undefined && declared < 3) return undefined;
  const marked = (key: keyof typeof MARKS): string[] =>
    nearest(project, path, project.filesWith(marks, `${key}`));
  const [entries, config] = [marked(4), configFor(project, path)];
  const isOwn = (file: string | undefined): boolean =>
    file !== undefined && packageOf(project, file) === packageOf(project, path);
  if (entries.length > 0 && (isOwn(entries[0]) || (declared !== 3 && !isOwn(config))))
    return fromEntries(project, entries);
  if (declared === 4) return fromEntries(project, marked('theme'));
  const page = marked(3).at(0);
  if (config || page || declared === 3)
    return {
      version: 3,
      stylesheets: [],
      config: config ?? (page && PAGE_FILE.test(page) ? page : undefined),
    };
  if (declared !== undefined || marked('theme').length > 0) return fromEntries(project, marked('theme'));
  const isBare = project.memo(
    'has no styles',
    () => !project.files().some((file) => STYLESHEET_FILE.test(file)),
  );
  return isBare && !packageOf(project, path) ? { version: 4, stylesheets: [], isAssumed: true } : undefined;
}

/** Undefined where there is plainly no Tailwind. */
export function tailwindSetup(project: Project, path: string): Setup | undefined {
  const shared = (): Setup | undefined =>
    project.memo(`Tailwind in ${folderOf(path)}`, () => setupOfFolder(project, path));
  if (!PAGE_FILE.test(path)) return shared();
  return project.memo(`Tailwind in page ${path}`, () => {
    const text = project.text(path) ?? '';
    if (MARKS[4].test(text)) return fromEntries(project, [path]);
    if (MARKS[3].test(text)) return { version: 3, stylesheets: [], config: path };
    const setup = shared();
    // A page that loads its own styles gets nothing from another page's script.
    const isBorrowed =
      setup?.isAssumed ||
      [setup?.config, ...(setup?.stylesheets ?? [])].some((file) => PAGE_FILE.test(file ?? ''));
    return isBorrowed && linksIn(text).length > 0 ? undefined : setup;
  });
}
