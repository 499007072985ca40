import type { Span } from '../span';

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

/** In XML, in Android code, and in Compose Multiplatform. The framework's own, `android.R`, are not in a project. */
const DRAWABLE_NAME = /(?:@|(?<!\bandroid\.)\b(?:R|Res)\.)(drawable|mipmap)[/.](\w+)/g;

/** The Android image resource that `column` touches, with a name such as `drawable/logo`. */
export function drawableAt(line: string, column: number): (Span & { name: string }) | undefined {
  const from = Math.max(0, column - REACH);
  for (const match of line.slice(from, column + REACH).matchAll(DRAWABLE_NAME)) {
    const [start, end] = [from + match.index, from + match.index + match[0].length];
    if (start <= column && column <= end) return { start, end, name: `${match[1]}/${match[2]}` };
  }
  return undefined;
}
