import fs from 'node:fs';
import { InputError } from '../inputError';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission to read it was denied.',
  EPERM: 'Permission to read it was denied.',
};

/** `checkSize` may refuse the file before it is read. */
export async function readBytes(file: string, checkSize?: (bytes: number) => void): Promise<Uint8Array> {
  try {
    checkSize?.(fs.statSync(file).size);
    // For thousands of small files, waiting for a thread costs more than the reading.
    return fs.readFileSync(file);
  } catch (error) {
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new InputError(reason) : error;
  }
}
