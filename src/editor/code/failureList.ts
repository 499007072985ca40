// An extension cannot set the filter of the Problems view, so among other tools' problems ours get a list of their own.
import * as vscode from 'vscode';
import { DIAGNOSTIC_SOURCE } from '../../lsp/extensions';

const isOurs = ({ source }: vscode.Diagnostic): boolean => source === DIAGNOSTIC_SOURCE;

/** The Problems view does not list hints. */
export function hasOthersProblems(): boolean {
  return vscode.languages
    .getDiagnostics()
    .some(([, all]) => all.some((one) => !isOurs(one) && one.severity !== vscode.DiagnosticSeverity.Hint));
}

/** A quick pick draws `$(name)` as an icon. */
const withoutIcons = (text: string): string => text.replaceAll('$(', '\\$(');

export async function pickFailure(): Promise<void> {
  const items = vscode.languages
    .getDiagnostics()
    .toSorted(([a], [b]) => a.path.localeCompare(b.path))
    .flatMap(([uri, all]) =>
      all.filter(isOurs).map(({ message, range }) => ({
        label: message,
        detail: withoutIcons(`${vscode.workspace.asRelativePath(uri)}:${range.start.line + 1}`),
        uri,
        range,
      })),
    );
  const picked = await vscode.window.showQuickPick(items, {
    title: 'Failing Pairs',
    placeHolder: 'Filter by color or file',
    matchOnDetail: true,
  });
  if (picked) await vscode.window.showTextDocument(picked.uri, { selection: picked.range });
}
