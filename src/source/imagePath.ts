import type { Span } from './syntax/span';

/** No path in code is longer, and a minified line may be. */
const REACH = 300;

const DELIMITED = [/["'`]([^"'`]+)(?=["'`])/dg, /([^\s"'`()<>[\],;=]+)/dg];

/** The file path that `column` touches, in quotes or bare, without any query or fragment. URLs do not count. */
export function pathAt(
  line: string,
  column: number,
  accepts: (path: string) => boolean,
): (Span & { path: string }) | undefined {
  const from = Math.max(0, column - REACH);
  const nearby = line.slice(from, column + REACH);
  for (const pattern of DELIMITED) {
    for (const match of nearby.matchAll(pattern)) {
      const [start, end] = (match.indices?.[1] ?? [0, 0]).map((index) => from + index);
      const path = match[1].replace(/[?#].*/, '');
      if (start <= column && column <= end && accepts(path) && !/^(?:[a-z][\w+.-]+:|\/\/|\\\\)/i.test(path))
        return { start, end, path };
    }
  }
  return undefined;
}
