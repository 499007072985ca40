// What a tag in JSX stands for: a library's component, by a table, or the project's own declaration.
import { resolveScript } from '../../project/imports';
import type { Project } from '../../project/project';
import type { Code } from '../../syntax/code/model';
import { bindingsOf, dottedPath, lastName, subjectOf } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { importOf } from '../../values/javascript/providers';
import { mayExport } from '../../project/exports';
import type { Style } from '../model';

export interface Declared {
  readonly file: SourceFile;
  readonly code: Code;
}

const MAX_HOPS = 12;

function exported(
  project: Project,
  from: string,
  specifier: string,
  name: string,
  hops: number,
): Declared | undefined {
  const path = hops < MAX_HOPS ? resolveScript(project, from, specifier) : undefined;
  const file = path && mayExport(project, path, name) ? project.source(path) : undefined;
  const value = file?.module.exports.get(name)?.value;
  if (!file || value) return file && value && declarationOf(project, file, value, hops + 1);
  for (const { specifier: inner } of file.module.reexports) {
    const found = exported(project, file.path, inner, name, hops + 3);
    if (found) return found;
  }
  return undefined;
}

/** The code that a name stands for, through imports, `memo` and `forwardRef`. Undefined for a library's. */
export function declarationOf(
  project: Project,
  file: SourceFile,
  code: Code,
  hops = 0,
): Declared | undefined {
  if (hops > MAX_HOPS) return undefined;
  const inner =
    code.kind === 'name'
      ? bindingsOf(code.name, code.scope)?.[0].value
      : code.kind === 'call' && /^(?:memo|forwardRef|observer)$/.test(lastName(code))
        ? code.entries.at(0)?.value
        : code;
  if (inner !== code) return inner && declarationOf(project, file, inner, hops + 1);
  if (code.kind !== 'member') return { file, code };
  const module = code.object && declarationOf(project, file, code.object, hops + 1);
  return module?.code.kind === 'import'
    ? exported(project, module.file.path, module.code.specifier, code.name, hops)
    : undefined;
}

/** What is known of a library's component. */
export interface Known {
  readonly tag: string;
  readonly given?: Style;
  /** Whether `color` and `bgcolor` are styles. */
  readonly hasStyleProps?: boolean;
}

const BOX: Known = { tag: 'div' };
const KNOWN: readonly [specifier: RegExp, name: RegExp, known: Known][] = [
  [/icon|lucide|phosphor/i, /./, { tag: 'svg', hasStyleProps: true }],
  [/./, /^(?:ImageBackground|LinearGradient|BlurView)$/, { tag: 'div', given: { background: 'image' } }],
  [/./, /^(?:Fast)?Image$/, { tag: 'img' }],
  [/^(?:next\/link|react-router|gatsby|@remix-run|@tanstack|expo-router)/, /^(?:Nav)?Link$/, { tag: 'a' }],
  [/^(?:react|framer-motion|motion)(?:\/|$)/, /^(?:Fragment|Suspense|StrictMode|AnimatePresence)$/, BOX],
  [
    /^react-native|^styled-components\/native/,
    /^(?:\w*View|Text|TextInput|Pressable|Touchable\w+|FlatList|SectionList)$/,
    BOX,
  ],
  [
    /^@(?:mui|material-ui)\//,
    /^(?:Box|Stack|Grid2?|Container|Typography|Link|Card(?:Content|Actions)|List|ListItem(?:Text|Icon)?|Table(?:Body|Row|Cell)?|Toolbar)$/,
    { ...BOX, hasStyleProps: true },
  ],
];

export function knownComponent(tag: Code): Known | undefined {
  const path = dottedPath(tag) ?? '';
  const plain = /^(?:(?:motion|m|animated|styled)\.)?([a-z][\w-]*)$/.exec(path)?.[1];
  if (plain) return { tag: plain };
  const imported = importOf(tag) ?? importOf(subjectOf(tag));
  const name = tag.kind === 'name' && imported && imported.name !== 'default' ? imported.name : lastName(tag);
  const isUndeclared = tag.kind === 'name' && !bindingsOf(name, tag.scope);
  if (path.endsWith('.Provider') || (isUndeclared && /^(?:View|Text)$/.test(name))) return BOX;
  return (
    imported &&
    KNOWN.find(([specifier, names]) => specifier.test(imported.specifier) && names.test(name))?.[2]
  );
}
