import * as vscode from 'vscode';
import { displayed } from '../../color/color';
import { literalColors } from '../../source/inspect';
import type { Settings } from '../settings';
import { type Documents, rangeIn } from './documents';

/** What VS Code's own decorator matches in any text. */
const SEEN_BY_VSCODE = /^(?:#[\da-f]+$|(?:rgb|hsl)a?\()/i;

/** Inline swatches and the picker, which writes back in the literal's own notation. */
export function swatchProvider(settings: Settings, documents: Documents): vscode.DocumentColorProvider {
  return {
    provideDocumentColors(document) {
      const source = settings.forCode(document).inlineSwatches && documents.whole(document);
      const isDoubled =
        vscode.workspace.getConfiguration('editor', document).get('defaultColorDecorators') === 'always';
      return (source ? literalColors(documents.project, source) : [])
        .filter(({ text }) => !(isDoubled && SEEN_BY_VSCODE.test(text)))
        .map(
          ({ expression, readings: [{ color }] }) =>
            new vscode.ColorInformation(
              rangeIn(document, expression),
              new vscode.Color(color.r, color.g, color.b, color.alpha),
            ),
        );
    },
    async provideColorPresentations({ red, green, blue, alpha }, { document, range }) {
      const found = (await documents.colorAt(document, range.start))?.color;
      const notation = found?.readings[0].notation;
      return notation
        ? [new vscode.ColorPresentation(notation.write(displayed({ r: red, g: green, b: blue, alpha })).text)]
        : [];
    },
  };
}
