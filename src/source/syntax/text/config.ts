// YAML and INI-like files: strings, and values without quotes.
import type { Reader } from '../model';
import { lexedReader } from './lexedReader';
import { readStringContent } from './stringContent';

const readQuoted = lexedReader({ lineComments: ['#', ';'], singleQuotes: true });

const UNQUOTED_VALUE =
  /^([ \t-]{0,80}[\w.*-]{1,80}[ \t]{0,40}[:=][ \t]{0,40})(#?\w{1,20}(?:\([^()\n]{0,80}\))?)(?=[ \t]{0,40}(?:[#;]|$))/gm;

/** In YAML an unquoted `#fff` is a comment. */
export const configReader =
  (hasBareHex: boolean): Reader =>
  (outline, span) => {
    readQuoted(outline, span);
    for (const { 1: key, 2: value, index } of outline.text
      .slice(span.start, span.end)
      .matchAll(UNQUOTED_VALUE)) {
      const start = span.start + index + key.length;
      if (hasBareHex || !value.startsWith('#'))
        readStringContent(outline, { start, end: start + value.length }, start, 'rgba');
    }
  };
