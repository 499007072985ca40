// Source files and their workspace, for `inspect` and `check`.
import fs from 'node:fs';
import path from 'node:path';
import type { AlphaOrder } from '../color/hex';
import { disk, projectPath } from '../disk/fileSystem';
import { startParsersFrom } from '../disk/parsers';
import { InputError } from '../inputError';
import { decodeText } from '../source/project/decodeText';
import { Project } from '../source/project/project';
import type { SourceFile } from '../source/syntax/sourceFile';
import { oneOf } from './command';
import { readBytes } from './files';
import { printError } from './output';

const MAX_SOURCE_MEGABYTES = 64;

export const ALPHA_ORDER_FLAG = { 'alpha-order': { type: 'string' } } as const;

export function alphaOrderFrom({ 'alpha-order': order }: { 'alpha-order'?: string }): AlphaOrder | undefined {
  return order === undefined ? undefined : oneOf('--alpha-order', order, ['rgba', 'argb'] as const);
}

/** The current folder. */
export async function openProject(): Promise<Project> {
  await startParsersFrom(__dirname);
  return new Project({
    roots: [projectPath('.')],
    fileSystem: disk,
    onLimit: (message) => printError(message),
  });
}

/** The files that were named, and those in the folders that were named, spelled from the same start. */
export function filesIn(
  project: Project,
  targets: readonly string[],
  accepts: (path: string) => boolean,
): string[] {
  const files = targets.flatMap((target) => {
    if (!fs.existsSync(target) || !fs.statSync(target).isDirectory()) return target;
    const folder = projectPath(target);
    return project
      .files([folder])
      .filter(accepts)
      .sort()
      .map((file) => path.join(target, file.slice(folder.length)));
  });
  return [...new Set(files)];
}

/** A file that the user asked about, whose problems, unlike other files', are theirs to hear. */
export async function readSource(
  project: Project,
  file: string,
  alphaOrder: AlphaOrder | undefined,
): Promise<SourceFile> {
  const bytes = await readBytes(file, (size) => {
    if (size > MAX_SOURCE_MEGABYTES * 2 ** 20)
      throw new InputError(`The file is above the limit of ${MAX_SOURCE_MEGABYTES} MB.`);
  });
  return project.sourceFrom({ path: projectPath(file), text: decodeText(bytes), alphaOrder });
}
