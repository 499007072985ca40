// Dart packages: which one a file belongs to, what it asks of the SDK, and which file an import means.
import { folderOf, foldersAround, isWithin, join, nearness } from './paths';
import type { Project } from './project';

export interface DartPackage {
  readonly folder: string;
  readonly name: string | undefined;
  /** Of every kind, each with its folder if it is a path dependency. */
  readonly dependencies: ReadonlyMap<string, string | undefined>;
  /** The constraint on the Dart SDK, as written. */
  readonly sdk: string | undefined;
}

const DEPENDENCY_SECTION = /^(?:(?:dev_)?dependencies|dependency_overrides):.*((?:\n(?:[ #\r].*)?)*)/gm;
const DEPENDENCY = /^( +)(\w+):(.*(?:\n\1 .*)*)/gm;

const pubspecText = (project: Project, path: string): string =>
  (project.isFile(path) ? (project.text(path) ?? '') : '').replaceAll('\r', '');

function packageIn(project: Project, folder: string): DartPackage {
  return project.memo(`dart package ${folder}`, () => {
    const text = pubspecText(project, `${folder}/pubspec.yaml`);
    const dependencies = new Map<string, string | undefined>();
    for (const [, section] of text.matchAll(DEPENDENCY_SECTION))
      for (const [, , name, details] of section.matchAll(DEPENDENCY)) {
        const path = details.includes('git:') ? undefined : /\bpath: *["']?([^\s"'}]+)/.exec(details)?.[1];
        dependencies.set(name, path ? join(folder, path) : dependencies.get(name));
      }
    const [name, sdk] = [/^name: *["']?(\w+)/m, /^ +sdk: *["']?([>^\d][^"'\n#]*)/m].map(
      (pattern) => pattern.exec(text)?.[1],
    );
    return { folder, name, dependencies, sdk };
  });
}

export function dartPackageOf(project: Project, path: string): DartPackage | undefined {
  return project.memo(`dart package around ${folderOf(path)}`, () => {
    const folder = foldersAround(path).find((outer) => project.isFile(`${outer}/pubspec.yaml`));
    return folder === undefined ? undefined : packageIn(project, folder);
  });
}

/** The workspace's package of that name, as `from` sees it. */
function packageNamed(project: Project, from: DartPackage, name: string): DartPackage | undefined {
  if (from.name === name) return from;
  return project.memo(`dart package ${name} from ${from.folder}`, () => {
    const folder = from.dependencies.get(name);
    if (folder !== undefined) return packageIn(project, folder);
    // Pub workspaces and Melos link packages by name alone.
    if (!from.dependencies.has(name) || name === 'flutter') return undefined;
    return project
      .files()
      .filter((path) => path.endsWith('/pubspec.yaml'))
      .map((path) => packageIn(project, folderOf(path)))
      .filter((other) => other.name === name)
      .sort((a, b) => nearness(b.folder, from.folder) - nearness(a.folder, from.folder))
      .at(0);
  });
}

/** Whether one package uses another, directly or not. */
export function usesPackage(project: Project, user: DartPackage, used: DartPackage): boolean {
  const found = new Map([[user.folder, user]]);
  for (const known of found.values())
    for (const name of known.dependencies.keys()) {
      const other = packageNamed(project, known, name);
      if (other) found.set(other.folder, other);
    }
  return found.has(used.folder);
}

/** Undefined for the SDK's libraries and for packages that are not in the workspace. */
export function resolveDartUri(project: Project, from: string, uri: string): string | undefined {
  const [, name, rest] = (/^package:(\w+)\/(.+)/.exec(uri) ?? []) as (string | undefined)[];
  const own = dartPackageOf(project, from);
  const target = name ? own && packageNamed(project, own, name) : uri.startsWith('/') ? own : undefined;
  if (!target && uri.includes(':')) return undefined;
  const lib = own && `${own.folder}/lib`;
  // A file in lib has a `package:` URI, in which `..` stops at lib.
  const path = target
    ? join(`${target.folder}/lib`, rest ?? uri)
    : lib && isWithin(lib, from)
      ? lib + join(folderOf(from).slice(lib.length), uri)
      : join(folderOf(from), uri);
  return project.isFile(path) ? path : undefined;
}

/** The text of the nearest pubspec.lock, which a pub workspace has at its root. */
function lockText(project: Project, path: string): string {
  const folder = foldersAround(path).find((outer) => project.isFile(`${outer}/pubspec.lock`));
  return folder === undefined ? '' : pubspecText(project, `${folder}/pubspec.lock`);
}

/** Major times 100, plus minor, of the first version in a text. */
function versionIn(text: string | undefined): number | undefined {
  const match = /(\d+)\.(\d+)/.exec(text ?? '');
  return match ? Number(match[1]) * 100 + Number(match[2]) : undefined;
}

/** As 312 for 3.12. `lowest` is the oldest Dart that can build the file; `limit` is the first that its pubspec excludes. */
export function sdkRange(project: Project, path: string): { lowest?: number; limit?: number } {
  return project.memo(`dart sdk ${folderOf(path)}`, () => {
    const sdk = dartPackageOf(project, path)?.sdk;
    const bounds = [sdk, /^ +dart: (.*)/m.exec(lockText(project, path))?.[1]].flatMap(
      (text) => versionIn(text) ?? [],
    );
    return {
      lowest: bounds.length > 0 ? Math.max(...bounds) : undefined,
      limit: versionIn(sdk?.split('<').at(1)),
    };
  });
}

/** As 11 for 0.11. */
export function lockedVersion(project: Project, path: string, name: string): number | undefined {
  return project.memo(`dart locked ${name} ${folderOf(path)}`, () =>
    versionIn(
      new RegExp(`^  ${name}:\\n(?:    .*\\n)*?    version: (.*)`, 'm').exec(lockText(project, path))?.[1],
    ),
  );
}
