/** What follows the last dot, in lower case; the whole text if there is no dot. */
export function extensionOf(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1).toLowerCase();
}
