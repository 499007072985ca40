import { extensionOf } from '../paths';
import { SourceDocument } from './document';
import type { Definition, DefinitionLookup } from './values/definitions';

export const INDEXED_EXTENSIONS = ['css', 'pcss', 'scss', 'sass', 'less', 'vue', 'svelte', 'astro', 'html'];

export const MAX_INDEXED_FILES = 2000;
export const MAX_INDEXED_FILE_BYTES = 2 ** 20;
const MAX_DEFINITIONS = 100_000;
/** Longer values are maps, images and font lists. */
const MAX_VALUE_LENGTH = 500;

export function isIndexed(path: string): boolean {
  return (
    INDEXED_EXTENSIONS.includes(extensionOf(path)) || /(?:^|[/\\])values[^/\\]*[/\\][^/\\]+\.xml$/.test(path)
  );
}

const NONE: readonly Definition[] = [];

/** The variables of a workspace's files. Whoever owns it feeds it the files. */
export class DefinitionIndex {
  size = 0;
  private readonly namesInFile = new Map<string, string[]>();
  /** Lists are replaced and never changed, so what was derived from one stays true. */
  private readonly byName = new Map<string, readonly Definition[]>();

  readonly lookup: DefinitionLookup = (name) => this.byName.get(name) ?? NONE;

  set(path: string, text: string): void {
    this.delete(path);
    if (
      this.namesInFile.size >= MAX_INDEXED_FILES ||
      text.length > MAX_INDEXED_FILE_BYTES ||
      !/--|[$@]|<color|"color"/.test(text)
    )
      return;
    const names: string[] = [];
    for (const definitions of new SourceDocument({ text, path }).definitions.values()) {
      const visible = definitions.filter(
        ({ name, scope, value }) => (!scope || name.startsWith('--')) && value.length <= MAX_VALUE_LENGTH,
      );
      if (visible.length === 0 || this.size + visible.length > MAX_DEFINITIONS) continue;
      // A slice of a string keeps the whole file's text alive; a copy through JSON does not.
      const copies = JSON.parse(JSON.stringify(visible)) as Definition[];
      const [{ name }] = copies;
      this.byName.set(name, [...this.lookup(name), ...copies]);
      this.size += copies.length;
      names.push(name);
    }
    if (names.length > 0) this.namesInFile.set(path, names);
  }

  delete(path: string): void {
    for (const name of this.namesInFile.get(path) ?? []) {
      const kept = this.lookup(name).filter((definition) => definition.path !== path);
      this.size -= this.lookup(name).length - kept.length;
      if (kept.length > 0) this.byName.set(name, kept);
      else this.byName.delete(name);
    }
    this.namesInFile.delete(path);
  }
}
