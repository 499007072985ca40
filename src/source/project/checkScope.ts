// Which files a check leaves out. They are still read for the names that they define.
import ignore from 'ignore';
import { withoutBraces } from './excludes';
import { isWithin } from './paths';
import type { Project } from './project';
import { isVendoredPath, isVendoredText } from './vendored';

export interface Exclusions {
  /** Where the globs start. */
  readonly folder: string;
  /** As in a .gitignore, with braces. One that starts with `!` brings files back. */
  readonly globs: readonly string[];
}

/** macOS may store an accented letter as two characters. */
function matches(project: Project, glob: string, relativePath: string): boolean {
  const compile = (): ignore.Ignore =>
    ignore({ allowRelativePaths: true, ignorecase: false }).add(
      withoutBraces(glob.normalize().replace(/^\.\//, '/').replace(/^#/, '\\#')),
    );
  return project.memo(`glob ${glob}`, compile).ignores(relativePath.normalize());
}

/** The last glob that matches the file, or a folder around it, decides. Undefined if none does. */
export function isExcluded(
  project: Project,
  exclusions: readonly Exclusions[],
  path: string,
): boolean | undefined {
  const matching = exclusions
    .filter(({ folder }) => isWithin(folder, path))
    .flatMap(({ folder, globs }) =>
      globs.filter((glob) => matches(project, glob.replace(/^!/, ''), path.slice(folder.length + 1))),
    );
  const last = matching.at(-1);
  return last === undefined ? undefined : !last.startsWith('!');
}

/** Whether a file is minified or a library's. Only the part of its path below `folder` counts. */
export function isCopy(folder: string, path: string, text: () => string | undefined): boolean {
  return isVendoredPath([folder], path) || isVendoredText(path, text() ?? '');
}
