import path from 'node:path';
import type { Level } from '../../color/contrast';
import { projectPath } from '../../disk/fileSystem';
import { InputError, messageOf } from '../../inputError';
import type { CheckSettings } from '../../lsp/codeSettings';
import { type Verdicts, checkFile } from '../../source/check';
import { isCopy, isExcluded } from '../../source/project/checkScope';
import { isWithin } from '../../source/project/paths';
import type { Project } from '../../source/project/project';
import { canHavePairs } from '../../source/syntax/pairLanguages';
import type { SourceFile } from '../../source/syntax/sourceFile';
import { printError } from '../output';
import type { WorkspaceSettings } from '../settings';
import { type ListedFile, filesIn, readSource } from '../sources';
import { Progress } from './progress';
import type { Unchecked } from './reporter';

export interface PlannedFile extends ListedFile {
  readonly settings: CheckSettings;
}

export interface CheckedFile extends Verdicts {
  readonly file: string;
  readonly source: SourceFile;
  readonly level: Level;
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

/** Returns the files that could not be read, each of which has had its message. */
export async function checkFiles(
  project: Project,
  files: readonly PlannedFile[],
  onChecked: (checked: CheckedFile) => void,
): Promise<Unchecked[]> {
  const unchecked: Unchecked[] = [];
  const progress = new Progress(files.length);
  for (const [done, { file, settings }] of files.entries()) {
    const { level, alphaOrder } = settings;
    progress.show(done);
    try {
      const source = await readSource(project, file, alphaOrder);
      const verdicts = checkFile(project, source, level);
      if (verdicts.failures.length > 0) progress.clear();
      onChecked({ ...verdicts, file, source, level });
      project.release(source.path);
    } catch (error) {
      printError(error, file);
      unchecked.push({ file, reason: messageOf(error) });
    }
  }
  progress.clear();
  return unchecked;
}
