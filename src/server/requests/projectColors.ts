import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CancellationToken } from 'vscode-languageserver';
import { filesNamingColors } from '../../source/names/catalog';
import { mayUseNames } from '../../source/names/references';
import type { ProjectColors } from '../../source/names/report';
import { type FileSurvey, summarize, surveyFile } from '../../source/names/survey';
import { isCopy, isExcluded } from '../../source/project/checkScope';
import { folderOf, nameOf } from '../../source/project/paths';
import type { Project } from '../../source/project/project';
import type { Session } from '../session';
import type { Workspace } from '../workspace';

function survey(workspace: Workspace, project: Project, path: string): FileSurvey | undefined {
  const settings = workspace.settingsFor(path);
  const folder = workspace.rootOf(path)?.path ?? folderOf(path);
  const isLeftOut = isExcluded(project, [{ folder, globs: settings?.exclude ?? [] }], path);
  if (isLeftOut === undefined && isCopy(folder, path, () => project.text(path))) return undefined;
  const found = surveyFile(project, path, isLeftOut ? undefined : settings?.level);
  if (!workspace.documents.has(path) && found?.named.length === 0) project.release(path);
  return found;
}

/** Null if it is canceled. */
export async function projectColors(
  { workspace }: Session,
  token: CancellationToken,
  report: (percentage: number, message: string) => void,
): Promise<ProjectColors | null> {
  const paths = await workspace.use((project) => [
    ...new Set([
      ...filesNamingColors(project),
      ...project.files().filter((path) => mayUseNames(project, path)),
    ]),
  ]);
  const surveys: FileSurvey[] = [];
  for (const [index, path] of paths.entries()) {
    // Lets hovers and the cancellation in.
    await nextTurn();
    if (token.isCancellationRequested) return null;
    report(Math.floor((100 * index) / paths.length), nameOf(path));
    const found = await workspace.use((project) => survey(workspace, project, path));
    if (found) surveys.push(found);
  }
  return workspace.use((project) =>
    summarize(project, surveys, (path) => {
      const root = workspace.rootOf(path)?.path ?? '';
      return {
        uri: workspace.uriOf(path),
        label: path.slice((workspace.roots.length > 1 ? folderOf(root) : root).length + 1),
      };
    }),
  );
}
