import { toHex8 } from '../../color/hex';
import type { NameSwatch, SwatchParams } from '../../lsp/extensions';
import { swatchesIn } from '../../source/names/uses';
import type { Session } from '../session';

export function swatches(
  { workspace }: Session,
  { textDocument, ranges }: SwatchParams,
): Promise<NameSwatch[] | null> {
  return workspace.useDocument(textDocument.uri, (document, project) => {
    const { text, settings } = document;
    const file = settings.inlineSwatches && document.whole(project);
    const spans = ranges.map(({ start, end }) => ({ start: text.offsetAt(start), end: text.offsetAt(end) }));
    return (file ? swatchesIn(project, file, spans) : []).map((use) => ({
      range: document.rangeOf(use),
      hexes: [...new Set(use.colors.map((color) => toHex8(color)))],
      isAssumed: use.isAssumed,
      isClass: use.isClass,
    }));
  });
}
