// Which stylesheets a file brings in, and which pages bring in a stylesheet. Found by text, without parsing.
import { resolveImport } from './imports';
import { folderOf, foldersAround, join, nameOf } from './paths';
import type { Project } from './project';
import { patternIndex } from './textIndex';

export const STYLESHEET_FILE = /\.(?:css|pcss|postcss|scss|sass|less)$/i;
export const PAGE_FILE = /\.html?$/i;

const COMMENT = /\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)/g;
const AT_IMPORT = /@(?:import|reference)\s*(?:url\(\s*)?["']?([^"')\s;]+)/g;
const SCRIPT_IMPORT = /\b(?:import|from|require\()\s*["']([^"'\n]+\.(?:p?css|s[ac]ss|less))(?:\?\w+)?["']/g;
const LINK = /<link\b[^<>]{0,1000}>/gi;
const MAX_STYLESHEETS = 500;

const linkedNames = patternIndex(
  'linked stylesheets',
  PAGE_FILE,
  /[/"'=]([^/"'=<>\s]{1,100}?)(?:\.min)?\.css\b/g,
);

/** The addresses of a page's stylesheets, as written. */
export function linksIn(text: string): string[] {
  return (text.replace(COMMENT, '').match(LINK) ?? [])
    .filter((tag) => /\brel\s*=\s*["']?stylesheet/i.test(tag) && !/\bmedia\s*=\s*["']?print/i.test(tag))
    .flatMap(
      (tag) => /\bhref\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i.exec(tag)?.slice(1).find(Boolean) ?? [],
    );
}

/** Undefined for one on another host, or one that is not there. */
export function resolveStylesheet(project: Project, from: string, address: string): string | undefined {
  const written = address.replace(/[?#].*/, '').replaceAll('%20', ' ');
  if (/^(?:[a-z]+:|\/\/)/i.test(written)) return undefined;
  const candidates = (path: string): string[] =>
    // A minified copy says what its original says, and the original is the one to mend.
    STYLESHEET_FILE.test(path)
      ? [path.replace(/\.min\.css$/, '.css'), path]
      : [`${path}.css`, `${path}/index.css`];
  // A site's root is not known, so it is the nearest folder that has the file.
  const bases = written.startsWith('/')
    ? foldersAround(from).flatMap((folder) => [folder, `${folder}/public`, `${folder}/static`])
    : [folderOf(from)];
  return (
    bases.flatMap((base) => candidates(join(base, written))).find((path) => project.isFile(path)) ??
    resolveImport(project, from, written.replace(/^~(?!\/)/, ''), candidates)
  );
}

/** What a stylesheet, a page or a script names itself, in order. */
export function directStylesheets(project: Project, path: string): readonly string[] {
  return project.memo(`stylesheets of ${path}`, () => {
    const text = project.text(path) ?? '';
    const imports = STYLESHEET_FILE.test(path)
      ? // A glob such as "src/**/*.html" in a string starts no comment.
        [
          ...text
            .replace(/"[^"\n]*\*[^"\n]*"|'[^'\n]*\*[^'\n]*'/g, '')
            .replace(COMMENT, '')
            .matchAll(AT_IMPORT),
        ]
      : [...text.matchAll(AT_IMPORT), ...text.matchAll(SCRIPT_IMPORT)];
    return [
      ...(STYLESHEET_FILE.test(path) ? [] : linksIn(text)),
      ...imports.map(([, address]) => address),
    ].flatMap((address) => resolveStylesheet(project, path, address) ?? []);
  });
}

/** A file after all that it brings in, directly or not: the order of the cascade. */
export function withStylesheets(project: Project, path: string): readonly string[] {
  return project.memo(`with stylesheets ${path}`, () => {
    const seen = new Set<string>();
    const visit = (file: string): string[] =>
      seen.has(file) || seen.add(file).size > MAX_STYLESHEETS
        ? []
        : [...directStylesheets(project, file).flatMap(visit), file];
    return visit(path);
  });
}

export function pagesLinking(project: Project, stylesheet: string): readonly string[] {
  return project.memo(`pages linking ${stylesheet}`, () =>
    project
      .filesWith(linkedNames, nameOf(stylesheet).replace(/(?:\.min)?\.css$/, ''))
      .filter((page) => directStylesheets(project, page).includes(stylesheet)),
  );
}

const importedNames = patternIndex(
  'stylesheets imported by others',
  /\.css$/i,
  /@import[^;\n]{0,200}?([^/"'(\s]{1,100}\.css)\b/g,
);

/** The pages that link a stylesheet, or one that imports it. */
export function pagesUsing(project: Project, stylesheet: string): string[] {
  const importers = project
    .filesWith(importedNames, nameOf(stylesheet))
    .filter((other) => withStylesheets(project, other).includes(stylesheet));
  return [...new Set([stylesheet, ...importers].flatMap((path) => pagesLinking(project, path)))];
}
