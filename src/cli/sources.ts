// Source files and their workspace, for `inspect` and `check`.
import fs from 'node:fs';
import path from 'node:path';
import type { AlphaOrder } from '../color/hex';
import { InputError } from '../inputError';
import { decodeText } from '../source/decodeText';
import {
  DefinitionIndex,
  MAX_INDEXED_FILES,
  MAX_INDEXED_FILE_BYTES,
  isIndexed,
} from '../source/definitionIndex';
import { SourceDocument } from '../source/document';
import type { DefinitionLookup } from '../source/values/definitions';
import { oneOf } from './command';
import { readBytes } from './files';
import { walk } from './walk';

const MAX_SOURCE_MEGABYTES = 64;
/** Keeps a run in a home directory short. */
const MAX_INDEXED_FOLDERS = 10_000;

export const ALPHA_ORDER_FLAG = { 'alpha-order': { type: 'string' } } as const;

export function alphaOrderFrom({ 'alpha-order': order }: { 'alpha-order'?: string }): AlphaOrder | undefined {
  return order === undefined ? undefined : oneOf('--alpha-order', order, ['rgba', 'argb'] as const);
}

export async function readSource(file: string, alphaOrder: AlphaOrder | undefined): Promise<SourceDocument> {
  const bytes = await readBytes(file, (size) => {
    if (size > MAX_SOURCE_MEGABYTES * 2 ** 20)
      throw new InputError(`The file is above the limit of ${MAX_SOURCE_MEGABYTES} MB.`);
  });
  return new SourceDocument({ text: decodeText(bytes), path: path.resolve(file), alphaOrder });
}

function buildIndex(): DefinitionIndex {
  const index = new DefinitionIndex();
  let left = MAX_INDEXED_FILES;
  for (const file of walk(process.cwd(), MAX_INDEXED_FOLDERS)) {
    if (!isIndexed(file)) continue;
    if (left-- === 0) break;
    try {
      if (fs.statSync(file).size <= MAX_INDEXED_FILE_BYTES)
        index.set(file, decodeText(fs.readFileSync(file)));
    } catch {
      // Nobody asked about this file. Its variables stay unknown, and unknown colors are not reported.
    }
  }
  return index;
}

/** The variables of the current folder, read when the first one is needed. */
export function workspaceDefinitions(): DefinitionLookup {
  let index: DefinitionIndex | undefined;
  return (name) => (index ??= buildIndex()).lookup(name);
}
