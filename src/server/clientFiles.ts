import { disk } from '../disk/fileSystem';
import type { ReadFilesParams, ReadFilesResult } from '../lsp/extensions';
import { type Entry, type FileSystem, TOO_LARGE } from '../source/project/fileSystem';
import { PathTree } from '../source/project/pathTree';
import { foldersAround } from '../source/project/paths';
import type { Project } from '../source/project/project';
import { MAX_DOCUMENT_LENGTH } from '../source/syntax/sourceFile';
import { isOnDisk, uriOf } from './uris';

/** Keeps one message to a few megabytes. */
const MOST_FILES_AT_ONCE = 500;

export type ReadFiles = (params: ReadFilesParams) => Promise<ReadFilesResult>;

/** The disk, and what only the client can read. The core cannot wait, so those are absent until `fetch` brings them. */
export class ClientFiles implements FileSystem {
  private readonly folders = new Map<string, readonly Entry[]>();
  private readonly files = new Map<string, ReturnType<FileSystem['read']>>();
  private readonly fetched = new PathTree();
  private readonly missedFolders = new Set<string>();
  private readonly missedFiles = new Set<string>();
  private fetching: Promise<void> | undefined;
  /** Paths that changed during a fetch, whose answer may be from before. */
  private overtaken: string[] = [];

  constructor(private readonly readFiles: ReadFiles) {}

  /** While it has, results may be wrong. */
  get hasMisses(): boolean {
    return this.missedFolders.size + this.missedFiles.size > 0;
  }

  entries(folder: string): readonly Entry[] {
    if (isOnDisk(folder)) return disk.entries(folder);
    if (!this.folders.has(folder)) this.missedFolders.add(folder);
    return this.folders.get(folder) ?? [];
  }

  read(path: string, mostBytes: number): ReturnType<FileSystem['read']> {
    if (isOnDisk(path)) return disk.read(path, mostBytes);
    if (!this.files.has(path)) this.missedFiles.add(path);
    return this.files.get(path);
  }

  /** Drops the copies of files, or of folders and all in them. */
  forget(paths: readonly string[]): void {
    if (this.fetching) this.overtaken = this.overtaken.concat(paths);
    for (const path of paths.flatMap((place) => this.fetched.take(place))) {
      this.files.delete(path);
      this.folders.delete(path);
    }
  }

  forgetFoldersAround(paths: readonly string[]): void {
    for (const folder of paths.flatMap(foldersAround)) this.folders.delete(folder);
  }

  /** Brings what was missed, and makes the project forget what it worked out without it. */
  fetch(project: Project): Promise<void> {
    return (this.fetching ??= this.fetchMissed(project).finally(() => (this.fetching = undefined)));
  }

  private async fetchMissed(project: Project): Promise<void> {
    const folders = [...this.missedFolders];
    const files = [...this.missedFiles].slice(0, MOST_FILES_AT_ONCE);
    const answer = await this.readFiles({
      folders: folders.map(uriOf),
      files: files.map(uriOf),
      mostBytes: MAX_DOCUMENT_LENGTH,
    });
    for (const [index, path] of folders.entries()) {
      this.missedFolders.delete(path);
      this.folders.set(path, answer.folders[index]);
      this.fetched.add(path);
      project.entriesChanged(path);
    }
    for (const [index, path] of files.entries()) {
      this.missedFiles.delete(path);
      this.files.set(path, answer.files[index].isTooLarge ? TOO_LARGE : answer.files[index].text);
      this.fetched.add(path);
      project.changed(path);
    }
    const stale = this.overtaken;
    this.forget(stale);
    this.forgetFoldersAround(stale);
    project.createdOrDeleted(stale);
    this.overtaken = [];
  }
}
