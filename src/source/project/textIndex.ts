/** A filter by text: which files are worth parsing for a name. It may name too many files, but never too few. */
export interface TextIndex {
  /** Unique among indexes. */
  readonly id: string;
  accepts(path: string): boolean;
  keysIn(text: string, path: string): Iterable<string>;
}

/** An index of the first group of each match of a global pattern, in files whose path matches. */
export function patternIndex(id: string, paths: RegExp, pattern: RegExp): TextIndex {
  return {
    id,
    accepts: (path) => paths.test(path),
    keysIn: (text) => Array.from(text.matchAll(pattern), (match) => match[1]),
  };
}

/** FNV-1a, cut to the 30 bits that V8 stores inline. A key itself would keep its file's whole text alive. */
export function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash >>> 2;
}

/** The content of one index. */
export class Postings {
  /** The workspace's files when it was last brought up to date. */
  listing: readonly string[] | undefined;
  private readonly hashesByPath = new Map<string, Int32Array>();
  private readonly pathsByHash = new Map<number, string | Set<string>>();

  get paths(): string[] {
    return [...this.hashesByPath.keys()];
  }

  has(path: string): boolean {
    return this.hashesByPath.has(path);
  }

  pathsWith(hash: number): string[] {
    const paths = this.pathsByHash.get(hash) ?? [];
    return typeof paths === 'string' ? [paths] : [...paths].sort();
  }

  /** Without `keys`, removes the file. Returns the hashes whose files changed. */
  set(path: string, keys?: Iterable<string>): number[] {
    const before = new Set(this.hashesByPath.get(path));
    const after = new Set(Array.from(keys ?? [], hashOf));
    if (keys) this.hashesByPath.set(path, Int32Array.from(after));
    else this.hashesByPath.delete(path);

    const removed = [...before].filter((hash) => !after.has(hash));
    const added = [...after].filter((hash) => !before.has(hash));
    for (const hash of removed) {
      const paths = this.pathsByHash.get(hash);
      if (typeof paths !== 'object' || (paths.delete(path) && paths.size === 0))
        this.pathsByHash.delete(hash);
    }
    for (const hash of added) {
      const paths = this.pathsByHash.get(hash);
      if (typeof paths === 'object') paths.add(path);
      else this.pathsByHash.set(hash, paths === undefined ? path : new Set([paths, path]));
    }
    return [...removed, ...added];
  }
}
