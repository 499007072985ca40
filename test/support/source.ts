import { toHex } from '../../src/color/hex';
import { findFailures } from '../../src/source/check';
import { DefinitionIndex } from '../../src/source/definitionIndex';
import { SourceDocument } from '../../src/source/document';
import { allColors, colorAt } from '../../src/source/inspect';

export const CURSOR = '‸';

/** Reads `text` as the file `path`, in a workspace that also has `others`. */
export function workspace(path: string, marked: string, others: Record<string, string> = {}) {
  const text = marked.replace(CURSOR, '');
  const index = new DefinitionIndex();
  for (const [name, content] of Object.entries({ ...others, [path]: text })) index.set(name, content);
  const document = new SourceDocument({ text, path });
  return {
    text,
    all: () => allColors(document, index.lookup),
    atCursor: () => colorAt(document, marked.indexOf(CURSOR), index.lookup),
    failures: (level: 'aa' | 'aaa' = 'aa') => findFailures(document, index.lookup, level),
  };
}

/** Every color in the text, as hex, outermost first. */
export const colorsIn = (path: string, text: string, others?) =>
  workspace(path, text, others)
    .all()
    .map(({ readings }) => toHex(readings[0].color))
    .join(' ');
