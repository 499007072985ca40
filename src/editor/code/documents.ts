import * as vscode from 'vscode';
import { MAX_DOCUMENT_LENGTH, SourceFile } from '../../source/syntax/sourceFile';
import { type ColorInContext, colorAt } from '../../source/inspect';
import type { Span } from '../../source/syntax/span';
import { disk } from '../../disk/fileSystem';
import { Project } from '../../source/project/project';
import type { Settings } from '../settings';

/** In a file above MAX_DOCUMENT_LENGTH, this many characters on each side of the cursor are read. */
const WINDOW = 10_000;

/** A color, and how to turn its offsets into a range of the editor's document. */
export interface LocatedColor {
  readonly color: ColorInContext;
  readonly rangeOf: (span: Span) => vscode.Range;
}

export function rangeIn(document: vscode.TextDocument, { start, end }: Span, shift = 0): vscode.Range {
  return new vscode.Range(document.positionAt(start + shift), document.positionAt(end + shift));
}

/** The editor's documents as the source layer sees them, each version read at most once. */
export class Documents {
  readonly project = new Project({
    roots: (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.path),
    fileSystem: disk,
  });
  private readonly cache = new WeakMap<vscode.TextDocument, { stamp: string; source: SourceFile }>();

  constructor(private readonly settings: Settings) {}

  /** Undefined for a file too large to read whole. */
  whole(document: vscode.TextDocument): SourceFile | undefined {
    if (document.offsetAt(new vscode.Position(document.lineCount, 0)) > MAX_DOCUMENT_LENGTH) return undefined;
    const stamp = `${document.version} ${document.languageId} ${this.settings.forCode(document).alphaOrder}`;
    const cached = this.cache.get(document);
    if (cached?.stamp === stamp) return cached.source;
    const source = this.read(document, document.getText());
    this.cache.set(document, { stamp, source });
    return source;
  }

  async colorAt(document: vscode.TextDocument, position: vscode.Position): Promise<LocatedColor | undefined> {
    const offset = document.offsetAt(position);
    const whole = this.whole(document);
    const shift = whole ? 0 : Math.max(0, offset - WINDOW);
    const source =
      whole ??
      this.read(document, document.getText(rangeIn(document, { start: shift, end: offset + WINDOW })));
    const color = colorAt(this.project, source, offset - shift);
    return color && { color, rangeOf: (span) => rangeIn(document, span, shift) };
  }

  private read(document: vscode.TextDocument, text: string): SourceFile {
    const { alphaOrder } = this.settings.forCode(document);
    return new SourceFile({
      text,
      path: document.uri.path,
      languageId: document.languageId,
      alphaOrder,
    });
  }
}
