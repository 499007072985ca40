// Which files make up a workspace: the one answer that the editor and the command line share.
import ignore, { type Ignore } from 'ignore';
import { settingsExcludes, toIgnorePatterns } from './excludes';
import type { Entry } from './fileSystem';
import { foldersAround } from './paths';

/** Keeps a run in a home directory short. */
export const MAX_FILES = 200_000;
export const MAX_FOLDERS = 50_000;

const DEPENDENCIES = new Set(['node_modules', 'bower_components']);

export interface ListingHost {
  entries(folder: string): ReadonlyMap<string, Entry>;
  text(path: string): string | undefined;
  memo<Result>(key: string, compute: () => Result): Result;
  /** Globs that the editor's own settings exclude in a folder. */
  excludesIn(folder: string): readonly string[];
}

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** The rules that bear on a folder's entries, nearest first, up to the root of its repository. */
interface RuleSets {
  readonly git: readonly Rules[];
  readonly settings: readonly Rules[];
}

function withRules(outer: readonly Rules[], folder: string, patterns: string): readonly Rules[] {
  // Whoever opens or names an ignored folder wants what is in it.
  const inherited = isIgnored(outer, `${folder}/`) ? [] : outer;
  if (!patterns) return inherited;
  return [
    { folder, patterns: ignore({ allowRelativePaths: true, ignorecase: false }).add(patterns) },
    ...inherited,
  ];
}

function rulesIn(host: ListingHost, folder: string): RuleSets {
  return host.memo(`ignore rules ${folder}`, () => {
    const entries = host.entries(folder);
    const parent = entries.has('.git') ? undefined : foldersAround(folder).at(0);
    const outer = parent === undefined ? { git: [], settings: [] } : rulesIn(host, parent);
    const textIn = (entry: string, rest = ''): string =>
      (entries.has(entry) && host.text(`${folder}/${entry}${rest}`)) || '';
    const excludes = [...settingsExcludes(textIn('.vscode', '/settings.json')), ...host.excludesIn(folder)];
    return {
      git: withRules(outer.git, folder, textIn('.gitignore')),
      settings: withRules(outer.settings, folder, toIgnorePatterns(excludes)),
    };
  });
}

/** As in Git, the nearest file that speaks of a path decides. A folder's path ends with a slash. */
function isIgnored(rules: readonly Rules[], path: string): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(path.slice(folder.length + 1));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function keptIn(host: ListingHost, folder: string): { files: string[]; folders: string[] } {
  return host.memo(`kept ${folder}`, () => {
    const { git, settings } = rulesIn(host, folder);
    const kept = { files: [] as string[], folders: [] as string[] };
    for (const { name, isFolder, isLink } of host.entries(folder).values()) {
      const path = `${folder}/${name}`;
      if (isLink || name.startsWith('.') || DEPENDENCIES.has(name)) continue;
      const spelled = isFolder ? `${path}/` : path;
      if (!isIgnored(git, spelled) && !isIgnored(settings, spelled))
        kept[isFolder ? 'folders' : 'files'].push(path);
    }
    return kept;
  });
}

/** Shallowest first, outside dependencies, hidden folders, and what a .gitignore or VS Code's settings exclude. */
export function listFiles(host: ListingHost, roots: readonly string[]): { files: string[]; isCut: boolean } {
  const files: string[] = [];
  const folders = new Set(roots);
  let visited = 0;
  for (const folder of folders) {
    if (files.length >= MAX_FILES || ++visited > MAX_FOLDERS) return { files, isCut: true };
    const kept = keptIn(host, folder);
    for (const file of kept.files) files.push(file);
    for (const inner of kept.folders) folders.add(inner);
  }
  return { files, isCut: false };
}
