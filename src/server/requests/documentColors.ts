import type { ColorInformation, DocumentColorParams } from 'vscode-languageserver';
import { literalColors } from '../../source/inspect';
import type { Session } from '../session';

export async function documentColors(
  { workspace }: Session,
  { textDocument }: DocumentColorParams,
): Promise<ColorInformation[]> {
  const colors = await workspace.useDocument(textDocument.uri, (document, project) => {
    const file = document.settings.inlineSwatches && document.whole(project);
    return (file ? literalColors(project, file) : []).map(({ expression, readings: [{ color }] }) => ({
      range: document.rangeOf(expression),
      color: { red: color.r, green: color.g, blue: color.b, alpha: color.alpha },
    }));
  });
  return colors ?? [];
}
