// Which Dart files a name can come from. All of it is read from the text, so that only a file with the name is parsed.
import { resolveDartUri } from './dartPackages';
import { nameOf } from './paths';
import type { Project } from './project';
import { patternIndex } from './textIndex';

interface Directive {
  readonly keyword: string;
  readonly uri: string;
  /** Absent for a library outside the workspace. */
  readonly path: string | undefined;
  readonly prefix: string | undefined;
  readonly shown: readonly string[] | undefined;
  readonly hidden: readonly string[] | undefined;
}

interface Summary {
  readonly directives: readonly Directive[];
  /** Every name declared at the top level, and perhaps a few more. */
  readonly names: ReadonlySet<string>;
  /** Every word from the first extension on. */
  readonly extensionWords: ReadonlySet<string>;
}

const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|('''|""")[^]*?(?:\1|$)|r'[^'\n]*'|r"[^"\n]*"|'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?/g;
const DIRECTIVE =
  /(?<![\w$.])(import|export|part\s+of|part)\s+(?:['"]([^'"\n]+)['"]|(?=[\w.]+;))([^;]{0,2000});/g;
const TOKEN = /[\w$]+|[{}()[\]=;,<]/g;

/** A slice of a text would keep all of it alive. */
const detached = structuredClone;

function declaredNames(code: string): Set<string> {
  const names = new Set<string>();
  let [depth, isValue, last, beforeLast] = [0, false, '', ''];
  for (const [token] of code.matchAll(TOKEN)) {
    const isWord = /\w/.test(token);
    if (depth === 0 && !isValue) {
      if (/^(?:class|enum|mixin|extension|get)$/.test(last)) names.add(token);
      else if (!isWord && !/^(?:extends|with|implements|on)$/.test(beforeLast)) names.add(last);
    }
    if ('{(['.includes(token)) depth++;
    else if ('})]'.includes(token)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && '=;,'.includes(token)) isValue = token === '=';
    [beforeLast, last] = [last, token];
  }
  return detached(names);
}

function summaryOf(project: Project, path: string): Summary {
  return project.memo(`dart summary ${path}`, () => {
    const text = project.text(path) ?? '';
    const code = text.replace(COMMENT_OR_STRING, (match) =>
      /^(['"])[\w:/.%-]+\1$/.test(match) ? match : ' ',
    );
    const directives = Array.from(code.matchAll(DIRECTIVE), (match): Directive => {
      const [, keyword, uri = '', rest] = detached([...match]) as [
        string,
        string,
        string | undefined,
        string,
      ];
      const listed = (word: string): string[] | undefined =>
        new RegExp(`\\b${word}\\s+([\\w$]+(?:\\s*,\\s*[\\w$]+)*)`).exec(rest)?.[1].split(/\s*,\s*/);
      return {
        keyword: keyword.endsWith('of') ? 'part of' : keyword,
        uri,
        path: uri ? resolveDartUri(project, path, uri) : undefined,
        prefix: listed('as')?.[0],
        shown: listed('show'),
        hidden: listed('hide'),
      };
    });
    const words = /(?<![\w$.])extension\s[^]*/.exec(code)?.[0].match(/[\w$]+/g);
    return { directives, names: declaredNames(code), extensionWords: detached(new Set(words)) };
  });
}

const directivesOf = (project: Project, path: string, keyword: string): Directive[] =>
  summaryOf(project, path).directives.filter((directive) => directive.keyword === keyword);

const admits = ({ shown, hidden }: Directive, name: string): boolean =>
  (shown?.includes(name) ?? true) && !hidden?.includes(name);

const PART_INDEX = patternIndex('dart parts', /\.dart$/, /^part\s+['"](?:[^'"\n]*\/)?([^'"/\n]+)/gm);

/** The file that has a part's imports; for any other file, itself. */
function libraryOf(project: Project, path: string): string {
  const owner = directivesOf(project, path, 'part of').at(0);
  if (!owner || owner.uri) return owner?.path ?? path;
  const owners = project.filesWith(PART_INDEX, nameOf(path));
  return owners.find((other) => filesOf(project, other).includes(path)) ?? path;
}

function filesOf(project: Project, library: string): string[] {
  return [library, ...directivesOf(project, library, 'part').flatMap(({ path }) => path ?? [])];
}

/** The files that share a file's private names, itself among them. */
export function libraryFiles(project: Project, path: string): string[] {
  return filesOf(project, libraryOf(project, path));
}

export interface Origins {
  /** The workspace's files that may declare the name, those of the same library first. */
  readonly paths: readonly string[];
  /** The libraries outside the workspace that could give it. */
  readonly uris: readonly string[];
}

/** Where `name`, or `prefix.name`, can come from in a file. */
export function originsOf(project: Project, from: string, name: string, prefix?: string): Origins {
  const library = libraryOf(project, from);
  const paths = prefix ? [] : filesOf(project, library);
  const uris: string[] = [];
  const reached = new Set<string>();
  const follow = (directives: readonly Directive[]): void => {
    for (const directive of directives) {
      if (!admits(directive, name)) continue;
      if (directive.path) reached.add(directive.path);
      else uris.push(directive.uri);
    }
  };
  if (!name.startsWith('_'))
    follow(directivesOf(project, library, 'import').filter((own) => own.prefix === prefix));
  for (const path of reached) {
    paths.push(...filesOf(project, path));
    follow(directivesOf(project, path, 'export'));
  }
  return { paths: paths.filter((path) => summaryOf(project, path).names.has(name)), uris };
}

export function isPrefix(project: Project, from: string, name: string): boolean {
  return directivesOf(project, libraryOf(project, from), 'import').some(({ prefix }) => prefix === name);
}

/** The files that may have an extension with that member, among a file's own library and what it imports. */
export function extensionFiles(project: Project, from: string, member: string): string[] {
  const extending = project.memo(`dart extensions ${from}`, () => {
    const library = libraryOf(project, from);
    const reached = new Set(directivesOf(project, library, 'import').flatMap(({ path }) => path ?? []));
    for (const path of reached)
      for (const { path: exported } of directivesOf(project, path, 'export'))
        if (exported) reached.add(exported);
    const visible = new Set([library, ...reached].flatMap((path) => filesOf(project, path)));
    return [...visible].filter((path) => summaryOf(project, path).extensionWords.size > 0);
  });
  return extending.filter((path) => summaryOf(project, path).extensionWords.has(member));
}
