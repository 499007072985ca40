import * as vscode from 'vscode';
import { canUseNames } from '../../../source/syntax/pairLanguages';
import type { Settings } from '../../settings';
import { toRange } from '../edits';
import type { Server } from '../serverProcess';
import { lookOf } from './look';
import { OthersSwatches } from './othersSwatches';

/** Beyond what is in view, so that a short scroll finds them drawn. */
const MARGIN_LINES = 20;
/** After each drawing. Another extension's server may take its time to start. */
const ASK_OTHERS_MILLISECONDS = [100, 2000, 10_000];
/** For editors whose own text has not changed. */
const QUIET_MILLISECONDS = 300;

interface Drawing {
  isAsking: boolean;
  isStale: boolean;
  timers: NodeJS.Timeout[];
}

/** Swatches on the names in view. Old ones stay, and move with the text, until the new ones are there. */
export class NameSwatches implements vscode.Disposable {
  private readonly type = vscode.window.createTextEditorDecorationType({
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly others = new OthersSwatches();
  private readonly drawings = new WeakMap<vscode.TextEditor, Drawing>();
  private readonly listeners: vscode.Disposable;
  private timer: NodeJS.Timeout | undefined;
  private isDisposed = false;

  constructor(
    private readonly server: Server,
    private readonly settings: Settings,
  ) {
    const { window, workspace } = vscode;
    const drawAll = (): void => window.visibleTextEditors.forEach((editor) => void this.draw(editor));
    const drawAllSoon = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(drawAll, QUIET_MILLISECONDS);
    };
    this.listeners = vscode.Disposable.from(
      window.onDidChangeVisibleTextEditors(drawAll),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.draw(textEditor)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0 || document.uri.scheme === 'output') return;
        for (const editor of window.visibleTextEditors)
          if (editor.document === document) void this.draw(editor);
        drawAllSoon();
      }),
      // A change of language closes a document and opens it again.
      workspace.onDidOpenTextDocument(drawAllSoon),
      workspace.onDidChangeConfiguration(drawAllSoon),
      vscode.extensions.onDidChange(drawAllSoon),
      server.onDidChangeFiles(drawAllSoon),
      server.onDidRecover(drawAll),
    );
    drawAll();
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.timer);
    vscode.Disposable.from(this.listeners, this.type).dispose();
  }

  private isWantedIn(document: vscode.TextDocument): boolean {
    return (
      canUseNames(document.uri.path, document.languageId) &&
      this.settings.forCode(document).inlineSwatches &&
      vscode.workspace.getConfiguration('editor', document).get('colorDecorators') !== false
    );
  }

  /** One request at a time: what happens meanwhile is drawn once, after it. */
  private async draw(editor: vscode.TextEditor): Promise<void> {
    const drawing = this.drawings.get(editor) ?? { isAsking: false, isStale: false, timers: [] };
    this.drawings.set(editor, drawing);
    drawing.isStale = true;
    if (drawing.isAsking) return;
    drawing.isAsking = true;
    while (drawing.isStale && this.isShown(editor)) {
      drawing.isStale = false;
      await this.drawOnce(editor, drawing);
    }
    drawing.isAsking = false;
  }

  private isShown(editor: vscode.TextEditor): boolean {
    return !this.isDisposed && vscode.window.visibleTextEditors.includes(editor);
  }

  private async drawOnce(editor: vscode.TextEditor, drawing: Drawing): Promise<void> {
    const { document, visibleRanges } = editor;
    const { version } = document;
    const inView = visibleRanges.map(
      ({ start, end }) =>
        new vscode.Range(Math.max(0, start.line - MARGIN_LINES), 0, end.line + MARGIN_LINES, 0),
    );
    const found = this.isWantedIn(document)
      ? await this.server.ask((client) => client.swatches(document, inView))
      : [];
    if (!found || document.version !== version || !this.isShown(editor)) return;
    const swatches = found
      .map((swatch) => ({ swatch, range: toRange(swatch.range) }))
      .filter(({ swatch, range }) => !this.others.covers(document, swatch, range));
    const fontSize = Number(vscode.workspace.getConfiguration('editor', document).get('fontSize')) || 14;
    editor.setDecorations(
      this.type,
      swatches.map(({ swatch, range }) => ({ range, renderOptions: lookOf(swatch, fontSize) })),
    );

    const askOthers = async (): Promise<void> => {
      const isCurrent = this.isShown(editor) && document.version === version;
      if (
        isCurrent &&
        (await this.others.learn(
          document,
          swatches.map(({ range }) => range),
        ))
      )
        await this.draw(editor);
    };
    drawing.timers.forEach(clearTimeout);
    drawing.timers =
      swatches.length > 0 ? ASK_OTHERS_MILLISECONDS.map((delay) => setTimeout(askOthers, delay)) : [];
  }
}
