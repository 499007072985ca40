import type { TextDocumentPositionParams } from 'vscode-languageserver';
import type { ConversionChoice } from '../../lsp/extensions';
import { conversionsOf } from '../../source/fixes/convert';
import type { Session } from '../session';

/** Null where there is no color. */
export function conversions(
  { workspace }: Session,
  { textDocument: { uri }, position }: TextDocumentPositionParams,
): Promise<ConversionChoice[] | null> {
  return workspace.useDocument(uri, (document, project) => {
    const found = document.colorAt(project, position);
    return (
      found &&
      conversionsOf(found.color).map(({ label, text, edits: [edit] }) => ({
        label,
        text,
        target: { uri, version: document.text.version, range: found.rangeOf(edit) },
      }))
    );
  });
}
