// All of a project's named colors, with their uses, their failing pairs and their near-duplicates.
import { type Level, formatRange } from '../../color/contrast';
import { toHex } from '../../color/hex';
import { type Failure, checkFile } from '../check';
import type { Project } from '../project/project';
import { canHavePairs } from '../syntax/pairLanguages';
import type { SourceFile } from '../syntax/sourceFile';
import { type NamedColor, filesNamingColors, isRestatement, namedColorsIn } from './catalog';
import { nearDuplicates } from './likeness';
import type { CodePlace, ColorRow, FailingPair, ProjectColors } from './report';
import { keyOf, mentionsIn } from './uses';

/** Of each color and each pair. The count is of all. */
const MOST_PLACES = 100;

interface Mention {
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
  /** Of its definitions. */
  readonly keys: readonly string[];
}

interface FoundFailure extends Omit<FailingPair, 'places' | 'count'> {
  readonly line: number;
  readonly column: number;
  readonly sides: readonly (
    { readonly path: string; readonly start: number; readonly end: number } | undefined
  )[];
}

/** Plain data, so that the file's syntax can go. */
export interface FileSurvey {
  readonly path: string;
  readonly named: readonly NamedColor[];
  readonly mentions: readonly Mention[];
  readonly failures: readonly FoundFailure[];
}

function foundFailure(file: SourceFile, { span, pair, theme, required }: Failure): FoundFailure {
  const { lines } = file;
  const sides = [pair.written.text?.place, pair.written.background?.place];
  const [textName, backgroundName] = sides.map((side) =>
    side?.path === file.path ? /^[a-z][\w./-]{0,40}$/i.exec(file.textOf(side))?.[0] : undefined,
  );
  return {
    line: lines.lineAt(span.start),
    column: lines.columnAt(span.start),
    foreground: toHex(pair.foreground),
    background: toHex(pair.background),
    ratio: formatRange(pair.ratio),
    required,
    theme,
    sides,
    textName,
    backgroundName,
  };
}

/** Without `level`, the file is not checked. */
export function surveyFile(project: Project, path: string, level: Level | undefined): FileSurvey | undefined {
  const file = project.source(path);
  if (!file) return undefined;
  const { lines } = file;
  const namesColors = project
    .memo('files that name colors', () => new Set(filesNamingColors(project)))
    .has(path);
  const mentions = mentionsIn(project, file).map(({ start, end, definitions }) => ({
    start,
    end,
    line: lines.lineAt(start),
    column: lines.columnAt(start),
    keys: definitions.map(keyOf),
  }));
  const failures = level && canHavePairs(path) ? checkFile(project, file, level).failures : [];
  return {
    path,
    named: namesColors ? namedColorsIn(project, path) : [],
    mentions,
    failures: failures.map((failure) => foundFailure(file, failure)),
  };
}

type Row = {
  -readonly [Key in keyof ColorRow]: ColorRow[Key] extends readonly (infer Item)[] ? Item[] : ColorRow[Key];
};

class Summary {
  readonly rows = new Map<string, Row>();
  readonly pairs = new Map<string, FailingPair & { count: number; places: CodePlace[] }>();
  /** By path, each file's place in the report. */
  readonly indexes = new Map<string, number>();
  private readonly rowsByDefinition = new Map<string, Row>();
  /** The lines that only hand a name to Tailwind, which are no uses of it. */
  private readonly restating = new Set<string>();

  constructor(private readonly surveys: ReadonlyMap<string, FileSurvey>) {}

  placeOf(path: string, line: number, column = 1): CodePlace {
    const file = this.indexes.get(path) ?? this.indexes.size;
    this.indexes.set(path, file);
    return { file, line, column };
  }

  addColors(colors: readonly NamedColor[]): void {
    for (const { identity, name, theme, color, dark, definition, aliasOf } of colors.filter(
      (own) => !isRestatement(own),
    )) {
      const row = this.rows.get(identity) ?? { name, values: [], uses: [], useCount: 0, failureCount: 0 };
      const shared = { place: this.placeOf(definition.path, definition.line), aliasOf: aliasOf?.name };
      row.values.push({ theme, hex: toHex(color), ...shared });
      if (dark) row.values.push({ theme: 'dark', hex: toHex(dark), ...shared, isInherited: true });
      this.rows.set(identity, row);
      this.rowsByDefinition.set(keyOf(definition), row);
    }
    for (const row of this.rows.values())
      if (row.values.some(({ theme, isInherited }) => theme === 'dark' && !isInherited))
        row.values = row.values.filter(({ isInherited }) => !isInherited);
    for (const { definition, aliasOf } of colors.filter(isRestatement)) {
      const row = aliasOf && this.rowsByDefinition.get(keyOf(aliasOf));
      if (row) this.rowsByDefinition.set(keyOf(definition), row);
      this.restating.add(`${definition.line} ${definition.path}`);
    }
  }

  addUses({ path, mentions }: FileSurvey): void {
    for (const { keys, line, column } of mentions)
      for (const row of this.restating.has(`${line} ${path}`) ? [] : new Set(this.rowsOf(keys)))
        if (++row.useCount <= MOST_PLACES) row.uses.push(this.placeOf(path, line, column));
  }

  addFailures({ path, failures }: FileSurvey): void {
    for (const { sides, line, column, ...colors } of failures) {
      const [text, behind] = sides.map((side) => {
        const mention =
          side &&
          this.surveys.get(side.path)?.mentions.find(({ start }) => side.start <= start && start < side.end);
        return mention && this.rowsOf(mention.keys).at(0);
      });
      const named = {
        ...colors,
        textName: text?.name ?? colors.textName,
        backgroundName: behind?.name ?? colors.backgroundName,
      };
      const pair = this.pairs.get(JSON.stringify(named)) ?? { ...named, count: 0, places: [] };
      this.pairs.set(JSON.stringify(named), pair);
      if (++pair.count <= MOST_PLACES) pair.places.push(this.placeOf(path, line, column));
      for (const row of new Set([text, behind])) if (row) row.failureCount++;
    }
  }

  private rowsOf(keys: readonly string[]): Row[] {
    return keys.flatMap((key) => this.rowsByDefinition.get(key) ?? []);
  }
}

/** `describe` names a file for the client. */
export function summarize(
  project: Project,
  surveys: readonly FileSurvey[],
  describe: (path: string) => ProjectColors['files'][number],
): ProjectColors {
  const summary = new Summary(new Map(surveys.map((survey) => [survey.path, survey])));
  const named = surveys.flatMap((survey) => survey.named);
  summary.addColors(named);
  for (const survey of surveys) {
    summary.addUses(survey);
    summary.addFailures(survey);
  }
  const duplicates = nearDuplicates(project, named).map((group) =>
    group.map(({ name, theme, color, definition }) => ({
      name,
      theme,
      hex: toHex(color),
      place: summary.placeOf(definition.path, definition.line),
    })),
  );
  return {
    colors: [...summary.rows.values()],
    failingPairs: [...summary.pairs.values()].sort((a, b) => b.count - a.count),
    nearDuplicates: duplicates,
    files: [...summary.indexes.keys()].map(describe),
  };
}
