import type { TextDocumentPositionParams } from 'vscode-languageserver';
import type { ColorAtCursor } from '../../lsp/extensions';
import type { Session } from '../session';

export function colorAt(
  { workspace }: Session,
  { textDocument, position }: TextDocumentPositionParams,
): Promise<ColorAtCursor | null> {
  return workspace.useDocument(textDocument.uri, (document, project) => {
    const reading = document.colorAt(project, position)?.color.readings[0];
    const pair = reading?.pair && {
      foreground: reading.pair.foreground,
      background: reading.pair.background,
    };
    return reading && { color: reading.color, pair };
  });
}
