import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Project } from '../../source/project/project';
import { printError } from '../output';
import { type Batch, type CheckedFile, type Work, checkBatches } from './batches';
import type { PlannedFile } from './plan';
import { Progress } from './progress';
import type { Unchecked } from './reporter';
import type { ThreadMessage } from './thread';

/** Each thread reads the themes and compiles its code anew, which only this many files pay for. */
const LEAST_FILES_A_THREAD = 500;
/** Each takes up to 300 MB. */
const MOST_THREADS = 4;

function threadCount(files: number): number {
  const named = Number(process.env.HUESCOPE_THREADS);
  if (Number.isInteger(named) && named > 0) return Math.min(named, files);
  return Math.min(MOST_THREADS, os.availableParallelism(), Math.floor(files / LEAST_FILES_A_THREAD));
}

/** Reports in the order of `files`. Returns those that could not be read, each of which has had its message. */
export async function checkFiles(
  project: Project,
  files: readonly PlannedFile[],
  onChecked: (checked: CheckedFile) => void,
): Promise<Unchecked[]> {
  const unchecked: Unchecked[] = [];
  const progress = new Progress(files.length);
  const waiting = new Map<number, Batch>();
  let reported = 0;
  const onBatch = (batch: Batch): void => {
    waiting.set(batch.start, batch);
    for (let next = waiting.get(reported); next; next = waiting.get(reported)) {
      waiting.delete(reported);
      reported += next.outcomes.length;
      for (const outcome of next.outcomes) {
        if ('reason' in outcome) {
          printError(outcome.reason, outcome.file);
          unchecked.push(outcome);
          continue;
        }
        if (outcome.findings.length > 0) progress.clear();
        onChecked(outcome);
      }
    }
    progress.show(reported);
  };

  const work: Work = { files, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const threads = Array.from({ length: threadCount(files.length) - 1 }, () =>
    new Worker(path.join(__dirname, 'cli.js'), { workerData: work }).on(
      'message',
      (message: ThreadMessage) =>
        'limit' in message ? project.reportLimit(message.limit) : onBatch(message),
    ),
  );
  await Promise.all([...threads.map((thread) => once(thread, 'exit')), checkBatches(project, work, onBatch)]);
  progress.clear();
  return unchecked;
}
