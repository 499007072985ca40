// A path has forward slashes on every platform, after any prefix: `/a/b`, `C:/a/b`, `memory://host/a/b`.

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function join(folder: string, relative: string): string {
  let path = folder;
  for (const part of relative.split('/')) {
    if (part === '..') path = folderOf(path);
    else if (part !== '.' && part !== '') path += `/${part}`;
  }
  return path;
}

/** The folders around a path, nearest first. The root of a POSIX file system is the empty string. */
export function foldersAround(path: string): string[] {
  const folders: string[] = [];
  for (let rest = path; rest.includes('/') && !folderOf(rest).endsWith(':/'); rest = folderOf(rest))
    folders.push(folderOf(rest));
  return folders;
}

export function isWithin(folder: string, path: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
}

/** How many leading characters two paths share; the more, the nearer they are. */
export function nearness(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}
