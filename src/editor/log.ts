import * as vscode from 'vscode';
import { InputError, messageOf } from '../inputError';

export interface Log extends vscode.Disposable {
  /** Writes a problem to the Huescope output channel and returns the sentence to show for it. */
  problem(subject: string, error: unknown): string;
}

/** The channel appears with the first problem. */
export function createLog(): Log {
  let channel: vscode.LogOutputChannel | undefined;
  return {
    problem(subject, error) {
      channel ??= vscode.window.createOutputChannel('Huescope', { log: true });
      if (error instanceof InputError) channel.warn(`${subject}: ${error.message}`);
      else channel.error(subject, error, (error as Error | undefined)?.cause ?? '');
      return messageOf(error);
    },
    dispose: () => channel?.dispose(),
  };
}
