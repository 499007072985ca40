import type { Location, Position, Range, WorkspaceEdit } from 'vscode-languageserver';
import type { Change } from '../source/fixes/edits';
import type { SourceFile } from '../source/syntax/sourceFile';
import type { Span } from '../span';
import type { Workspace } from './workspace';

export function rangeIn({ lines }: SourceFile, { start, end }: Span): Range {
  const positionAt = (offset: number): Position => ({
    line: lines.lineAt(offset) - 1,
    character: lines.columnAt(offset) - 1,
  });
  return { start: positionAt(start), end: positionAt(end) };
}

export function locationIn(workspace: Workspace, file: SourceFile, span: Span): Location {
  return { uri: workspace.uriOf(file.path), range: rangeIn(file, span) };
}

export function workspaceEdit(
  workspace: Workspace,
  { file, edits }: Change,
  rangeOf = (span: Span) => rangeIn(file, span),
): WorkspaceEdit {
  return {
    changes: {
      [workspace.uriOf(file.path)]: edits.map((edit) => ({ range: rangeOf(edit), newText: edit.text })),
    },
  };
}
