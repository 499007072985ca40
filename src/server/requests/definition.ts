import type { DefinitionParams, Location } from 'vscode-languageserver';
import { nameAt, spanOfName } from '../../source/names/references';
import type { Project } from '../../source/project/project';
import type { Definition } from '../../source/values/evaluation';
import { locationIn } from '../locations';
import type { Session } from '../session';
import type { Workspace } from '../workspace';

export function locationsOf(
  workspace: Workspace,
  project: Project,
  definitions: readonly Definition[],
): Location[] {
  return definitions.flatMap((own) => {
    const file = project.source(own.path);
    return file ? locationIn(workspace, file, spanOfName(file, own)) : [];
  });
}

/** One for each theme that sets the name. */
export function definition(
  { workspace }: Session,
  { textDocument, position }: DefinitionParams,
): Promise<Location[] | null> {
  return workspace.useDocument(textDocument.uri, (document, project) => {
    const file = document.whole(project);
    const name = file && nameAt(project, file, document.text.offsetAt(position));
    return name && locationsOf(workspace, project, name.definitions);
  });
}
