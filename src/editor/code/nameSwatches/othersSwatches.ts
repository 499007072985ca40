// The names that another extension has drawn a swatch on already.
import * as vscode from 'vscode';
import type { NameSwatch } from '../../../lsp/extensions';

/** It draws most of its swatches as decorations, which no other extension can see. */
function drawsTailwindClasses(document: vscode.TextDocument): boolean {
  const setting = vscode.workspace.getConfiguration('tailwindCSS', document).get('colorDecorators');
  return !!vscode.extensions.getExtension('bradlc.vscode-tailwindcss')?.isActive && setting !== false;
}

/** Every color provider is asked, the Dart extension's among them. What they draw is remembered by its text, which edits elsewhere leave alone. */
export class OthersSwatches {
  private readonly drawn = new WeakMap<vscode.TextDocument, Set<string>>();

  covers(document: vscode.TextDocument, { isClass }: NameSwatch, range: vscode.Range): boolean {
    return (
      (isClass && drawsTailwindClasses(document)) || !!this.drawn.get(document)?.has(document.getText(range))
    );
  }

  /** True if any of `ours` turns out to be covered. */
  async learn(document: vscode.TextDocument, ours: readonly vscode.Range[]): Promise<boolean> {
    const { version, uri } = document;
    const theirs = await vscode.commands
      .executeCommand<vscode.ColorInformation[] | undefined>('vscode.executeDocumentColorProvider', uri)
      .then(
        (found) => found ?? [],
        () => [],
      );
    if (document.version !== version) return false;
    // A literal inside, as a variable's fallback is, has a swatch for another color.
    const isCovered = (own: vscode.Range): boolean =>
      theirs.some(
        ({ range }) => range.contains(own) || range.start.isEqual(own.start) || range.end.isEqual(own.end),
      );
    const covered = ours.filter(isCovered).map((range) => document.getText(range));
    this.drawn.set(document, new Set([...(this.drawn.get(document) ?? []), ...covered]));
    return covered.length > 0;
  }
}
