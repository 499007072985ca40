import type { ColorInformation, DocumentColorParams } from 'vscode-languageserver';
import { literalColors } from '../../source/inspect';
import { swatchesIn } from '../../source/names/uses';
import type { Session } from '../session';

export async function documentColors(
  { workspace, drawsNames }: Session,
  { textDocument }: DocumentColorParams,
): Promise<ColorInformation[]> {
  const colors = await workspace.useDocument(textDocument.uri, (document, project) => {
    const file = document.settings.inlineSwatches && document.whole(project);
    if (!file) return [];
    const literals = literalColors(project, file).map(({ expression, readings }) => ({
      span: expression,
      color: readings[0].color,
    }));
    const names = (drawsNames ? [] : swatchesIn(project, file)).filter(({ isAssumed }) => !isAssumed);
    return [...literals, ...names.map((use) => ({ span: use, color: use.colors[0] }))].map(
      ({ span, color }) => ({
        range: document.rangeOf(span),
        color: { red: color.r, green: color.g, blue: color.b, alpha: color.alpha },
      }),
    );
  });
  return colors ?? [];
}
