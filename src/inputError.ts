/** A problem with what the user gave. The message is one sentence for them, and is shown without a stack. */
export class InputError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
