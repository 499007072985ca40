// Follows the client's documents, folders, settings and files.
import {
  type Connection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Session } from './session';
import { pathOf } from './uris';

export function synchronize(
  connection: Connection,
  { workspace, problems }: Session,
  { workspaceFolders, rootUri, capabilities }: InitializeParams,
): void {
  const folders = new Set(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
  const configure = (): void => {
    workspace.configure([...folders]);
    problems.schedule();
  };
  connection.onInitialized(() => {
    configure();
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration)
      void connection.client.register(DidChangeWatchedFilesNotification.type, {
        watchers: [{ globPattern: '**/*' }],
      });
  });
  connection.onDidChangeConfiguration(configure);
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    for (const { uri } of event.removed) folders.delete(uri);
    for (const { uri } of event.added) folders.add(uri);
    configure();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const events = changes.filter(({ uri }) => !uri.includes('/.git/'));
    if (events.length === 0) return;
    workspace.filesChanged(events);
    problems.schedule(events.map(({ uri }) => pathOf(uri)));
  });

  const documents = new TextDocuments(TextDocument);
  documents.onDidOpen(({ document }) => workspace.open(document));
  documents.onDidChangeContent(() => problems.schedule());
  documents.onDidClose(({ document }) => {
    workspace.close(document.uri);
    problems.schedule();
  });
  documents.listen(connection);
}
