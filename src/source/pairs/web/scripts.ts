// What a page's scripts may add to its markup. They are searched for words, and never run.
import { folderOf, join } from '../../project/paths';
import type { Project } from '../../project/project';
import { isVendoredPath, isVendoredText } from '../../project/vendored';
import type { SourceFile } from '../../syntax/sourceFile';

const SCRIPT = /<script\b([^>]*)>([^]*?)<\/script>/gi;

/** Undefined if a page has a module, whose imports may add anything. */
function wordsOf(project: Project, pages: readonly SourceFile[]): ReadonlySet<string> | undefined {
  const texts = new Set<string>();
  let hasScript = false;
  for (const { path, text } of pages) {
    for (const [, attributes, inline] of text.matchAll(SCRIPT)) {
      const address = /\bsrc=["']?([^"'\s?]+)/.exec(attributes)?.[1];
      const script = address && !address.includes('//') ? join(folderOf(path), address) : undefined;
      if (script && /type=["']?module/.test(attributes)) return undefined;
      const own = script && !isVendoredPath(project.roots, script) ? (project.text(script) ?? '') : inline;
      if (!isVendoredText(script ?? '', own)) texts.add(own);
      hasScript ||= own !== '';
    }
    for (const [list] of text.matchAll(/\b(?:class|id)=["'][^"']*/g)) texts.add(list);
  }
  return new Set(hasScript ? [...texts].flatMap((text) => text.match(/[\w-]+/g) ?? []) : []);
}

/** Whether every class and id of a selector is named in the pages or in their own scripts. */
export function mayMatchLater(
  project: Project,
  stylesheet: string,
  pages: readonly SourceFile[],
  selector: string,
): boolean {
  const words = project.untilAnyChange(`words around ${stylesheet}`, () => wordsOf(project, pages));
  const names =
    selector.replace(/:not\([^)]*\)/g, '').match(/(?<=[.#])[\w-]+/g) ?? selector.match(/^\w+/) ?? [];
  return !words || (words.size > 0 && names.every((name) => words.has(name)));
}
