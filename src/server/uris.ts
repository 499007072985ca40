// Between a client's URIs and the core's paths: `/a/b`, `c:/a/b` and `//host/share/a` on disk, else `scheme://origin/a/b`.
import { URI } from 'vscode-uri';

const NOT_ON_DISK = /^([\w+.-]{2,}):\/\/([^/]*)(.*)$/s;

export function isOnDisk(path: string): boolean {
  return !NOT_ON_DISK.test(path);
}

export function pathOf(uri: string): string {
  const { scheme, authority, path, query, fragment } = URI.parse(uri);
  const trimmed = path.replace(/\/+$/, '');
  if (scheme === 'file' && authority) return `//${authority}${trimmed}`;
  // Clients and their watchers differ in the case of a drive letter.
  if (scheme === 'file')
    return trimmed.replace(/^\/[a-z]:(?=\/|$)/i, (drive) => drive.slice(1).toLowerCase());
  // Two sides of a diff differ only in the query, and a notebook's cells in the fragment. The path must end with the name.
  const origin = [authority, query, fragment].map(encodeURIComponent).join(',').replace(/,+$/, '');
  return `${scheme}://${origin}${trimmed.replace(/^(?=[^/])/, '/')}`;
}

export function uriOf(path: string): string {
  const parts = NOT_ON_DISK.exec(path);
  if (!parts) return URI.file(path).toString();
  const [authority, query, fragment] = parts[2].split(',').map(decodeURIComponent);
  return URI.from({ scheme: parts[1], authority, path: parts[3] || '/', query, fragment }).toString();
}
