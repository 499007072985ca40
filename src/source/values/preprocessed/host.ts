import type { Trace } from './trace';

/** What an interpreter needs to know of a project. */
export interface Host<Body> {
  statements(path: string): Body;
  /** The file that an import means. */
  resolve(from: string, url: string): string | undefined;
  /** The one file that plausibly defines a name which `from` uses without importing it: `$a`, `@a`, or `a` for a callable. */
  definer(from: string, name: string): string | undefined;
}

/** An entry file that is being run. Its methods throw `Exhausted` beyond the bounds. */
export interface Run {
  readonly trace: Trace;
  start(): void;
  /** Whether the entry loaded that file. */
  reached(path: string): boolean;
  /**
   * Evaluates all of one of its files again, with the globals as the run left them and with parameters unknown, to read
   * the code that the run did not reach. It changes no variable.
   */
  survey(path: string): void;
}
