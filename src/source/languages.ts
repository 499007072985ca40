import type { Reader } from './model';
import { codeReader } from './readers/code/reader';
import { proseReader } from './readers/prose';
import { bracesReader } from './readers/stylesheet/braces';

const C_LIKE = codeReader({
  lineComments: ['//'],
  blockComments: true,
  singleQuotes: true,
  javascript: true,
});

const READERS = new Map<string, Reader>([
  ['css', bracesReader('css')],
  ['scss', bracesReader('sass')],
  ['less', bracesReader('less')],
  ...['js', 'jsx', 'ts', 'tsx', 'json', 'py'].map((name) => [name, C_LIKE] as const),
]);

export function readerFor(path: string, languageId = ''): Reader {
  return (
    READERS.get(languageId) ?? READERS.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase()) ?? proseReader
  );
}
