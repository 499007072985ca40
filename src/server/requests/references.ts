import type { Location, ReferenceParams } from 'vscode-languageserver';
import { nameAt, usesOf } from '../../source/names/references';
import { locationIn } from '../locations';
import type { Session } from '../session';
import { locationsOf } from './definition';

/** Characters of source: some seconds of work. */
const MOST_SEARCHED = 6_000_000;

export function references(
  { workspace }: Session,
  { textDocument, position, context }: ReferenceParams,
): Promise<Location[] | null> {
  return workspace.useDocument(textDocument.uri, (document, project) => {
    const file = document.whole(project);
    const name = file && nameAt(project, file, document.text.offsetAt(position));
    if (!name) return undefined;
    const { uses, isCut } = usesOf(project, name.definitions, {
      throughAliases: false,
      mostLength: MOST_SEARCHED,
    });
    if (isCut)
      project.reportLimit(
        `Too many files may use ${name.definitions[0].name}; only the nearest were searched.`,
      );
    return [
      ...(context.includeDeclaration ? locationsOf(workspace, project, name.definitions) : []),
      ...uses.map((use) => locationIn(workspace, use.file, use)),
    ];
  });
}
