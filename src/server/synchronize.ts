// Follows the client's documents, folders, settings and files.
import {
  type Connection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  FileChangeType,
  type InitializeParams,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { FILES_CHANGED } from '../lsp/extensions';
import type { Session } from './session';
import { pathOf } from './uris';

export function synchronize(
  connection: Connection,
  { workspace, problems, drawsNames }: Session,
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
    if (drawsNames) void connection.sendNotification(FILES_CHANGED);
  });

  const documents = new TextDocuments(TextDocument);
  documents.onDidOpen(({ document }) => workspace.open(document));
  documents.onDidChangeContent(() => problems.schedule());
  // A client that watches no files tells of a new one only by saving it.
  documents.onDidSave(({ document: { uri } }) =>
    workspace.filesChanged([{ uri, type: FileChangeType.Changed }]),
  );
  documents.onDidClose(({ document }) => {
    workspace.close(document.uri);
    problems.schedule();
  });
  documents.listen(connection);
}
