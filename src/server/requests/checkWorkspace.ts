import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CancellationToken } from 'vscode-languageserver';
import { messageOf } from '../../inputError';
import type { CheckSummary } from '../../lsp/extensions';
import { nameOf } from '../../source/project/paths';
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
  let [checked, failing, reported] = [0, 0, -1];
  for (const [index, path] of files.entries()) {
    // Lets hovers and the cancellation in.
    await nextTurn();
    if (token.isCancellationRequested) break;
    const percentage = Math.floor((100 * index) / files.length);
    if (percentage > reported) report((reported = percentage), nameOf(path));
    const outcome = (await problems.checkFile(path).catch(messageOf)) ?? UNREADABLE;
    if (typeof outcome === 'string') {
      skipped.push({ uri: workspace.uriOf(path), reason: outcome });
    } else {
      failing += outcome;
      checked++;
    }
  }
  return { checked, failing, skipped, isCanceled: checked + skipped.length < files.length };
}
