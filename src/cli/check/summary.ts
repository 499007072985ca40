import { isWithin } from '../../source/project/paths';
import { counted } from '../../wording';
import { plain } from '../output';
import type { Baseline } from './baseline';
import { repositoryPath } from './finding';
import type { Unchecked } from './reporter';

const MOST_LISTED = 10;

/** What became of a baseline's entries. Of files outside `targets`, or unreadable ones, a run can tell nothing. */
export function describeBaseline(
  baseline: Baseline,
  targets: readonly string[],
  unchecked: readonly Unchecked[],
): string[] {
  const places = targets.map(repositoryPath);
  const unread = new Set(unchecked.map(({ file }) => repositoryPath(file)));
  const stale = baseline.stale(
    (file) => !unread.has(file) && places.some((place) => place === '' || isWithin(place, file)),
  );
  const known = `The baseline excuses ${counted(baseline.matched, 'known failure')}.`;
  if (stale.length === 0) return [known];
  return [
    `${known} It also lists ${stale.length} that no longer ${stale.length === 1 ? 'occurs' : 'occur'}; renew it with --write-baseline.`,
    ...stale
      .slice(0, MOST_LISTED)
      .map(({ file, foreground, background }) => `  gone: ${plain(file)}: ${foreground} on ${background}`),
    ...(stale.length > MOST_LISTED ? [`  and ${stale.length - MOST_LISTED} more`] : []),
  ];
}
