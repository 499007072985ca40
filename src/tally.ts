// What a check of many files found, in the words that the editor and the command line share.
import { counted } from './wording';

export interface Tally {
  /** Files. */
  checked: number;
  /** Pairs. */
  failing: number;
  failingFiles: number;
  /** Text colors with a certain pair, and without one. */
  judged: number;
  unjudged: number;
  /** Files that are excluded, minified or vendored. */
  leftOut: number;
}

export function emptyTally(): Tally {
  return { checked: 0, failing: 0, failingFiles: 0, judged: 0, unjudged: 0, leftOut: 0 };
}

export function countFile(tally: Tally, file: Pick<Tally, 'failing' | 'judged' | 'unjudged'>): void {
  tally.checked++;
  tally.failing += file.failing;
  tally.failingFiles += Math.min(1, file.failing);
  tally.judged += file.judged;
  tally.unjudged += file.unjudged;
}

/** It says how much was judged, so that finding no pairs does not look like a pass. */
export function describeTally(tally: Tally, noun = 'failing pair'): string {
  const { checked, failing, failingFiles, judged, unjudged, leftOut } = tally;
  const sentences = [
    failing > 0
      ? `${counted(failing, noun)} in ${failingFiles} of ${counted(checked, 'file')}.`
      : `No ${noun}s in ${counted(checked, 'file')}.`,
    judged + unjudged > 0
      ? `${counted(judged, 'text color')} judged; ${unjudged} could not be.`
      : 'No text colors were found to judge.',
    leftOut > 0 && `Skipped ${counted(leftOut, 'excluded, minified or vendored file')}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
