// The line that makes a name from another file visible.
import { dartPackageOf } from '../project/dartPackages';
import { resolveScript } from '../project/imports';
import { packageOf } from '../project/packages';
import { folderOf, isWithin } from '../project/paths';
import type { Project } from '../project/project';
import type { SourceFile } from '../syntax/sourceFile';
import { type Edit, lineBreakOf } from './edits';

const IMPORT_LINE = /^(?:import\b[^\n]*?|\} from [^\n]*?|package [\w.]+;?|["']use \w+["'];?)(?=\r?$)/gm;

function relativePath(from: string, to: string): string {
  const [source, target] = [folderOf(from).split('/'), to.split('/')];
  const shared = source.findIndex((part, index) => part !== target[index]);
  const count = shared < 0 ? source.length : shared;
  return ('../'.repeat(source.length - count) || './') + target.slice(count).join('/');
}

function scriptImport(
  project: Project,
  file: SourceFile,
  other: SourceFile,
  name: string,
): string | undefined {
  const exported = other.module.exports.get('default');
  const isDefault =
    exported?.name === name || (exported?.value?.kind === 'name' && exported.value.name === name);
  const isNamed = other.module.exports.has(name);
  const isCommonJs =
    /\brequire\(|\bmodule\.exports\b/.test(file.text) && !/^(?:import|export)\b/m.test(file.text);
  if (
    (!isNamed && !isDefault) ||
    isCommonJs ||
    packageOf(project, file.path)?.folder !== packageOf(project, other.path)?.folder
  )
    return undefined;
  const [, quote = "'", , semicolon = ';'] = /\bfrom (["'])(.*)\1(;?)/.exec(file.text) ?? [];
  const ending = /\bfrom ["']\..*\.js["']/.test(file.text) ? '.js' : '';
  const bare = other.path.replace(ending ? /\.\w+$/ : /(?:\/index)?\.\w+$/, ending);
  // A project that has an alias for its root imports through it.
  const alias = /\bfrom ["']([@~]\/)/.exec(file.text)?.[1];
  const parts = bare.split('/');
  const aliased = alias ? parts.map((_, index) => alias + parts.slice(index).join('/')) : [];
  const specifier =
    aliased.find((own) => resolveScript(project, file.path, own) === other.path) ??
    relativePath(file.path, bare);
  return `import ${isNamed ? `{ ${name} }` : name} from ${quote}${specifier}${quote}${semicolon}`;
}

function dartImport(project: Project, file: SourceFile, { path }: SourceFile): string | undefined {
  const owner = dartPackageOf(project, path);
  if (/^part of\b/m.test(file.text) || owner?.folder !== dartPackageOf(project, file.path)?.folder)
    return undefined;
  const library = `${owner?.folder}/lib`;
  return owner?.name && isWithin(library, path)
    ? `import 'package:${owner.name}${path.slice(library.length)}';`
    : `import '${relativePath(file.path, path).replace(/^\.\//, '')}';`;
}

function statementFor(
  project: Project,
  file: SourceFile,
  other: SourceFile,
  name: string,
): string | undefined {
  if (file.path.endsWith('.dart')) return dartImport(project, file, other);
  if (/\.[cm]?[jt]sx?$/.test(file.path)) return scriptImport(project, file, other, name);
  const { namespace } = other.module;
  return namespace && /\.(?:kt|java)$/.test(file.path)
    ? `import ${namespace}.${name}${file.path.endsWith('.java') ? ';' : ''}`
    : undefined;
}

/** After the last import. Undefined where none is needed, or none can be written. */
export function importOf(project: Project, file: SourceFile, path: string, name: string): Edit | undefined {
  const other = path === file.path ? undefined : project.source(path);
  const statement = other && statementFor(project, file, other, name);
  if (!statement) return undefined;
  const last = [...file.text.matchAll(IMPORT_LINE)].at(-1);
  const at = last ? last.index + last[0].length : 0;
  return { start: at, end: at, text: last ? lineBreakOf(file) + statement : statement + lineBreakOf(file) };
}
