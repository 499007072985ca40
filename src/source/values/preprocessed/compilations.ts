// What a file's expressions come to in each entry file that it is part of.
import type { Span } from '../../../span';
import { nameOf } from '../../project/paths';
import type { Project } from '../../project/project';
import type { Preprocessor } from '../../syntax/preprocessed/expression';
import type { Option } from '../evaluation';
import { entriesOf } from './files';
import type { Run } from './host';
import { createRun } from './hosts';
import { type Emission, Exhausted, type Finding, type Findings } from './trace';
import { toCss } from './value';

/** No further entry is run for one file once there are this many, or once they have taken this many steps. */
const MAX_ENTRIES = 8;
const ENOUGH_STEPS = 300_000;
const MAX_KEPT_RUNS = 2;

export interface Outcome extends Omit<Finding, 'value'> {
  /** Undefined if it is not known. */
  readonly css: string | undefined;
}

const keyOf = ({ start, end }: Span): string => `${start}-${end}`;

function bySpan(findings: Findings | undefined): Map<string, Finding> {
  return new Map(Array.from(findings ?? [], ([expression, finding]) => [keyOf(expression), finding]));
}

/** False if the work passed its bounds, which leaves the run unfit for use. */
function completes(project: Project, entry: string, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error;
    project.reportLimit(`${entry} takes too long to work out, so its variables are not read.`);
    return false;
  }
}

interface Compilation {
  readonly entry: string;
  readonly run: Run;
  readonly steps: number;
  readonly findings: ReadonlyMap<string, Findings>;
  readonly properties: readonly Emission[];
}

function compile(project: Project, language: Preprocessor, entry: string): Compilation | undefined {
  const start = (): Compilation | undefined => {
    const run = createRun(project, language, entry);
    if (!completes(project, entry, () => run.start())) return undefined;
    const { steps, findings, properties } = run.trace;
    return { entry, run, steps, findings, properties: [...properties] };
  };
  const weigh = (done: Compilation | undefined): number => Math.min(done?.steps ?? 0, ENOUGH_STEPS) / 4;
  const run = (): Compilation | undefined => project.memo(`${language} run ${entry}`, start, weigh);
  // Reading a few large files would push a long run out of the cache, so the first such runs stay there.
  const kept = project.memo('long runs', () => new Set<string>());
  if (!kept.has(entry)) {
    const done = run();
    if ((done?.steps ?? 0) < ENOUGH_STEPS || kept.size >= MAX_KEPT_RUNS) return done;
    kept.add(entry);
  }
  return project.memo(`${language} long run ${entry}`, run);
}

export interface Compilations {
  readonly all: readonly Option<Compilation>[];
  /** Whether some entries were left out. */
  readonly isPartial: boolean;
}

export function compilationsOf(project: Project, language: Preprocessor, path: string): Compilations {
  const entries = project.memo(`${language} entries of ${path}`, () => entriesOf(project, language, path));
  const found: Compilation[] = [];
  let [steps, tried] = [0, 0];
  for (
    ;
    tried < Math.min(entries.length, MAX_ENTRIES) && (steps < ENOUGH_STEPS || found.length === 0);
    tried++
  ) {
    const compilation = compile(project, language, entries[tried]);
    if (!compilation) return { all: [], isPartial: true };
    steps += compilation.steps;
    if (compilation.run.reached(path)) found.push(compilation);
  }
  const alone = found.length === 0 && compile(project, language, path);
  if (alone) found.push(alone);
  const isAmbiguous = new Set(found.map(({ entry }) => nameOf(entry))).size < found.length;
  const all = found.map((value) => ({
    label: value.entry
      .split('/')
      .slice(isAmbiguous ? -2 : -1)
      .join('/'),
    value,
  }));
  return { all, isPartial: tried < entries.length };
}

type Tables = Option<ReadonlyMap<string, Finding>>[];

const weigh = (tables: Tables): number => tables.reduce((sum, { value }) => sum + value.size * 10, 0);

function reachedIn(project: Project, language: Preprocessor, path: string): Tables {
  const gather = (): Tables => {
    const { all, isPartial } = compilationsOf(project, language, path);
    return all.map(({ label, value: { findings } }) => {
      const table = bySpan(findings.get(path));
      // The entries that were left out may call a mixin with other arguments.
      if (isPartial) for (const [key, { isCalled }] of table) if (isCalled) table.delete(key);
      return { label, value: table };
    });
  };
  return project.memo(`${language} findings ${path}`, gather, weigh);
}

function surveyedIn(project: Project, language: Preprocessor, path: string): Tables {
  const gather = (): Tables =>
    compilationsOf(project, language, path).all.map(({ label, value: { run, entry } }) => {
      const findings = run.trace.restart();
      const isDone = completes(project, entry, () => run.survey(path));
      return { label, value: bySpan(isDone ? findings.get(path) : undefined) };
    });
  return project.memo(`${language} survey ${path}`, gather, weigh);
}

/** One for each entry, or a single one if they agree. None if the span is not an expression that is evaluated. */
export function outcomesAt(
  project: Project,
  language: Preprocessor,
  path: string,
  span: Span,
): Option<Outcome>[] {
  const lookUp = (tables: Tables): Option<Outcome>[] =>
    tables.flatMap(({ label, value: table }) => {
      const finding = table.get(keyOf(span));
      return finding ? { label, value: { ...finding, css: toCss(finding.value) } } : [];
    });
  const reached = lookUp(reachedIn(project, language, path));
  const all = reached.length > 0 ? reached : lookUp(surveyedIn(project, language, path));
  if (all.every(({ value }) => value.css === all[0].value.css)) return all.slice(0, 1);
  const [{ label, value }] = all;
  return value.isCalled ? [{ label, value: { ...value, css: undefined } }] : all;
}
