import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '../source/project/decodeText';
import { type Entry, type FileSystem, TOO_LARGE } from '../source/project/fileSystem';

/** A path on disk as the core spells it: absolute, with forward slashes and none at the end. */
export function projectPath(file: string): string {
  return path.resolve(file).split(path.sep).join('/').replace(/\/$/, '');
}

function entryOf(folder: string, entry: fs.Dirent): Entry | [] {
  const isLink = entry.isSymbolicLink();
  try {
    const target = isLink ? fs.statSync(`${folder}/${entry.name}`) : entry;
    // Reading a pipe or a device might never end.
    return target.isFile() || target.isDirectory()
      ? { name: entry.name, isFolder: target.isDirectory(), isLink }
      : [];
  } catch {
    return [];
  }
}

/** What cannot be read defines nothing. Its names stay unknown, and unknown colors are not reported. */
export const disk: FileSystem = {
  entries(folder) {
    try {
      return fs.readdirSync(`${folder}/`, { withFileTypes: true }).flatMap((entry) => entryOf(folder, entry));
    } catch {
      return [];
    }
  },
  read(file, mostBytes) {
    try {
      const stats = fs.statSync(file);
      if (!stats.isFile()) return undefined;
      return stats.size > mostBytes ? TOO_LARGE : decodeText(fs.readFileSync(file));
    } catch {
      return undefined;
    }
  },
};
