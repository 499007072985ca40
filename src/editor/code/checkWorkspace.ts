import * as vscode from 'vscode';
import { InputError } from '../../inputError';
import type { CheckSummary } from '../../lsp/extensions';
import { describeTally } from '../../tally';
import { counted } from '../../wording';
import type { Log } from '../log';
import { plainNotice } from '../notices';
import { hasOthersProblems, pickFailure } from './failureList';
import type { Server } from './serverProcess';

function describe(summary: CheckSummary): string {
  const { skipped, isCanceled } = summary;
  const sentences = [
    isCanceled && 'Canceled.',
    describeTally(summary),
    skipped.length > 0 &&
      `${counted(skipped.length, 'file')} could not be checked; the Huescope log says why.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

async function announce(summary: CheckSummary): Promise<void> {
  const actions = summary.failing > 0 ? ['List Failures'] : [];
  if (await vscode.window.showInformationMessage(describe(summary), ...actions)) await pickFailure();
}

export async function checkWorkspace(server: Server, log: Log): Promise<void> {
  if (!vscode.workspace.workspaceFolders?.length)
    return void vscode.window.showInformationMessage('Open a folder to check its contrast.');
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: 'Checking contrast',
    cancellable: true,
  };
  const summary = await vscode.window.withProgress(options, (progress, token) => {
    let shown = 0;
    const report = (percentage: number, fileName: string): void => {
      progress.report({ increment: percentage - shown, message: plainNotice(fileName) });
      shown = percentage;
    };
    return server.ask((client) => client.checkWorkspace(report, token));
  });
  if (!summary)
    return void vscode.window.showWarningMessage(
      'The check did not finish, because the language server stopped.',
    );
  for (const { uri, reason } of summary.skipped)
    log.problem(vscode.workspace.asRelativePath(vscode.Uri.parse(uri)), new InputError(reason));
  void announce(summary);
  if (summary.failing > 0 && !hasOthersProblems())
    await vscode.commands.executeCommand('workbench.action.problems.focus');
}
