// The custom properties that Sass and Less write out, for the resolver of `var()`.
import { nearestRelated } from '../../project/packages';
import type { Project } from '../../project/project';
import { patternIndex } from '../../project/textIndex';
import type { Preprocessor } from '../../syntax/preprocessed/expression';
import type { SourceFile } from '../../syntax/sourceFile';
import { headersOf } from '../css/themes';
import { type Definition, definitionAt } from '../evaluation';
import { compilationsOf } from './compilations';
import { SHEET_FILE, importsOf, isInLibrary } from './files';
import type { Emission } from './trace';

/** A custom property as Sass or Less writes it out. */
export interface EmittedProperty extends Definition {
  /** Plain CSS, which may hold `var()`. Empty if it is not known. */
  readonly value: string;
  /** The selectors and at-rules around it, outermost first. */
  readonly headers: readonly string[];
  /** The start of the block that it is written in, if it has one value there. */
  readonly blockStart?: number;
  readonly important?: boolean;
  readonly guessed?: boolean;
  readonly isUnknown?: boolean;
}

const IMPORTANT = /!\s*important$/i;
const bareImports = patternIndex(
  'Sass and Less imports of packages',
  /\.(?:s[ac]ss|less)$/i,
  /@(?:use|forward|import)\b[^"'\n]{0,40}["'](?!sass:)(?:[^.]|[./]+node_modules)()/g,
);

const importsLibrary = (project: Project, language: Preprocessor, path: string): boolean =>
  importsOf(project, language, path).some(isInLibrary);

/** The stylesheets of a file's package that compile a library, whose properties count as theirs. */
export function libraryCompilers(project: Project, path: string): string[] {
  return nearestRelated(project, path, project.filesWith(bareImports, '')).filter((file) =>
    importsLibrary(project, SHEET_FILE.less.test(file) ? 'less' : 'sass', file),
  );
}

/** What further entries write differently comes under the entry's name, as under a selector. */
function emissionsOf(project: Project, language: Preprocessor, path: string): Emission[] {
  const hasLibrary = importsLibrary(project, language, path);
  const keyOf = ({ name, headers }: Emission): string => [name, ...headers].join('\n');
  const first = new Map<string, Emission>();
  const others: Emission[] = [];
  for (const { label, value } of compilationsOf(project, language, path).all) {
    const own = value.properties.filter(
      (emission) => emission.path === path || (hasLibrary && isInLibrary(emission.path)),
    );
    const inEffect = new Map<string, Emission>();
    for (const emission of own) {
      const isOutranked =
        IMPORTANT.test(inEffect.get(keyOf(emission))?.value ?? '') && !IMPORTANT.test(emission.value ?? '');
      if (isOutranked) continue;
      inEffect.delete(keyOf(emission));
      inEffect.set(keyOf(emission), emission);
    }
    for (const [key, emission] of inEffect) {
      const known = first.get(key);
      if (!known) first.set(key, emission);
      else if (known.value !== emission.value) {
        first.set(key, { ...known, guessed: true });
        others.push({ ...emission, headers: [label, ...emission.headers] });
      }
    }
  }
  return [...first.values(), ...others];
}

function inLanguage(project: Project, file: SourceFile, language: Preprocessor): EmittedProperty[] {
  const written = file.variables.filter(
    ({ name, slot }) => name.startsWith('--') && slot.kind === 'css' && slot.preprocessor === language,
  );
  if (
    !/--[-\w]*(?:\s*:|[#@]\{)/.test(file.text) &&
    !importsLibrary(project, language, file.path) &&
    written.length === 0
  )
    return [];
  const emissions = emissionsOf(project, language, file.path);
  const blocks = new Map(written.map(({ offset, slot }) => [offset, slot.block?.start]));
  const values = new Map<string, string | undefined>();
  for (const { name, path, offset, value } of emissions) {
    const key = `${name} ${offset}`;
    if (path === file.path && values.has(key) && values.get(key) !== value) blocks.delete(offset);
    values.set(key, value);
  }
  const initial = written
    .filter(({ isInitial }) => isInitial)
    .map(({ name, offset, slot }) => ({
      ...definitionAt(file, name, offset),
      value: file.textOf(slot),
      headers: headersOf(slot.block),
    }));
  const emitted = emissions.map(({ name, path, offset, value, headers, guessed }) => ({
    ...definitionAt(path === file.path ? file : (project.source(path) ?? file), name, offset),
    value: value?.replace(IMPORTANT, '').trimEnd() ?? '',
    isUnknown: value === undefined,
    important: IMPORTANT.test(value ?? ''),
    blockStart: path === file.path ? blocks.get(offset) : undefined,
    headers,
    guessed,
  }));
  return [...initial, ...emitted];
}

/** Those whose declarations are written in `file`, or in a library that it imports. */
export function emittedProperties(project: Project, file: SourceFile): EmittedProperty[] {
  const languages = file.stylesheets.flatMap(({ dialect }) =>
    dialect === 'css' ? [] : dialect === 'less' ? 'less' : 'sass',
  );
  return [...new Set<Preprocessor>(languages)].flatMap((language) => inLanguage(project, file, language));
}
