import { FileChangeType, type FileEvent } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CodeSettings } from '../lsp/codeSettings';
import { folderOf, isWithin } from '../source/project/paths';
import { Project } from '../source/project/project';
import { languageIdOf } from '../source/syntax/languageIds';
import { ClientFiles, type ReadFiles } from './clientFiles';
import { OpenDocument } from './openDocument';
import type { Settings } from './settings';
import { pathOf, uriOf } from './uris';

export interface WorkspaceHost {
  readonly settings: Settings;
  readonly readFiles: ReadFiles;
  readonly onLimit: (message: string) => void;
  readonly onError: (error: unknown) => void;
}

export interface Root {
  readonly path: string;
  readonly settings: CodeSettings;
  readonly byLanguage: ReadonlyMap<string, CodeSettings>;
}

/** The client's folders and documents as one Project, which every request reaches through `use`. */
export class Workspace {
  /** Innermost first. */
  roots: readonly Root[] = [];
  /** By path. */
  readonly documents = new Map<string, OpenDocument>();
  private files: ClientFiles;
  private project: Project;
  /** Changes that wait for the client's settings. They are made in order, and before any later request. */
  private changes = Promise.resolve();

  constructor(private readonly host: WorkspaceHost) {
    this.files = new ClientFiles(host.readFiles);
    this.project = new Project({ roots: [], fileSystem: this.files });
  }

  /** Starts afresh, with other folders or other settings. */
  configure(folderUris: readonly string[]): void {
    const { settings, readFiles, onLimit } = this.host;
    this.change(async () => {
      const readRoot = async (uri: string): Promise<Root & { excludes: string[] }> => ({
        path: pathOf(uri),
        settings: await settings.forCode(uri),
        byLanguage: await settings.byLanguage(uri),
        excludes: await settings.excludesIn(uri),
      });
      const roots = await Promise.all(folderUris.map(readRoot));
      await Promise.all([...this.documents.values()].map(({ text }) => this.add(text)));
      this.roots = roots.toSorted((a, b) => b.path.length - a.path.length);
      this.files = new ClientFiles(readFiles);
      this.project = new Project({
        roots: roots.map(({ path }) => path),
        fileSystem: this.files,
        excludes: new Map(roots.map(({ path, excludes }) => [path, excludes])),
        onLimit,
      });
    });
  }

  /** Later edits to `text` are noticed by its version. */
  open(text: TextDocument): void {
    this.change(async () => {
      const { path } = await this.add(text);
      // Nothing watches the files around one outside the workspace.
      if (!this.rootOf(path)) this.replaced([folderOf(path)]);
    });
  }

  close(uri: string): void {
    this.change(() => {
      this.documents.delete(pathOf(uri));
      this.project.close(pathOf(uri));
    });
  }

  filesChanged(events: readonly FileEvent[]): void {
    const pathsOf = (wanted: FileChangeType): string[] =>
      events.filter(({ type }) => type === wanted).map(({ uri }) => pathOf(uri));
    this.change(() => {
      const [edited, deleted] = [pathsOf(FileChangeType.Changed), pathsOf(FileChangeType.Deleted)];
      this.files.forget(edited);
      for (const path of edited) this.project.changed(path);
      // A watcher reports a file that was deleted and made again, or the reverse, as changed.
      for (const folder of new Set(edited.map(folderOf))) this.project.entriesChanged(folder);
      this.replaced([...pathsOf(FileChangeType.Created), ...deleted]);
      for (const document of this.documents.values())
        document.wasDeleted ||= deleted.some((place) => isWithin(place, document.path));
    });
  }

  rootOf(path: string): Root | undefined {
    return this.roots.find((root) => isWithin(root.path, path));
  }

  /** Undefined for a file that is neither open nor in the workspace. */
  settingsFor(path: string): CodeSettings | undefined {
    const root = this.rootOf(path);
    return this.documents.get(path)?.settings ?? root?.byLanguage.get(languageIdOf(path)) ?? root?.settings;
  }

  /** As the client spells it, if it is open. */
  uriOf(path: string): string {
    return this.documents.get(path)?.text.uri ?? uriOf(path);
  }

  /** Runs `work`, and again for as long as it asks for files that have yet to come from the client. */
  async use<Result>(work: (project: Project) => Result): Promise<Result> {
    for (;;) {
      await this.changes;
      const { project, files } = this;
      for (const document of this.documents.values()) document.shareWith(project);
      const result = work(project);
      if (!files.hasMisses) return result;
      while (files.hasMisses) await files.fetch(project);
    }
  }

  /** Null, as the protocol has it, if the document is not open or `work` gives nothing. */
  useDocument<Result>(
    uri: string,
    work: (document: OpenDocument, project: Project) => Result | undefined,
  ): Promise<Result | null> {
    return this.use((project) => {
      const document = this.documents.get(pathOf(uri));
      return (document && work(document, project)) ?? null;
    });
  }

  private change(make: () => void | Promise<void>): void {
    this.changes = this.changes.then(make).catch(this.host.onError);
  }

  private async add(text: TextDocument): Promise<OpenDocument> {
    const document = new OpenDocument(pathOf(text.uri), text, await this.host.settings.forCode(text.uri));
    this.documents.set(document.path, document);
    return document;
  }

  private replaced(paths: readonly string[]): void {
    this.files.forget(paths);
    this.files.forgetFoldersAround(paths);
    this.project.createdOrDeleted(paths);
  }
}
