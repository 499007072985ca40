// Steps shared by the scanners. A `skip` takes the offset of an opening mark and gives the offset after the closing one.

/** The end of `closing`, or `end` if it does not come in time. */
export function skipPast(text: string, closing: string, from: number, end: number): number {
  const first = closing.charCodeAt(0);
  for (let at = from; at < end; at++) {
    if (text.charCodeAt(at) === first && text.startsWith(closing, at))
      return Math.min(end, at + closing.length);
  }
  return end;
}

export function lineEnd(text: string, from: number, end: number): number {
  let at = from;
  while (at < end && text[at] !== '\n' && text[at] !== '\r') at++;
  return at;
}

/** A string that is still being typed ends with its line. */
export function skipString(text: string, open: number, end: number): number {
  const quote = text[open];
  for (let at = open + 1; at < end; at++) {
    const char = text[at];
    if (char === quote) return at + 1;
    if (char === '\n' || char === '\r') return at;
    if (char === '\\') at++;
  }
  return end;
}

/** Past the bracket that matches the one at `open`. */
export function skipBrackets(text: string, open: number, end: number): number {
  const opening = text[open];
  const closing = opening === '(' ? ')' : opening === '[' ? ']' : '}';
  for (let at = open, depth = 0; at < end; at++) {
    if (text[at] === opening) depth++;
    else if (text[at] === closing && --depth === 0) return at + 1;
  }
  return end;
}

/** What a sticky pattern matches at exactly `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}
