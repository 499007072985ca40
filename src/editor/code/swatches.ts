import * as vscode from 'vscode';
import type { Server } from './serverProcess';

/** What VS Code's own decorator matches in any text. */
const SEEN_BY_VSCODE = /^(?:#[\da-f]+$|(?:rgb|hsl)a?\()/i;

/** Inline swatches and the picker. */
export function swatchProvider(server: Server): vscode.DocumentColorProvider {
  return {
    async provideDocumentColors(document) {
      const colors = (await server.ask((client) => client.documentColors(document))) ?? [];
      const isDoubled =
        vscode.workspace.getConfiguration('editor', document).get('defaultColorDecorators') === 'always';
      return colors.filter(({ range }) => !(isDoubled && SEEN_BY_VSCODE.test(document.getText(range))));
    },
    provideColorPresentations: (color, { document, range }) =>
      server.ask((client) => client.colorPresentations(document, range, color)),
  };
}
