import * as vscode from 'vscode';
import { pathFrom } from '../files';

/** A program that saves an image may write it in several steps. */
const SETTLE_MILLISECONDS = 200;

export interface FileEvents {
  /** Written, deleted or put back. */
  changed(): void;
  /** In VS Code; a rename from outside shows as a deletion. */
  renamed(to: vscode.Uri): void;
}

export function followFile(uri: vscode.Uri, events: FileEvents): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const onEvent = (other: vscode.Uri): void => {
    if (pathFrom(other, uri) === undefined) return;
    clearTimeout(timer);
    timer = setTimeout(events.changed, SETTLE_MILLISECONDS);
  };
  // The whole folder, because a file's name may hold a glob's special characters.
  const watcher = vscode.workspace.createFileSystemWatcher(
    new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*'),
  );
  return vscode.Disposable.from(
    watcher,
    { dispose: () => clearTimeout(timer) },
    watcher.onDidChange(onEvent),
    watcher.onDidCreate(onEvent),
    watcher.onDidDelete(onEvent),
    vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach(onEvent)),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) {
        const rest = pathFrom(oldUri, uri);
        if (rest !== undefined) events.renamed(newUri.with({ path: newUri.path + rest }));
      }
    }),
  );
}
