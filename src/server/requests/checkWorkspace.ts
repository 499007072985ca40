import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CancellationToken } from 'vscode-languageserver';
import { messageOf } from '../../inputError';
import type { CheckSummary } from '../../lsp/extensions';
import { nameOf } from '../../source/project/paths';
import { countFile, emptyTally } from '../../tally';
import type { Session } from '../session';

const UNREADABLE =
  'The file is binary, unreadable, or too large to check here; "huescope check" reads large files.';

export async function checkWorkspace(
  { workspace, problems }: Session,
  token: CancellationToken,
  report: (percentage: number, message: string) => void,
): Promise<CheckSummary> {
  const files = await problems.beginCheck();
  const skipped: { uri: string; reason: string }[] = [];
  const tally = emptyTally();
  for (const [index, path] of files.entries()) {
    // Lets hovers and the cancellation in.
    await nextTurn();
    if (token.isCancellationRequested) return { ...tally, skipped, isCanceled: true };
    report(Math.floor((100 * index) / files.length), nameOf(path));
    const skip = (reason: string): void => void skipped.push({ uri: workspace.uriOf(path), reason });
    const outcome = await problems.checkFile(path).catch((error: unknown) => skip(messageOf(error)));
    if (outcome === 'unreadable') skip(UNREADABLE);
    else if (outcome === 'left out') tally.leftOut++;
    else if (outcome) countFile(tally, { ...outcome, failing: outcome.diagnostics.length });
  }
  return { ...tally, skipped, isCanceled: false };
}
