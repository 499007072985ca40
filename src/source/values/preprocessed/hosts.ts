// Gives the interpreters a project's files.
import { isTestFile, nearestRelated } from '../../project/packages';
import type { Project } from '../../project/project';
import type { TextIndex } from '../../project/textIndex';
import type { Stylesheet } from '../../syntax/model';
import type { Preprocessor } from '../../syntax/preprocessed/expression';
import * as less from '../../syntax/preprocessed/less';
import * as sass from '../../syntax/preprocessed/sass';
import { LessRun } from '../less/interpreter';
import { SassRun } from '../sass/interpreter';
import { SHEET_FILE, resolveSheet } from './files';
import type { Host, Run } from './host';

interface Language<Statement> {
  readonly id: Preprocessor;
  readonly dialects: readonly Stylesheet['dialect'][];
  readonly definitions: TextIndex;
  parse(text: string, sheet: Stylesheet): readonly Statement[];
  /** Whether a statement defines a name, and whether only as a default. */
  defines(statement: Statement, name: string): boolean | 'default';
}

const SASS: Language<sass.Statement> = {
  id: 'sass',
  dialects: ['scss', 'sass'],
  definitions: {
    id: 'Sass definitions',
    accepts: (path) => SHEET_FILE.sass.test(path),
    keysIn: (text) =>
      (text.match(/\$[-\w]+(?=\s*:)|(?<=@(?:mixin|function) {1,9}|^=)[-\w]+/gm) ?? []).map((name) =>
        name.replaceAll('_', '-'),
      ),
  },
  parse: sass.parseSass,
  defines(statement, name) {
    if (statement.kind === 'mixin' || statement.kind === 'function') return statement.name === name;
    return (
      statement.kind === 'variable' && `$${statement.name}` === name && (!statement.isDefault || 'default')
    );
  },
};

const LESS: Language<less.Statement> = {
  id: 'less',
  dialects: ['less'],
  definitions: {
    id: 'Less definitions',
    accepts: (path) => SHEET_FILE.less.test(path),
    keysIn: (text) => text.match(/@[-\w]+(?=\s*:)/g) ?? [],
  },
  parse: less.parseLess,
  defines: (statement, name) => statement.kind === 'variable' && `@${statement.name}` === name,
};

/** A name that more files than this seem to define has no one plausible definition. */
const MAX_DEFINERS = 30;

class ProjectHost<Statement> implements Host<readonly Statement[]> {
  /** A run must see the same statements each time, even if the project has dropped them meanwhile. */
  private readonly read = new Map<string, readonly Statement[]>();
  private readonly definers = new Map<string, string | undefined>();

  constructor(
    private readonly project: Project,
    private readonly language: Language<Statement>,
  ) {}

  statements(path: string): readonly Statement[] {
    const body = this.read.get(path) ?? this.parsed(path);
    this.read.set(path, body);
    return body;
  }

  resolve(from: string, url: string): string | undefined {
    return resolveSheet(this.project, this.language.id, from, url);
  }

  definer(from: string, name: string): string | undefined {
    const key = `${name} ${from}`;
    if (!this.definers.has(key)) this.definers.set(key, this.findDefiner(from, name));
    return this.definers.get(key);
  }

  private parsed(path: string): readonly Statement[] {
    const { project, language } = this;
    const parse = (): { body: readonly Statement[]; length: number } => {
      const { text = '', stylesheets = [] } = project.source(path) ?? {};
      const sheets = stylesheets.filter(
        ({ dialect }) => language.dialects.includes(dialect) || path.endsWith('.css'),
      );
      return { body: sheets.flatMap((sheet) => language.parse(text, sheet)), length: text.length };
    };
    return project.memo(`${language.id} statements ${path}`, parse, ({ length }) => length / 2).body;
  }

  private findDefiner(from: string, name: string): string | undefined {
    const { project, language } = this;
    // A CSS module keeps its variables to itself.
    const shared = project
      .filesWith(language.definitions, name)
      .filter((path) => !/\.module\.\w+$/.test(path) && !isTestFile(project, path));
    const related = nearestRelated(project, from, shared);
    if (related.length > MAX_DEFINERS) return undefined;
    const defining = (how: true | 'default'): string[] =>
      related.filter((path) =>
        this.parsed(path).some((statement) => language.defines(statement, name) === how),
      );
    const plausible = defining(true).length > 0 ? defining(true) : defining('default');
    return plausible.length === 1 ? plausible[0] : undefined;
  }
}

export function createRun(project: Project, language: Preprocessor, entry: string): Run {
  return language === 'sass'
    ? new SassRun(new ProjectHost(project, SASS), entry)
    : new LessRun(new ProjectHost(project, LESS), entry);
}
