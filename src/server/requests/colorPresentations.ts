import type { ColorPresentation, ColorPresentationParams } from 'vscode-languageserver';
import { displayed } from '../../color/color';
import type { Session } from '../session';

/** The picker writes back in the literal's own notation, and never over a name. */
export async function colorPresentations(
  { workspace }: Session,
  { textDocument, range, color: { red, green, blue, alpha } }: ColorPresentationParams,
): Promise<ColorPresentation[]> {
  const notation = await workspace.useDocument(textDocument.uri, (document, project) => {
    const found = document.colorAt(project, range.start)?.color;
    return found?.expression.indirect ? undefined : found?.readings[0].notation;
  });
  return notation ? [{ label: notation.write(displayed({ r: red, g: green, b: blue, alpha })).text }] : [];
}
