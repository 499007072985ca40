import * as vscode from 'vscode';
import type { EditTarget } from '../../lsp/extensions';
import { openDocument } from '../files';

function toRange({ start, end }: EditTarget['range']): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export async function applyFix({ uri, version, range }: EditTarget, text: string): Promise<void> {
  const document = openDocument(uri);
  if (document?.version === version) {
    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, toRange(range), text);
    await vscode.workspace.applyEdit(edit);
  } else
    void vscode.window.showInformationMessage(
      'The file has changed since this fix was worked out. Hover the color again.',
    );
}

export async function revealDefinition(uri: string, line: number): Promise<void> {
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
    selection: new vscode.Range(line - 1, 0, line - 1, 0),
  });
}
