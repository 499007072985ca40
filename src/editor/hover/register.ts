import * as vscode from 'vscode';
import { SourceDocument } from '../../source/document';
import { colorAt } from '../../source/inspect';

import { colorHover } from './colorHover';
import { HOVER_COMMANDS } from './markdown';

/** With `*` alone, ours would land below the built-in hover, out of sight. */
const SELECTOR = ['css', 'scss', 'less', '*'];

function provideHover(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  const source = new SourceDocument({
    text: document.getText(),
    path: document.uri.path,
    languageId: document.languageId,
  });
  const color = colorAt(source, document.offsetAt(position), () => []);
  if (!color) return undefined;
  const markdown = new vscode.MarkdownString(colorHover(color), true);
  markdown.supportHtml = true;
  markdown.isTrusted = { enabledCommands: HOVER_COMMANDS };
  return new vscode.Hover(
    markdown,
    new vscode.Range(document.positionAt(color.expression.start), document.positionAt(color.expression.end)),
  );
}

export function registerHover(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.languages.registerHoverProvider(SELECTOR, { provideHover }),
    vscode.commands.registerCommand('huescope.copyText', async (text: string) => {
      await vscode.env.clipboard.writeText(text);
      vscode.window.setStatusBarMessage(`Copied ${text}`, 2500);
    }),
  );
}
