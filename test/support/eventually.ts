import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `attempt` until it stops throwing. */
export async function eventually<Result>(
  attempt: () => Result | Promise<Result>,
  seconds = 60,
): Promise<Result> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(25);
    }
  }
}
