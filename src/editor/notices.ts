import * as vscode from 'vscode';

const STATUS_MILLISECONDS = 3000;

/** A notification turns `[a](command:b)` into a link, and a file's name or a setting could hold one. */
export function plainNotice(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** A label in the status bar or a quick pick turns `$(name)` into an icon. */
export function plainLabel(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

export async function copyQuietly(text: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`$(check) Copied ${plainLabel(text)}`, STATUS_MILLISECONDS);
}
