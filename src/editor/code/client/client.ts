// The entry of a bundle of its own, loaded when the server is first needed.
import * as vscode from 'vscode';
import {
  CodeActionRequest,
  ColorPresentationRequest,
  DefinitionRequest,
  DocumentColorRequest,
  HoverRequest,
  type Location,
  ReferencesRequest,
  ShowMessageNotification,
  WorkDoneProgress,
} from 'vscode-languageclient/node';
import type { Color } from '../../../color/color';
import {
  type CheckSummary,
  type ColorAtCursor,
  type ConversionChoice,
  FILES_CHANGED,
  type NameSwatch,
  PIN,
  type PinParams,
  READ_FILES,
  type ServerRequests,
} from '../../../lsp/extensions';
import type { NameMatch, ProjectColors } from '../../../source/names/report';
import { plainNotice } from '../../notices';
import { Connection, type ConnectionHost } from './connection';
import { readFiles } from './readFiles';
import { SharedDocuments } from './sharedDocuments';

type Report = (percentage: number, fileName: string) => void;

/** One running server, in the editor's terms. */
export class Client {
  private readonly documents: SharedDocuments;
  private progressCount = 0;

  private constructor(private readonly connection: Connection) {
    this.documents = new SharedDocuments(connection);
  }

  static async start(host: ConnectionHost): Promise<Client> {
    const connection = new Connection(host);
    connection.onRequest(READ_FILES, readFiles);
    connection.onNotification(FILES_CHANGED, host.onFilesChanged);
    connection.onNotification(
      ShowMessageNotification.type,
      ({ message }) => void vscode.window.showInformationMessage(plainNotice(message)),
    );
    await connection.start();
    return new Client(connection);
  }

  get processId(): number | undefined {
    return this.connection.initializeResult?.processId as number | undefined;
  }

  /** The server publishes the problems of the documents that it has. */
  share(document: vscode.TextDocument): void {
    this.documents.share(document);
  }

  pin(color: Color | undefined): Promise<void> {
    return this.connection.sendNotification(PIN, { color } satisfies PinParams);
  }

  async hover(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
    const hover = await this.connection.sendRequest(HoverRequest.type, this.place(document, position));
    return this.connection.protocol2CodeConverter.asHover(hover);
  }

  async colorAt(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<ColorAtCursor | undefined> {
    return (await this.sendOwn('huescope/colorAt', this.place(document, position))) ?? undefined;
  }

  async codeActions(
    document: vscode.TextDocument,
    range: vscode.Range,
    context: vscode.CodeActionContext,
  ): Promise<(vscode.Command | vscode.CodeAction)[]> {
    const { code2ProtocolConverter: convert, protocol2CodeConverter } = this.connection;
    const actions = await this.connection.sendRequest(CodeActionRequest.type, {
      textDocument: this.documents.share(document),
      range: convert.asRange(range),
      context: convert.asCodeActionContextSync(context),
    });
    return protocol2CodeConverter.asCodeActionResult(actions ?? []);
  }

  async documentColors(document: vscode.TextDocument): Promise<vscode.ColorInformation[]> {
    const colors = await this.connection.sendRequest(DocumentColorRequest.type, {
      textDocument: this.documents.share(document),
    });
    return this.connection.protocol2CodeConverter.asColorInformations(colors);
  }

  async colorPresentations(
    document: vscode.TextDocument,
    range: vscode.Range,
    color: vscode.Color,
  ): Promise<vscode.ColorPresentation[]> {
    const presentations = await this.connection.sendRequest(ColorPresentationRequest.type, {
      textDocument: this.documents.share(document),
      range: this.connection.code2ProtocolConverter.asRange(range),
      color,
    });
    return this.connection.protocol2CodeConverter.asColorPresentations(presentations);
  }

  async swatches(document: vscode.TextDocument, ranges: readonly vscode.Range[]): Promise<NameSwatch[]> {
    const params = {
      textDocument: this.documents.share(document),
      ranges: this.connection.code2ProtocolConverter.asRanges(ranges),
    };
    return (await this.sendOwn('huescope/swatches', params)) ?? [];
  }

  /** Null where there is no color. */
  conversions(document: vscode.TextDocument, position: vscode.Position): Promise<ConversionChoice[] | null> {
    return this.sendOwn('huescope/conversions', this.place(document, position));
  }

  async definitions(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.Location[] | undefined> {
    const found = await this.connection.sendRequest(DefinitionRequest.type, this.place(document, position));
    return this.connection.protocol2CodeConverter.asReferences(found as Location[] | null);
  }

  async references(
    document: vscode.TextDocument,
    position: vscode.Position,
    { includeDeclaration }: vscode.ReferenceContext,
  ): Promise<vscode.Location[] | undefined> {
    const params = { ...this.place(document, position), context: { includeDeclaration } };
    return this.connection.protocol2CodeConverter.asReferences(
      await this.connection.sendRequest(ReferencesRequest.type, params),
    );
  }

  nearestNames(hexes: readonly string[]): Promise<(NameMatch | null)[]> {
    return this.sendOwn('huescope/nearestNames', { hexes });
  }

  drawDrawable(uri: vscode.Uri, text: string): Promise<ServerRequests['huescope/drawDrawable']['result']> {
    return this.sendOwn('huescope/drawDrawable', { uri: uri.toString(), text });
  }

  async findDrawable(from: vscode.Uri, name: string): Promise<vscode.Uri | undefined> {
    const found = await this.sendOwn('huescope/findDrawable', { uri: from.toString(), name });
    return found ? vscode.Uri.parse(found) : undefined;
  }

  checkWorkspace(report: Report, token: vscode.CancellationToken): Promise<CheckSummary> {
    return this.sendWithProgress('huescope/checkWorkspace', report, token);
  }

  projectColors(report: Report, token: vscode.CancellationToken): Promise<ProjectColors | null> {
    return this.sendWithProgress('huescope/projectColors', report, token);
  }

  async stop(): Promise<void> {
    this.documents.dispose();
    if (this.connection.isRunning()) await this.connection.stop();
  }

  private place(
    document: vscode.TextDocument,
    { line, character }: vscode.Position,
  ): ServerRequests['huescope/colorAt']['params'] {
    return { textDocument: this.documents.share(document), position: { line, character } };
  }

  private async sendWithProgress<Method extends 'huescope/checkWorkspace' | 'huescope/projectColors'>(
    method: Method,
    report: Report,
    token: vscode.CancellationToken,
  ): Promise<ServerRequests[Method]['result']> {
    const workDoneToken = `huescope ${this.progressCount++}`;
    const listener = this.connection.onProgress(WorkDoneProgress.type, workDoneToken, (progress) => {
      if (progress.kind === 'report') report(progress.percentage ?? 0, progress.message ?? '');
    });
    try {
      return await this.sendOwn(method, { workDoneToken }, token);
    } finally {
      listener.dispose();
    }
  }

  private sendOwn<Method extends keyof ServerRequests>(
    method: Method,
    params: ServerRequests[Method]['params'],
    ...token: [] | [vscode.CancellationToken]
  ): Promise<ServerRequests[Method]['result']> {
    return this.connection.sendRequest(method, params, ...token);
  }
}
