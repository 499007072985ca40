// Where a named color is used, all over the project.
import type { Span } from '../../span';
import { isVendoredText, isVendoredPath } from '../project/vendored';
import type { Extent } from '../inspect';
import { nearness } from '../project/paths';
import type { Project } from '../project/project';
import { canUseNames } from '../syntax/pairLanguages';
import type { SourceFile } from '../syntax/sourceFile';
import { type Definition, Evaluation } from '../values/evaluation';
import { TAILWIND_CONFIG, isRestatement } from './catalog';
import { declarationOf, declarationsIn, valueOf } from './declarations';
import { type NameUse, keyOf, mentionsIn, namesIn } from './uses';

export interface References {
  readonly uses: readonly (NameUse & { readonly file: SourceFile })[];
  /** Whether there were more files than could be read. */
  readonly isCut: boolean;
}

export interface Search extends Extent {
  /** Whether the uses of a name that is defined by this one count too. */
  readonly throughAliases: boolean;
  /** Characters of source that may be parsed. */
  readonly mostLength: number;
}

export function mayUseNames(project: Project, path: string): boolean {
  return canUseNames(path) && !isVendoredPath(project.roots, path);
}

/** Where a definition's name is written. Some definitions point at their value instead. */
export function spanOfName({ text }: SourceFile, { name, offset }: Definition): Span {
  const bare = name.replace(/^@color\//, '');
  const from = text.lastIndexOf('\n', offset) + 1;
  const at = text.slice(from, offset + bare.length + 1).lastIndexOf(bare);
  return at < 0 ? { start: offset, end: offset } : { start: from + at, end: from + at + bare.length };
}

/** The name at an offset: one that is used there, with its definition in each theme, or one that is declared there. */
export function nameAt(
  project: Project,
  file: SourceFile,
  offset: number,
): { span: Span; definitions: readonly Definition[] } | undefined {
  const use = namesIn(project, file, [{ start: offset, end: offset }]).findLast(
    ({ definitions }) => definitions.length > 0,
  );
  if (use) return { span: use, definitions: use.definitions };
  const line = file.lines.lineAt(offset);
  return declarationsIn(file)
    .filter(({ definition }) => definition.line === line)
    .map(({ definition }) => ({ span: spanOfName(file, definition), definitions: [definition] }))
    .find(({ span }) => span.start <= offset && offset <= span.end);
}

/** What every use of a name has in its text, in some letter case: `primary` for `--color-primary`. */
function wordOf(project: Project, definition: Definition): string {
  if (definition.path.endsWith('.colorset/Contents.json'))
    return /[\p{L}\p{N}]*/u.exec(definition.name)?.[0].replace(/(?<=.)color$/i, '') ?? '';
  const file = project.source(definition.path);
  const access = (file && declarationOf(file, definition)?.access) ?? [];
  // `bg-primary` and `color="primary"` leave these out.
  const name = /^(?:DEFAULT|main)$/.test(definition.name) ? (access.at(-2) ?? '') : definition.name;
  return name.replace(/^(?:--(?:color-)?|@color\/|android:|[$@])|.*\./, '');
}

/** A Tailwind config's entry is the only way for a class to reach a variable. */
const isSeenThrough = ({ path }: Definition): boolean => TAILWIND_CONFIG.test(path);

export function usesOf(project: Project, targets: readonly Definition[], search: Search): References {
  const wanted = new Map(targets.map((definition) => [keyOf(definition), definition]));
  const paths = project
    .files()
    .filter((path) => mayUseNames(project, path))
    .sort((a, b) => nearness(b, targets[0].path) - nearness(a, targets[0].path));
  const read = new Map<string, { file: SourceFile; mentions: NameUse[] }>();
  const isMatch = ({ definitions }: NameUse): boolean => definitions.some((own) => wanted.has(keyOf(own)));
  let [length, isCut] = [0, false];
  const readIfItHas = (path: string, words: readonly string[]): void => {
    const text = read.has(path) ? undefined : project.text(path);
    const lowerCase = text?.toLowerCase();
    if (!text || !words.some((word) => lowerCase?.includes(word)) || isVendoredText(path, text)) return;
    isCut ||= (length += text.length) > search.mostLength && read.size > 0;
    const file = isCut ? undefined : project.source(path);
    if (file) read.set(path, { file, mentions: mentionsIn(project, file, search) });
  };

  const searched = new Set<string>();
  const restating = new Set<NameUse>();
  for (let fresh = [...targets], shared = fresh; fresh.length > 0;) {
    const words = shared
      .map((own) => wordOf(project, own).toLowerCase())
      .filter((word) => !searched.has(word));
    for (const word of words) searched.add(word);
    if (words.length > 0) for (const path of new Set([targets[0].path, ...paths])) readIfItHas(path, words);
    const aliases = [...read.values()].flatMap(({ file, mentions }) => {
      const matches = mentions.filter(isMatch);
      return (matches.length > 0 ? declarationsIn(file) : []).filter((declaration) => {
        const { definition, value, code } = declaration;
        const use = matches.find(({ start, end }) => value.start <= start && end <= value.end);
        if (use && search.throughAliases && isRestatement({ definition, aliasOf: use.definitions[0] }))
          restating.add(use);
        const isNew =
          use && !wanted.has(keyOf(definition)) && (search.throughAliases || isSeenThrough(definition));
        // A styled component has a color in it, but is none.
        return (
          isNew &&
          (!code ||
            valueOf(file, declaration)?.expression.evaluate(new Evaluation(project, undefined, new Set())))
        );
      });
    });
    fresh = aliases.map(({ definition }) => definition);
    shared = aliases.filter(({ isLocal }) => !isLocal).map(({ definition }) => definition);
    for (const definition of fresh) wanted.set(keyOf(definition), definition);
  }
  return {
    uses: [...read.values()].flatMap(({ file, mentions }) =>
      mentions.filter((use) => isMatch(use) && !restating.has(use)).map((use) => ({ ...use, file })),
    ),
    isCut,
  };
}
