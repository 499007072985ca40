// Which file an import means.
import { aliasedPaths, applyAliases, targetsIn } from './aliases';
import { asObject, asStrings, readJson } from './json';
import { workspacePackages } from './packages';
import { folderOf, foldersAround, join } from './paths';
import type { Project } from './project';

const SCRIPT_EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mjs', 'cjs', 'mts', 'cts', 'json'];

const PALETTE_PACKAGE = /^(?:open-color|@radix-ui\/colors|[@\w/-]*(?:tokens|palette)(?:\/|$))/;

/** Where a package's entry may be. One in the workspace is often not built yet, so its source comes first. */
function pathsInPackage(project: Project, folder: string, subpath: string): string[] {
  const { exports, ...manifest } = readJson(project, `${folder}/package.json`);
  const hasSubpaths = Object.keys(asObject(exports)).some((key) => key.startsWith('.'));
  const exported = Object.entries(hasSubpaths ? asObject(exports) : { '.': exports }).flatMap(
    ([pattern, entry]) => targetsIn(entry).map((target) => [pattern, target] as const),
  );
  const named = subpath
    ? []
    : asStrings(['sass', 'style', 'source', 'module', 'main'].map((key) => manifest[key]));
  return [...applyAliases(exported, `.${subpath}`), ...named, `.${subpath}`, `./src${subpath}`]
    .filter((target) => !target.endsWith('.d.ts'))
    .flatMap((target) => [target.replace(/^(?:\.\/)?(?:dist|build|lib)\/(.*)\.[cm]?js$/, 'src/$1'), target])
    .map((target) => join(folder, target));
}

/**
 * The paths that an import may mean, before extensions and index files are tried: relative to the file, through an alias,
 * in a package of the workspace, in node_modules. Each is worked out only if the ones before it were not wanted.
 */
export function* importedPaths(project: Project, from: string, specifier: string): Generator<string> {
  if (/^\.\.?(?:\/|$)/.test(specifier)) {
    yield join(folderOf(from), specifier);
    return;
  }
  yield* aliasedPaths(project, from, specifier);
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  if (!name) return;
  for (const { name: own, folder } of workspacePackages(project))
    if (own === name) yield* pathsInPackage(project, folder, subpath);
  for (const folder of foldersAround(from))
    if (project.entries(folder).has('node_modules'))
      yield* pathsInPackage(project, `${folder}/node_modules/${name}`, subpath);
}

/** The first of `candidates` that is a file, for any path that the import may mean. */
export function resolveImport(
  project: Project,
  from: string,
  specifier: string,
  candidates: (path: string) => string[],
): string | undefined {
  for (const path of importedPaths(project, from, specifier)) {
    const found = candidates(path).find((candidate) => project.isFile(candidate));
    if (found) return found;
  }
  return undefined;
}

/** A script of the project's own. Libraries are known by tables; only those that are palettes are read. */
export function resolveScript(project: Project, from: string, specifier: string): string | undefined {
  return project.memo(`script ${folderOf(from)} ${specifier}`, () =>
    resolveImport(project, from, specifier, (path) => {
      if (path.includes('/node_modules/') && !PALETTE_PACKAGE.test(specifier)) return [];
      const stem = path.replace(/\.[cm]?jsx?$/, '');
      const extended = [stem, `${path}/index`].flatMap((base) =>
        SCRIPT_EXTENSIONS.map((end) => `${base}.${end}`),
      );
      return /\.(?:[cm]?[jt]sx?|json)$/.test(path) ? [path, ...extended] : extended;
    }),
  );
}
