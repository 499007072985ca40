// Which files of a repository a Swift file can see. Xcode's targets are told by folders, not by its project file.
import { isTestFile } from '../../project/packages';
import { folderOf, foldersAround, isWithin } from '../../project/paths';
import type { Project } from '../../project/project';
import { patternIndex } from '../../project/textIndex';

const imports = patternIndex('swift imports', /\.swift$/, /\bimport +(?:[a-z]+ +)?(\w+)/g);

interface Target {
  /** Of a package's module, or of an Xcode project; empty outside any. */
  readonly folder: string;
  /** The name by which a package's module is imported. */
  readonly module?: string;
}

function targetOf(project: Project, path: string): Target {
  return project.memo(`swift target ${folderOf(path)}`, () => findTarget(project, path));
}

function findTarget(project: Project, path: string): Target {
  const hasProject = (folder: string): boolean =>
    [...project.entries(folder).keys()].some((name) =>
      /\.xcodeproj$|^(?:project\.yml|Project\.swift)$/.test(name),
    );
  for (const folder of foldersAround(path)) {
    const isPackage = project.isFile(`${folder}/Package.swift`);
    const module = isPackage && /^\/(?:Sources|Tests)\/([^/]+)\//.exec(path.slice(folder.length));
    if (module) return { folder: folder + module[0].slice(0, -1), module: module[1] };
    if (isPackage || hasProject(folder)) return { folder };
  }
  return { folder: '' };
}

/** An import in any file of a target shows that module's extensions to all its files. */
function importsTarget(project: Project, own: Target, other: Target, path: string): boolean {
  const names = other.module
    ? [other.module]
    : path
        .slice(other.folder.length + 1)
        .split('/')
        .slice(0, -1);
  return names.some((name) =>
    project.memo(`swift import ${name} ${own.folder}`, () =>
      project
        .filesWith(imports, name)
        .some((user) => isWithin(own.folder, user) && targetOf(project, user).folder === own.folder),
    ),
  );
}

/** Those of `candidates` that a file can see, in groups: its own target's by nearness, then those that it imports. */
export function visibleFrom(project: Project, path: string, candidates: readonly string[]): string[][] {
  if (candidates.length === 0) return [];
  const own = targetOf(project, path);
  const folders = foldersAround(path);
  const groups = new Map<number, string[]>();
  for (const candidate of candidates) {
    if (isTestFile(project, candidate) && !isTestFile(project, path)) continue;
    const other = targetOf(project, candidate);
    const isOwn = other.folder === own.folder;
    if (!isOwn && !importsTarget(project, own, other, candidate)) continue;
    const distance = isOwn ? folders.findIndex((folder) => isWithin(folder, candidate)) : folders.length;
    const group = groups.get(distance);
    if (group) group.push(candidate);
    else groups.set(distance, [candidate]);
  }
  return [...groups].sort(([a], [b]) => a - b).map(([, paths]) => paths);
}

/** Those of `candidates` that are in an app which imports a file's package, and so in its main bundle. */
export function inHostApps(project: Project, path: string, candidates: readonly string[]): string[] {
  const own = targetOf(project, path);
  return candidates.filter((candidate) => {
    const host = targetOf(project, candidate);
    return own.module && !host.module && importsTarget(project, host, own, path);
  });
}
