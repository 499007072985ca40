export interface Entry {
  readonly name: string;
  /** Of the target, for a link. */
  readonly isFolder: boolean;
  /** Links are followed by imports, but not listed: they may lead in a circle. */
  readonly isLink?: boolean;
}

export const TOO_LARGE = Symbol('too large');

/** All that the core needs of a disk, or of an editor's virtual file system. */
export interface FileSystem {
  /** Empty if the folder is absent or cannot be read. */
  entries(folder: string): readonly Entry[];
  /** Undefined if the file is absent, binary or cannot be read. */
  read(path: string, mostBytes: number): string | typeof TOO_LARGE | undefined;
}
