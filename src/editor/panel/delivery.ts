import * as vscode from 'vscode';
import { InputError } from '../../inputError';
import { nameOf } from '../files';

/** Takes results out of a panel. Each method gives the words to announce, if there is anything to say. */
export class Delivery implements vscode.Disposable {
  /** While a panel has the focus, no editor is active. */
  private lastEditor = vscode.window.activeTextEditor;
  private readonly listener = vscode.window.onDidChangeActiveTextEditor(
    (editor) => (this.lastEditor = editor ?? this.lastEditor),
  );

  async copy(text: string, label = text): Promise<string> {
    await vscode.env.clipboard.writeText(text);
    return `Copied ${label}`;
  }

  async insert(text: string): Promise<string> {
    const last = this.lastEditor?.document.isClosed ? undefined : this.lastEditor;
    const editor =
      last ?? vscode.window.visibleTextEditors.find(({ viewColumn }) => viewColumn !== undefined);
    if (!editor) throw new InputError('Open a file and put the cursor where the colors should go.');
    const { document, selection, viewColumn } = editor;
    const shown = await vscode.window.showTextDocument(document, { viewColumn, selection });
    if (!(await shown.edit((edit) => edit.replace(selection, text))))
      throw new InputError(`${nameOf(document.uri)} cannot be edited.`);
    return `Inserted in ${nameOf(document.uri)}`;
  }

  /** VS Code's dialog asks before it lets an existing file be chosen. */
  async save(
    name: string,
    folder: vscode.Uri | undefined,
    content: () => Promise<Uint8Array>,
  ): Promise<string | undefined> {
    const base = folder ?? vscode.workspace.workspaceFolders?.at(0)?.uri;
    const uri = await vscode.window.showSaveDialog({ defaultUri: base && vscode.Uri.joinPath(base, name) });
    if (!uri) return undefined;
    await vscode.workspace.fs.writeFile(uri, await content());
    return `Saved ${nameOf(uri)}`;
  }

  dispose(): void {
    this.listener.dispose();
  }
}
