// One thread's part of a check: it takes batches of files from a shared counter until none are left.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../../inputError';
import { type Verdicts, checkFile } from '../../source/check';
import type { Project } from '../../source/project/project';
import { readSource } from '../sources';
import { type Finding, findingOf } from './finding';
import type { PlannedFile } from './plan';
import type { Unchecked } from './reporter';

/** Files in one folder need the same themes and components, so neighbors stay on one thread. */
const BATCH_SIZE = 25;

export interface CheckedFile extends Omit<Verdicts, 'failures'> {
  readonly findings: readonly Finding[];
}

export interface Work {
  readonly files: readonly PlannedFile[];
  /** In shared memory: how many files have been taken. */
  readonly taken: Int32Array;
}

export interface Batch {
  /** The index of its first file. */
  readonly start: number;
  readonly outcomes: readonly (CheckedFile | Unchecked)[];
}

async function outcomeOf(
  project: Project,
  { file, settings }: PlannedFile,
): Promise<CheckedFile | Unchecked> {
  try {
    const source = await readSource(project, file, settings.alphaOrder);
    const { failures, ...counts } = checkFile(project, source, settings.level);
    const findings = failures.map((failure) => findingOf(file, source, failure, settings.level));
    project.release(source.path);
    return { ...counts, findings };
  } catch (error) {
    return { file, reason: messageOf(error) };
  }
}

export async function checkBatches(
  project: Project,
  { files, taken }: Work,
  onBatch: (batch: Batch) => void,
): Promise<void> {
  for (;;) {
    const start = Atomics.add(taken, 0, BATCH_SIZE);
    if (start >= files.length) return;
    const outcomes = [];
    for (const file of files.slice(start, start + BATCH_SIZE)) outcomes.push(await outcomeOf(project, file));
    onBatch({ start, outcomes });
    // Lets the other threads' messages in.
    await nextTurn();
  }
}
