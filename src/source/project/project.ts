import { MAX_DOCUMENT_LENGTH, SourceFile, type SourceText } from '../syntax/sourceFile';
import { Cache } from './cache';
import { type Entry, type FileSystem, TOO_LARGE } from './fileSystem';
import { MAX_FILES, MAX_FOLDERS, listFiles } from './listing';
import { PathTree } from './pathTree';
import { folderOf, foldersAround, nameOf } from './paths';
import { Postings, type TextIndex, hashOf } from './textIndex';

/** In characters of source. Their syntax takes about 20 times as many bytes. */
const MAX_CACHED_WEIGHT = 1_500_000;

const ANYTHING = 'anything';

/** Large by nature, and no place to define a color: nobody needs to hear that they are not read. */
const GENERATED = /[.-]lock\.json$|\.min\.\w+$/;

export interface ProjectOptions {
  /** The workspace's folders, without a closing slash. */
  readonly roots: readonly string[];
  readonly fileSystem: FileSystem;
  /** For each root, globs to leave out besides those in .gitignore and .vscode/settings.json. */
  readonly excludes?: ReadonlyMap<string, readonly string[]>;
  /** Told, once for each, of a limit that may leave names unresolved. */
  readonly onLimit?: (message: string) => void;
}

/** A workspace's files, and what was worked out from them. Nothing is read until it is asked for. */
export class Project {
  private readonly cache = new Cache(MAX_CACHED_WEIGHT);
  private readonly opened = new Map<string, SourceText>();
  private readonly postings = new Map<TextIndex, Postings>();
  /** Files whose text changed since the indexes last read them. */
  private readonly edited = new Set<string>();
  /** Every path whose text or entries were asked for, whether or not it exists. */
  private readonly asked = new PathTree();
  private readonly limits = new Set<string>();
  private hasChanged = false;

  constructor(private readonly options: ProjectOptions) {}

  get roots(): readonly string[] {
    return this.options.roots;
  }

  /** Puts a text in place of what the file system has, until `close`. */
  open(text: SourceText): void {
    this.opened.set(text.path, text);
    this.changed(text.path);
  }

  close(path: string): void {
    if (this.opened.delete(path)) this.changed(path);
  }

  /** Runs `work` as if a file had another text. */
  withText<Result>(path: string, text: string, work: () => Result): Result {
    const before = this.opened.get(path);
    this.open({ ...before, path, text });
    try {
      return work();
    } finally {
      if (before) this.open(before);
      else this.close(path);
    }
  }

  /** A file's content has changed. */
  changed(path: string): void {
    this.cache.invalidate(`text ${path}`);
    this.cache.invalidate(ANYTHING);
    if (this.postings.size > 0) this.edited.add(path);
    this.hasChanged = true;
  }

  /** Files or whole folders have appeared, gone or been replaced. */
  createdOrDeleted(paths: readonly string[]): void {
    for (const path of paths.flatMap((place) => this.asked.take(place))) {
      this.cache.invalidate(`entries ${path}`);
      this.changed(path);
    }
    // A watcher may report a file without the new folders around it.
    for (const folder of new Set(paths.flatMap(foldersAround))) this.entriesChanged(folder);
  }

  /** What was worked out from a folder's entries stays if they are the same, as after a save by renaming. */
  entriesChanged(folder: string): void {
    const known = this.cache.peek<ReadonlyMap<string, Entry>>(`entries ${folder}`);
    if (!known) return;
    const entries = this.options.fileSystem.entries(folder);
    const isKnown = ({ name, isFolder, isLink }: Entry): boolean =>
      known.get(name)?.isFolder === isFolder && known.get(name)?.isLink === isLink;
    if (entries.length === known.size && entries.every(isKnown)) return;
    this.cache.invalidate(`entries ${folder}`);
    this.cache.invalidate(ANYTHING);
    this.hasChanged = true;
  }

  /**
   * Keeps a result until a file, folder, index entry or other memo that `compute` read changes. `key` names the
   * computation and its input. A large result should give its weight, in characters of source, so that it can be dropped.
   */
  memo<Result>(key: string, compute: () => Result, weigh?: (result: Result) => number): Result {
    this.updateIndexes();
    return this.cache.get(key, compute, weigh);
  }

  /** As `memo`, for a result that goes on reading files after it is made. */
  untilAnyChange<Result>(key: string, compute: () => Result, weigh?: (result: Result) => number): Result {
    const watching = (): Result => {
      this.cache.uses(ANYTHING);
      return compute();
    };
    return this.memo(key, watching, weigh);
  }

