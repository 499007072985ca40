// A further thread of a long check.
import { parentPort, workerData } from 'node:worker_threads';
import { openProject } from '../sources';
import { type Batch, type Work, checkBatches } from './batches';

export type ThreadMessage = Batch | { readonly limit: string };

export async function helpCheck(): Promise<void> {
  const post = (message: ThreadMessage): void => parentPort?.postMessage(message);
  await checkBatches(await openProject((limit) => post({ limit })), workerData as Work, post);
}
