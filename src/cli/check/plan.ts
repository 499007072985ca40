import path from 'node:path';
import { projectPath } from '../../disk/fileSystem';
import { InputError } from '../../inputError';
import type { CheckSettings } from '../../lsp/codeSettings';
import { isCopy, isExcluded } from '../../source/project/checkScope';
import { isWithin } from '../../source/project/paths';
import type { Project } from '../../source/project/project';
import { canHavePairs } from '../../source/syntax/pairLanguages';
import type { WorkspaceSettings } from '../settings';
import { type ListedFile, filesIn } from '../sources';

export interface PlannedFile extends ListedFile {
  readonly settings: CheckSettings;
}

/** The files to check, and how many are left out. `globs` come after the settings' own, and so can undo them. */
export function planCheck(
  project: Project,
  workspace: WorkspaceSettings,
  targets: readonly string[],
  globs: readonly string[],
): { files: PlannedFile[]; leftOut: number } {
  const listed = filesIn(project, targets, canHavePairs);
  if (listed.length === 0)
    throw new InputError(`There are no stylesheets, markup or code to check in ${targets.join(', ')}.`);
  const [current] = project.roots;
  const flagged = globs.map((glob) => glob.split(path.sep).join('/'));
  const files = listed.flatMap(({ file, foundIn }) => {
    const full = projectPath(file);
    const settings = workspace.forCheck(full);
    const folder = workspace.folderFor(full);
    const exclusions = [
      { folder, globs: settings.exclude },
      { folder: isWithin(current, full) ? current : (foundIn ?? folder), globs: flagged },
    ];
    const isLeftOut =
      isExcluded(project, exclusions, full) ??
      (foundIn !== undefined && isCopy(foundIn, full, () => project.text(full)));
    return isLeftOut ? [] : { file, foundIn, settings };
  });
  return { files, leftOut: listed.length - files.length };
}
