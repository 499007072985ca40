import * as vscode from 'vscode';
import { formatRatio } from '../../color/contrast';
import { requiredFor } from '../../source/check';
import { suggestFixes } from '../../source/fix';
import type { Settings } from '../settings';
import { DIAGNOSTIC_SOURCE } from './diagnostics';
import type { Documents } from './documents';
import { replacement } from './edits';

/** Offers to change either side of a failing pair. */
export function quickFixProvider(settings: Settings, documents: Documents): vscode.CodeActionProvider {
  return {
    async provideCodeActions(document, range, context) {
      const diagnostics = context.diagnostics.filter(({ source }) => source === DIAGNOSTIC_SOURCE);
      // VS Code asks at every move of the cursor; without a diagnostic, only a deliberate request is answered.
      if (diagnostics.length === 0 && context.triggerKind !== vscode.CodeActionTriggerKind.Invoke) return [];
      const found = await documents.colorAt(document, diagnostics.at(0)?.range.start ?? range.start);
      const pairing = found?.color.pairing;
      const pair = found?.color.readings[0].pair;
      if (!pairing || !pair) return [];
      const required = requiredFor(pairing, settings.forCode(document).level);
      if (pair.ratio.min >= required) return [];

      return suggestFixes(found.color, pair, required).flatMap((fix, index) => {
        if (!fix.edit) return [];
        const action = new vscode.CodeAction(
          `Change ${fix.role} to ${fix.edit.text.replace(/\s+/g, ' ')} (${formatRatio(fix.ratio)}:1)`,
          vscode.CodeActionKind.QuickFix,
        );
        const edit = replacement(document.uri, found.rangeOf(fix.edit), fix.edit.text);
        return Object.assign(action, { edit, diagnostics, isPreferred: index === 0 });
      });
    },
  };
}