  excludesIn(folder: string): readonly string[] {
    return this.options.excludes?.get(folder) ?? [];
  }

  reportLimit(message: string): void {
    if (!this.limits.has(message)) this.options.onLimit?.(message);
    this.limits.add(message);
  }

  /** By name, in order. */
  entries(folder: string): ReadonlyMap<string, Entry> {
    return this.cache.get(`entries ${folder}`, () => {
      this.asked.add(folder);
      const entries = this.options.fileSystem.entries(folder).toSorted((a, b) => (a.name < b.name ? -1 : 1));
      return new Map(entries.map((entry) => [entry.name, entry]));
    });
  }

  isFile(path: string): boolean {
    return this.entries(folderOf(path)).get(nameOf(path))?.isFolder === false;
  }

  /** Read anew each time. */
  text(path: string): string | undefined {
    this.usesText(path);
    const text = this.opened.get(path)?.text ?? this.options.fileSystem.read(path, MAX_DOCUMENT_LENGTH);
    if (text !== TOO_LARGE) return text;
    if (!GENERATED.test(path))
      this.reportLimit(
        `${path} is above ${MAX_DOCUMENT_LENGTH / 1e6} MB, so the names that it defines are not read.`,
      );
    return undefined;
  }

  source(path: string): SourceFile | undefined {
    const read = (): SourceFile | undefined => {
      const text = this.text(path);
      return text === undefined ? undefined : new SourceFile(this.opened.get(path) ?? { path, text });
    };
    return this.memo(
      `source ${path}`,
      read,
      this.opened.has(path) ? undefined : (file) => file?.text.length ?? 0,
    );
  }

  /** A file whose text the caller has read already. Unlike `open`, it leaves what was worked out from the file in place. */
  sourceFrom(given: SourceText): SourceFile {
    if (given.text.length > MAX_DOCUMENT_LENGTH) this.open(given);
    const read = (): SourceFile | undefined => {
      this.usesText(given.path);
      return new SourceFile(given);
    };
    const known = this.memo(`source ${given.path}`, read, () => given.text.length);
    return known?.text === given.text && known.alphaOrder === given.alphaOrder
      ? known
      : new SourceFile(given);
  }

  /** Frees a file's syntax. A pass over many files does so after each, or they would push out the themes that all need. */
  release(path: string): void {
    this.cache.release(`source ${path}`);
  }

  /** The files of the workspace, or of some other folders by the same rules. */
  files(roots = this.roots): readonly string[] {
    return this.cache.get(`files ${roots.join('\n')}`, () => {
      const { files, isCut } = listFiles(this, roots);
      if (isCut)
        this.reportLimit(
          `The workspace has more than ${MAX_FILES} files or ${MAX_FOLDERS} folders; the deepest are not read.`,
        );
      return files;
    });
  }

  /** The workspace's files that may have `key`, sorted. The first call reads every file that the index accepts. */
  filesWith(index: TextIndex, key: string): string[] {
    const postings = this.postings.get(index) ?? new Postings();
    this.hasChanged ||= !this.postings.has(index);
    this.postings.set(index, postings);
    this.updateIndexes();
    this.cache.uses(`index ${index.id} ${hashOf(key)}`);
    return postings.pathsWith(hashOf(key));
  }

  private usesText(path: string): void {
    this.asked.add(path);
    this.cache.uses(`text ${path}`);
  }

  /** A result depends on the keys that it asked for, and not on every file that was searched for them. */
  private updateIndexes(): void {
    if (!this.hasChanged) return;
    this.hasChanged = false;
    if (this.postings.size === 0) return;
    this.cache.apart(() => {
      const listing = this.files();
      for (const [index, postings] of this.postings) this.updateIndex(index, postings, listing);
      this.edited.clear();
    });
  }

  private updateIndex(index: TextIndex, postings: Postings, listing: readonly string[]): void {
    // Nothing can depend yet on an index that is being built.
    const isNew = postings.listing === undefined;
    const set = (path: string, keys?: Iterable<string>): void => {
      const hashes = postings.set(path, keys);
      if (!isNew) for (const hash of hashes) this.cache.invalidate(`index ${index.id} ${hash}`);
    };
    const read = (path: string): void => set(path, index.keysIn(this.text(path) ?? '', path));
    for (const path of this.edited) if (postings.has(path)) read(path);
    if (postings.listing === listing) return;
    postings.listing = listing;
    const members = new Set(listing.filter((path) => index.accepts(path)));
    for (const path of postings.paths) if (!members.has(path)) set(path);
    for (const path of members) if (!postings.has(path)) read(path);
  }
}
