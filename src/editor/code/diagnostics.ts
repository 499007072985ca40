import * as vscode from 'vscode';
import { type Failure, describeFailure, findFailures } from '../../source/check';
import type { SourceFile } from '../../source/syntax/sourceFile';
import { canHavePairs } from '../../source/syntax/pairLanguages';
import { pathFrom } from '../files';
import type { Services } from '../services';
import type { CodeSettings } from '../settings';
import type { Documents } from './documents';

/** Long enough to stay out of the way of typing and of start-up. */
const QUIET_MILLISECONDS = 500;

const DECIDING_SETTINGS = ['contrast.level', 'contrast.diagnostics', 'alphaOrder'];

export const DIAGNOSTIC_SOURCE = 'Huescope';

function toDiagnostic(
  { lines }: SourceFile,
  failure: Failure,
  { level, severity }: CodeSettings,
): vscode.Diagnostic {
  const positionAt = (offset: number): vscode.Position =>
    new vscode.Position(lines.lineAt(offset) - 1, lines.columnAt(offset) - 1);
  const { start, end } = failure.color.expression;
  const { Error, Warning, Information } = vscode.DiagnosticSeverity;
  const diagnostic = new vscode.Diagnostic(
    new vscode.Range(positionAt(start), positionAt(end)),
    describeFailure(failure, level),
    severity === 'error' ? Error : severity === 'warning' ? Warning : Information,
  );
  return Object.assign(diagnostic, { source: DIAGNOSTIC_SOURCE, code: 'contrast' });
}

/** Keeps the Problems view current for the files on screen, and holds the results of a workspace check. */
export class Diagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('huescope');
  private readonly listeners: vscode.Disposable;
  /** Files whose problems stay when they are closed, because a workspace check found them. */
  private readonly checked = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly services: Services,
    private readonly documents: Documents,
  ) {
    const schedule = (): void => this.schedule();
    this.listeners = vscode.Disposable.from(
      this.collection,
      vscode.window.onDidChangeVisibleTextEditors(schedule),
      vscode.workspace.onDidOpenTextDocument(schedule),
      vscode.workspace.onDidChangeTextDocument(
        ({ document }) => canHavePairs(document.uri.path, document.languageId) && schedule(),
      ),
      vscode.workspace.onDidCloseTextDocument(
        ({ uri }) => this.checked.has(uri.toString()) || this.collection.delete(uri),
      ),
      vscode.workspace.onDidSaveTextDocument((document) => this.refresh(document)),
      vscode.workspace.onDidDeleteFiles(({ files }) => this.forget(files)),
      vscode.workspace.onDidRenameFiles(({ files }) => this.forget(files.map(({ oldUri }) => oldUri))),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (DECIDING_SETTINGS.some((name) => event.affectsConfiguration(`huescope.${name}`))) this.clear();
      }),
    );
    schedule();
  }

  clear(): void {
    this.checked.clear();
    this.collection.clear();
    this.schedule();
  }

  /** For a workspace check, which reports even where diagnostics are off. Returns how many pairs fail. */
  async checkAndKeep(uri: vscode.Uri, source: SourceFile, settings: CodeSettings): Promise<number> {
    const found = await this.find(source, settings);
    if (found.length > 0) this.checked.add(uri.toString());
    this.collection.set(uri, found.length > 0 ? found : undefined);
    return found.length;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.listeners.dispose();
  }

  private async find(source: SourceFile, settings: CodeSettings): Promise<vscode.Diagnostic[]> {
    const failures = findFailures(this.documents.project, source, settings.level);
    return failures.map((failure) => toDiagnostic(source, failure, settings));
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => vscode.window.visibleTextEditors.forEach(({ document }) => this.refresh(document)),
      QUIET_MILLISECONDS,
    );
  }

  /** `places` are files or folders. */
  private forget(places: readonly vscode.Uri[]): void {
    for (const [uri] of [...this.collection]) {
      if (places.some((place) => pathFrom(place, uri) !== undefined)) this.collection.delete(uri);
    }
  }

  private refresh(document: vscode.TextDocument): void {
    this.update(document).catch((error: unknown) => this.services.log.problem(document.uri.path, error));
  }

  private async update(document: vscode.TextDocument): Promise<void> {
    const { uri, version } = document;
    // The old side of a diff and a dependency's code are not the user's to mend.
    if (
      !canHavePairs(uri.path, document.languageId) ||
      uri.scheme === 'git' ||
      uri.path.includes('/node_modules/')
    )
      return;
    const settings = this.services.settings.forCode(document);
    if (settings.severity === 'off' && !this.checked.has(uri.toString())) return;
    const source = this.documents.whole(document);
    const found = source ? await this.find(source, settings) : [];
    if (document.version === version && !document.isClosed) this.collection.set(uri, found);
  }
}
