import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
} from 'vscode-languageserver';
import { formatRatio } from '../../color/contrast';
import { DIAGNOSTIC_SOURCE } from '../../lsp/extensions';
import { requiredFor } from '../../source/check';
import { suggestFixes } from '../../source/fix';
import type { Session } from '../session';

/** Offers to change either side of a failing pair. */
export async function codeActions(
  { workspace }: Session,
  { textDocument: { uri }, range, context }: CodeActionParams,
): Promise<CodeAction[] | null> {
  const diagnostics = context.diagnostics.filter(({ source }) => source === DIAGNOSTIC_SOURCE);
  if (diagnostics.length === 0 && context.triggerKind === CodeActionTriggerKind.Automatic) return null;
  return workspace.useDocument(uri, (document, project) => {
    const found = document.colorAt(project, (diagnostics.at(0)?.range ?? range).start);
    const pair = found?.color.readings
      .flatMap(({ pairs }) => pairs)
      .find((own) => own.ratio.min < requiredFor(own, document.settings.level));
    if (!found || !pair) return undefined;
    const required = requiredFor(pair, document.settings.level);

    return suggestFixes(found.color, pair, required).flatMap(({ role, ratio, edit }, index) =>
      edit
        ? {
            title: `Change ${role} to ${edit.text.replace(/\s+/g, ' ')} (${formatRatio(ratio)}:1)`,
            kind: CodeActionKind.QuickFix,
            edit: { changes: { [uri]: [{ range: found.rangeOf(edit), newText: edit.text }] } },
            diagnostics,
            isPreferred: index === 0,
          }
        : [],
    );
  });
}
