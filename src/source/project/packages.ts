// npm packages: which one a file belongs to, and which others of a monorepo bear on it.
import { type JsonObject, asObject, asStrings, readJson } from './json';
import { folderOf, foldersAround } from './paths';
import type { Project } from './project';

export interface Package {
  readonly folder: string;
  readonly name: string | undefined;
  readonly manifest: JsonObject;
  /** Of every kind, with their version ranges. */
  readonly dependencies: JsonObject;
}

function packageIn(project: Project, folder: string): Package {
  return project.memo(`package ${folder}`, () => {
    const manifest = readJson(project, `${folder}/package.json`);
    const dependencies = {
      ...asObject(manifest.peerDependencies),
      ...asObject(manifest.devDependencies),
      ...asObject(manifest.dependencies),
    };
    return { folder, name: asStrings(manifest.name).at(0), manifest, dependencies };
  });
}

/** Nearest first. */
export function packagesAround(project: Project, path: string): readonly Package[] {
  return project.memo(`packages around ${folderOf(path)}`, () =>
    foldersAround(path)
      .filter((folder) => project.isFile(`${folder}/package.json`))
      .map((folder) => packageIn(project, folder))
      // One that only sets the module type or names an alias does not start a project of its own.
      .filter(({ manifest }) => Object.keys(manifest).some((key) => key !== 'name' && key !== 'type')),
  );
}

export function packageOf(project: Project, path: string): Package | undefined {
  return packagesAround(project, path).at(0);
}

export function workspacePackages(project: Project): readonly Package[] {
  return project.memo('workspace packages', () =>
    project
      .files()
      .filter((path) => path.endsWith('/package.json'))
      .map((path) => packageIn(project, folderOf(path))),
  );
}

/** The range that the nearest package asks for, hoisted ones included. */
export function dependencyOf(project: Project, path: string, name: string): string | undefined {
  return packagesAround(project, path)
    .flatMap(({ dependencies }) => asStrings(dependencies[name]))
    .at(0);
}

/** The packages of the workspace that `from` depends on, or that depend on it, directly or not. */
function linkedFolders(project: Project, from: Package, direction: 'used' | 'users'): ReadonlySet<string> {
  const uses = (user: Package, { name }: Package): boolean => name !== undefined && name in user.dependencies;
  return project.memo(`packages ${direction} ${from.folder}`, () => {
    const found = new Set([from]);
    for (const known of found)
      for (const other of workspacePackages(project))
        if (direction === 'used' ? uses(known, other) : uses(other, known)) found.add(other);
    return new Set([...found].map(({ folder }) => folder));
  });
}

/**
 * Those of `candidates` that can bear on a file: the ones in its own package if there are any, else in the packages that
 * it uses, else in those that use it, else outside any package but the ones around it. Others are unrelated.
 */
export function nearestRelated(project: Project, path: string, candidates: readonly string[]): string[] {
  const around = packagesAround(project, path);
  const own = around.at(0);
  const tiers: ((folder: string | undefined) => boolean)[] = [
    (folder) => folder === own?.folder,
    (folder) => !!own && folder !== undefined && linkedFolders(project, own, 'used').has(folder),
    (folder) => !!own && folder !== undefined && linkedFolders(project, own, 'users').has(folder),
    (folder) => folder === undefined || around.some((outer) => outer.folder === folder),
  ];
  const folders = candidates.map((candidate) => packageOf(project, candidate)?.folder);
  for (const belongs of tiers) {
    const found = candidates.filter((_, index) => belongs(folders[index]));
    if (found.length > 0) return found;
  }
  return [];
}

/** Tests, stories and mocks, whose themes are not the app's. */
export function isTestFile(project: Project, path: string): boolean {
  const root = project.roots.find((folder) => path.startsWith(`${folder}/`)) ?? folderOf(path);
  return /\/(?:tests?|__tests__|__mocks__|androidTest|integration_test|e2e|\w*Tests)\/|[._](?:test|spec|stories)\.\w+$|\/test-?utils\./i.test(
    path.slice(root.length),
  );
}
