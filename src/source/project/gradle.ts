// Gradle modules: which one a file belongs to, and which others of its build bear on it.
import { folderOf, foldersAround, isWithin, join } from './paths';
import type { Project } from './project';

interface GradleModule {
  readonly folder: string;
  /** The folder of the settings file; empty without one. */
  readonly build: string;
  readonly isApp: boolean;
  /** The modules that it depends on, each as `spelling` gives it. */
  readonly dependencies: readonly string[];
}

const SOURCE_SET = /^(.*)\/src\/(\w+)\/(?:java|kotlin|res[\w-]*|AndroidManifest\.xml)(?:\/|$)/;
const DEPENDENCY = /\bproject\s?\(\s*(?:path\s*[:=]\s*)?["']([\w:.-]+)["']|\bprojects\.([\w.]+)/g;

/** The same for `:core:design-system`, `core.designSystem` and `core/design-system`. */
const spelling = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase();

const scriptIn = (project: Project, folder: string, name: string): string | undefined =>
  [`${name}.gradle.kts`, `${name}.gradle`]
    .map((own) => join(folder, own))
    .find((path) => project.isFile(path));

function moduleIn(project: Project, folder: string): GradleModule {
  return project.memo(`gradle module ${folder}`, () => {
    const path = scriptIn(project, folder, 'build');
    const script = ((path && project.text(path)) ?? '').replace(/^\s*\/\/.*/gm, '');
    return {
      folder,
      build: foldersAround(`${folder}/.`).find((outer) => scriptIn(project, outer, 'settings')) ?? '',
      isApp: /android[.-]?application\b(?!.*apply\W+false)|\bapplicationId\b/i.test(script),
      dependencies: Array.from(script.matchAll(DEPENDENCY), (match) => spelling(match[1] ?? match[2])),
    };
  });
}

export function moduleOf(project: Project, path: string): GradleModule {
  const folder = project.memo(`gradle module around ${folderOf(path)}`, () =>
    foldersAround(path).find((outer) => scriptIn(project, outer, 'build')),
  );
  return moduleIn(project, folder ?? SOURCE_SET.exec(path)?.[1] ?? '');
}

/** "main", a flavor or a build type. */
export function sourceSetOf(path: string): string {
  return SOURCE_SET.exec(path)?.[2].replace(/^(?:common|android)Main$/, 'main') ?? 'main';
}

function modulesOf(project: Project, build: string): readonly GradleModule[] {
  return project.memo(`gradle build ${build}`, () =>
    project
      .files()
      .filter((path) => /\/build\.gradle(?:\.kts)?$/.test(path) && isWithin(build, path))
      .map((path) => moduleIn(project, folderOf(path)))
      .filter((module) => module.build === build),
  );
}

/** Itself and what it depends on, the nearest first. */
function usedBy(project: Project, from: GradleModule): readonly string[] {
  return project.memo(`gradle used ${from.folder}`, () => {
    const folders = new Map(
      modulesOf(project, from.build).map(({ folder }) => [spelling(folder.slice(from.build.length)), folder]),
    );
    const found = new Set([from.folder]);
    for (const folder of found)
      for (const name of moduleIn(project, folder).dependencies) found.add(folders.get(name) ?? folder);
    return [...found];
  });
}

/** The apps that a module is part of. A plugin may add dependencies unseen, so a build's only app counts in any case. */
function appsOf(project: Project, from: GradleModule): readonly GradleModule[] {
  if (from.isApp) return [from];
  const apps = modulesOf(project, from.build).filter(({ isApp }) => isApp);
  return apps.length === 1 ? apps : apps.filter((app) => usedBy(project, app).includes(from.folder));
}

/**
 * Those of `candidates` that can bear on a file, nearest first: in its module, in what that uses, in its apps and what
 * they use. Failing those, the ones of a single library of the same build. With `appFirst`, the only app overrides all.
 */
export function relatedInBuild(
  project: Project,
  path: string,
  candidates: readonly string[],
  appFirst = false,
): string[] {
  if (candidates.length === 0) return [];
  const own = moduleOf(project, path);
  const ranks = project.memo(`gradle ranks ${appFirst} ${own.folder}`, () => {
    const apps = appsOf(project, own);
    const first = appFirst && apps.length === 1 ? [apps[0].folder] : [];
    return [...new Set([...first, ...usedBy(project, own), ...apps.flatMap((app) => usedBy(project, app))])];
  });
  const sourceSet = sourceSetOf(path);
  const located = candidates
    .filter((candidate) => !/test/i.test(sourceSetOf(candidate)) || sourceSetOf(candidate) === sourceSet)
    .map((candidate) => ({ candidate, module: moduleOf(project, candidate) }));
  const linked = located
    .filter(({ module }) => ranks.includes(module.folder))
    .sort((a, b) => ranks.indexOf(a.module.folder) - ranks.indexOf(b.module.folder));
  const libraries = located.filter(({ module }) => module.build === own.build && !module.isApp);
  const isSingle = libraries.every(({ module }) => module.folder === libraries[0].module.folder);
  return (linked.length > 0 ? linked : isSingle ? libraries : []).map(({ candidate }) => candidate);
}
