// JSON, and the design tokens in it (Design Tokens Community Group format, and Style Dictionary's).
import type { Reader } from './model';
import { skipBrackets } from './text/scanning';
import { lexedReader } from './text/lexedReader';

const readStrings = lexedReader({ lineComments: ['//'], blockComments: true, singleQuotes: true });

/** A value that is an alias or an object. Those that are CSS are read as any string is. */
const TOKEN_VALUE =
  /"\$?value"\s{0,20}:\s{0,80}(?:"(\{[^"{}]{1,200}\})"|\{(?=[^{}]{0,400}"(?:colorSpace|\$ref)"))/dg;
const MAX_VALUE_LENGTH = 1000;

export const jsonReader: Reader = (outline, span) => {
  readStrings(outline, span);
  for (const match of outline.text.slice(span.start, span.end).matchAll(TOKEN_VALUE)) {
    const alias = match.indices?.[1];
    const start = span.start + (alias?.[0] ?? match.index + match[0].length - 1);
    const end = alias
      ? span.start + alias[1]
      : skipBrackets(outline.text, start, Math.min(span.end, start + MAX_VALUE_LENGTH));
    outline.slots.push({ kind: 'token', start, end });
  }
};
