import type { Tally } from '../../tally';
import type { Finding } from './finding';

/** A file that could not be read. */
export interface Unchecked {
  readonly file: string;
  readonly reason: string;
}

/** One of the forms that `check` prints in. */
export interface Reporter {
  /** Whether stdout is for a program alone, so that the summary goes to stderr. */
  readonly isForProgram: boolean;
  report(finding: Finding): void;
  finish?(tally: Tally, unchecked: readonly Unchecked[]): void;
}
