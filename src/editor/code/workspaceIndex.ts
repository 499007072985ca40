import * as vscode from 'vscode';
import { decodeText } from '../../source/decodeText';
import {
  DefinitionIndex,
  INDEXED_EXTENSIONS,
  MAX_INDEXED_FILES,
  MAX_INDEXED_FILE_BYTES,
  isIndexed,
} from '../../source/definitionIndex';
import type { DefinitionLookup } from '../../source/values/definitions';
import { findFiles, openDocument } from '../files';

const GLOBS = [`**/*.{${INDEXED_EXTENSIONS.join(',')}}`, '**/values*/*.xml'];

/** The workspace's variables. Nothing is read or watched until one is looked up, and changes wait for the next look-up. */
export class WorkspaceIndex implements vscode.Disposable {
  readonly index = new DefinitionIndex();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private listeners: vscode.Disposable | undefined;
  /** The files that count, as URI strings. */
  private members = new Set<string>();
  private membersAreStale = true;
  private readonly stale = new Set<string>();
  private refreshing: Promise<void> | undefined;

  /** Runs `work` and, if it looked a variable up in an index that is not current, once more when it is. */
  async use<Result>(own: vscode.Uri, work: (lookup: DefinitionLookup) => Result): Promise<Result> {
    const ownKey = own.toString();
    let asked = false;
    const result = work((name) => {
      asked = true;
      return this.index.lookup(name);
    });
    // A file's own definitions come from its text, so typing in it costs no indexing.
    const isCurrent =
      !this.refreshing && !this.membersAreStale && [...this.stale].every((key) => key === ownKey);
    if (!asked || isCurrent) return result;
    await (this.refreshing ??= this.refresh().finally(() => (this.refreshing = undefined)));
    return work(this.index.lookup);
  }

  dispose(): void {
    this.listeners?.dispose();
    this.changed.dispose();
  }

  private async refresh(): Promise<void> {
    this.listeners ??= this.listen();
    while (this.membersAreStale) {
      this.membersAreStale = false;
      const found = (await Promise.all(GLOBS.map((glob) => findFiles(glob, MAX_INDEXED_FILES))))
        .flat()
        .map(String);
      for (const key of found) if (!this.members.has(key)) this.stale.add(key);
      const previous = this.members;
      this.members = new Set(found);
      for (const key of previous) if (!this.members.has(key)) this.index.delete(key);
    }
    for (const key of this.stale) {
      this.stale.delete(key);
      if (this.members.has(key)) this.index.set(key, await this.read(key));
    }
  }

  /** An unsaved buffer wins. A file that is too large or unreadable defines nothing. */
  private async read(key: string): Promise<string> {
    const document = openDocument(key);
    if (document?.isDirty) return document.getText();
    try {
      const uri = vscode.Uri.parse(key);
      return (await vscode.workspace.fs.stat(uri)).size > MAX_INDEXED_FILE_BYTES
        ? ''
        : decodeText(await vscode.workspace.fs.readFile(uri));
    } catch {
      return '';
    }
  }

  private listen(): vscode.Disposable {
    const edited = (uri: vscode.Uri): void => {
      if (!this.members.has(uri.toString())) return;
      this.stale.add(uri.toString());
      this.changed.fire();
    };
    const relist = (): void => {
      this.membersAreStale = true;
      this.changed.fire();
    };
    const createdOrDeleted = (uri: vscode.Uri): void => {
      // A name without an extension may be a folder, which is reported without its files.
      const matters = isIndexed(uri.path) || !/\.\w+$/.test(uri.path);
      if (matters && !/\/(?:node_modules|\.git)\//.test(uri.path)) relist();
      edited(uri);
    };
    const watcher = vscode.workspace.createFileSystemWatcher('**/*');
    return vscode.Disposable.from(
      watcher,
      watcher.onDidChange(edited),
      watcher.onDidCreate(createdOrDeleted),
      watcher.onDidDelete(createdOrDeleted),
      vscode.workspace.onDidChangeTextDocument(({ document }) => edited(document.uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => edited(uri)),
      vscode.workspace.onDidChangeWorkspaceFolders(relist),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration('files.exclude') || event.affectsConfiguration('search.exclude'))
          relist();
      }),
    );
  }
}
