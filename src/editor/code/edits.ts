import * as vscode from 'vscode';
import type { EditTarget } from '../../lsp/extensions';
import { openDocument } from '../files';

export function toRange({ start, end }: EditTarget['range']): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** It would go on showing the old verdict. VS Code 1.90 has no command for it, but hides it when the editor scrolls. */
async function hideHover(): Promise<void> {
  const { executeCommand } = vscode.commands;
  await executeCommand('editor.action.hideHover').then(undefined, async () => {
    for (const to of ['down', 'up']) await executeCommand('editorScroll', { to, by: 'line' });
  });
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
  await hideHover();
}

/** Puts the cursor on the color that a link or an action names, if one does. */
export async function editorAt(uri: unknown, position: unknown): Promise<vscode.TextEditor | undefined> {
  const document = typeof uri === 'string' ? openDocument(uri) : undefined;
  if (!document) return vscode.window.activeTextEditor;
  const place = position as EditTarget['range']['start'];
  const { viewColumn } =
    [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
      (editor) => editor?.document === document,
    ) ?? {};
  await hideHover();
  return vscode.window.showTextDocument(document, {
    viewColumn,
    selection: toRange({ start: place, end: place }),
  });
}

export async function showFixes(uri: unknown, position: unknown): Promise<void> {
  await editorAt(uri, position);
  await vscode.commands.executeCommand('editor.action.quickFix');
}

/** `line` and `column` count from 1. */
export async function revealDefinition(
  uri: string,
  line: number,
  column = 1,
  viewColumn?: vscode.ViewColumn,
): Promise<void> {
  const position = new vscode.Position(line - 1, column - 1);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
    viewColumn,
    selection: new vscode.Range(position, position),
  });
}
