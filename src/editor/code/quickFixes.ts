import * as vscode from 'vscode';
import { DIAGNOSTIC_SOURCE } from '../../lsp/extensions';
import type { Server } from './serverProcess';

export function quickFixProvider(server: Server): vscode.CodeActionProvider {
  return {
    async provideCodeActions(document, range, context) {
      const diagnostics = context.diagnostics.filter(({ source }) => source === DIAGNOSTIC_SOURCE);
      // VS Code asks at every move of the cursor; without a diagnostic, only a deliberate request is answered.
      if (diagnostics.length === 0 && context.triggerKind !== vscode.CodeActionTriggerKind.Invoke) return [];
      return server.ask((client) => client.codeActions(document, range, { ...context, diagnostics }));
    },
  };
}
