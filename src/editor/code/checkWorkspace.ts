import * as vscode from 'vscode';
import { decodeText } from '../../source/project/decodeText';
import { MAX_DOCUMENT_LENGTH, SourceFile } from '../../source/syntax/sourceFile';
import { WITH_PAIRS } from '../../source/syntax/pairLanguages';
import { InputError } from '../../inputError';
import { counted } from '../../wording';
import { findFiles, openDocument } from '../files';
import { plainNotice } from '../notices';
import type { Services } from '../services';
import type { Diagnostics } from './diagnostics';
import type { Documents } from './documents';

const MAX_FILES = 20_000;

/** An open buffer counts as it is, saved or not. */
async function checkFile(
  uri: vscode.Uri,
  { settings }: Services,
  documents: Documents,
  diagnostics: Diagnostics,
): Promise<number> {
  const open = openDocument(uri.toString());
  const own = settings.forCode(open ?? uri);
  let source = open && documents.whole(open);
  if (!open && (await vscode.workspace.fs.stat(uri)).size <= MAX_DOCUMENT_LENGTH) {
    source = new SourceFile({
      text: decodeText(await vscode.workspace.fs.readFile(uri)),
      path: uri.toString(),
      alphaOrder: own.alphaOrder,
    });
  }
  if (!source) throw new InputError('The file is too large to check here; "huescope check" reads it.');
  return diagnostics.checkAndKeep(uri, source, own);
}

export async function checkWorkspace(
  services: Services,
  documents: Documents,
  diagnostics: Diagnostics,
): Promise<void> {
  if (!vscode.workspace.workspaceFolders?.length)
    return void vscode.window.showInformationMessage('Open a folder to check its contrast.');
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: 'Checking contrast',
    cancellable: true,
  };
  await vscode.window.withProgress(options, async (progress, token) => {
    const files = await findFiles(
      `**/*.{${Object.values(WITH_PAIRS).join(',').replaceAll(' ', ',')}}`,
      MAX_FILES,
      undefined,
      token,
    );
    diagnostics.clear();
    let [checked, skipped, failing] = [0, 0, 0];
    for (const uri of files) {
      if (token.isCancellationRequested) break;
      const name = vscode.workspace.asRelativePath(uri);
      progress.report({ increment: 100 / files.length, message: plainNotice(name) });
      try {
        failing += await checkFile(uri, services, documents, diagnostics);
        checked++;
      } catch (error) {
        services.log.problem(name, error);
        skipped++;
      }
    }
    const sentences = [
      token.isCancellationRequested && 'Canceled.',
      `${counted(failing, 'failing pair')} in ${counted(checked, 'file')}.`,
      skipped > 0 && `${counted(skipped, 'file')} could not be checked; the Huescope log says why.`,
      files.length === MAX_FILES && `Only the first ${MAX_FILES} files were checked.`,
    ];
    void vscode.window.showInformationMessage(sentences.filter(Boolean).join(' '));
    if (failing > 0) await vscode.commands.executeCommand('workbench.actions.view.problems');
  });
}
