import * as vscode from 'vscode';
import { InputError } from '../../inputError';
import type { CheckSummary } from '../../lsp/extensions';
import { counted } from '../../wording';
import type { Log } from '../log';
import { plainNotice } from '../notices';
import type { Server } from './server';

function describe({ checked, failing, skipped, isCanceled }: CheckSummary): string {
  const sentences = [
    isCanceled && 'Canceled.',
    `${counted(failing, 'failing pair')} in ${counted(checked, 'file')}.`,
    skipped.length > 0 &&
      `${counted(skipped.length, 'file')} could not be checked; the Huescope log says why.`,
  ];
  return sentences.filter(Boolean).join(' ');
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
  void vscode.window.showInformationMessage(describe(summary));
  if (summary.failing > 0) await vscode.commands.executeCommand('workbench.actions.view.problems');
}
