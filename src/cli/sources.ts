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
import { readBytes } from './files';
import { printError } from './output';

const MAX_SOURCE_MEGABYTES = 64;

export interface ListedFile {
  /** Spelled from the same start as the argument that led to it. */
  readonly file: string;
  /** The folder that was named; absent for a file that was named itself. */
  readonly foundIn?: string;
}

/** The current folder. */
export async function openProject(onLimit: (message: string) => void = printError): Promise<Project> {
  await startParsersFrom(__dirname);
  return new Project({
    roots: [projectPath('.')],
    fileSystem: disk,
    onLimit,
  });
}

/** The files that were named, and those in the folders that were named; each once, however it is spelled. */
export function filesIn(
  project: Project,
  targets: readonly string[],
  accepts: (path: string) => boolean,
): ListedFile[] {
  const files = new Map<string, ListedFile>();
  for (const target of targets) {
    const named = projectPath(target);
    if (!fs.existsSync(target) || !fs.statSync(target).isDirectory()) {
      files.set(named, { file: target });
      continue;
    }
    for (const file of project.files([named]).filter(accepts).sort()) {
      const known = files.get(file);
      // The closest naming counts: `check . vendor` asks for what is in vendor.
      if (!known || (known.foundIn !== undefined && known.foundIn.length < named.length))
        files.set(file, { file: path.join(target, file.slice(named.length)), foundIn: named });
    }
  }
  return [...files.values()];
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
