import * as vscode from 'vscode';
import { canHavePairs } from '../../source/syntax/pairLanguages';
import type { Settings } from '../settings';
import type { Server } from './serverProcess';

/** Gives the server the files on screen that can have problems, which starts it if there is one. */
export function checkVisibleFiles(server: Server, settings: Settings): vscode.Disposable {
  const share = (): void => {
    for (const { document } of vscode.window.visibleTextEditors) {
      if (
        canHavePairs(document.uri.path, document.languageId) &&
        settings.forCode(document).severity !== 'off'
      )
        void server.ask((client) => client.share(document));
    }
  };
  share();
  return vscode.Disposable.from(
    server.onDidRecover(share),
    vscode.window.onDidChangeVisibleTextEditors(share),
    // A change of language closes a document and opens it again.
    vscode.workspace.onDidOpenTextDocument(share),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('huescope') && share()),
  );
}
