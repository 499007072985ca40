import * as vscode from 'vscode';
import { openDocument } from '../files';

/** A place in one version of a document, as plain data that fits in a link. */
export interface EditTarget {
  readonly uri: string;
  readonly version: number;
  readonly range: [number, number, number, number];
}

export function editTarget(uri: vscode.Uri, version: number, { start, end }: vscode.Range): EditTarget {
  return { uri: uri.toString(), version, range: [start.line, start.character, end.line, end.character] };
}

export function replacement(uri: vscode.Uri, range: vscode.Range, text: string): vscode.WorkspaceEdit {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(uri, range, text);
  return edit;
}

export async function applyFix({ uri, version, range }: EditTarget, text: string): Promise<void> {
  const document = openDocument(uri);
  if (document?.version === version)
    await vscode.workspace.applyEdit(replacement(document.uri, new vscode.Range(...range), text));
  else
    void vscode.window.showInformationMessage(
      'The file has changed since this fix was worked out. Hover the color again.',
    );
}

export async function revealDefinition(uri: string, line: number): Promise<void> {
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
    selection: new vscode.Range(line - 1, 0, line - 1, 0),
  });
}
