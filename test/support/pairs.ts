import assert from 'node:assert/strict';
import { toHex } from '../../src/color/hex';
import { type Files, markedWorkspace } from './source';

/** The first pair at the cursor in each theme, in words; "fails" if `check` reports it in that file. */
export function pairsAt(files: Files) {
  const { atCursor, failures } = markedWorkspace(files);
  const color = atCursor();
  if (color?.role === 'decoration') return 'decoration';
  const failing = failures().map(({ pair }) => toHex(pair.foreground) + toHex(pair.background));
  return (color?.readings ?? [])
    .flatMap(({ pair }) => {
      if (!pair) return [];
      const [text, behind] = [toHex(pair.foreground), toHex(pair.background)];
      const words = [
        `${text} on ${behind} from ${pair.origin}`,
        pair.subject !== 'normal' && pair.subject,
        pair.doubt && 'assumed',
        failing.includes(text + behind) && 'fails',
      ];
      return words.filter(Boolean).join(', ');
    })
    .join('; ');
}

/** One test for each row: a title, files with a cursor in one, and what `pairsAt` should give. */
export function itPairs(rows: [title: string, files: Files, expected: string][]) {
  for (const [title, files, expected] of rows) it(title, () => assert.equal(pairsAt(files), expected));
}
