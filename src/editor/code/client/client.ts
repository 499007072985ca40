// The entry of a bundle of its own, loaded when the server is first needed.
import * as vscode from 'vscode';
import {
  CodeActionRequest,
  ColorPresentationRequest,
  DocumentColorRequest,
  HoverRequest,
  ShowMessageNotification,
  WorkDoneProgress,
} from 'vscode-languageclient/node';
import type { Color } from '../../../color/color';
import {
  type CheckSummary,
  type ColorAtCursor,
  PIN,
  type PinParams,
  READ_FILES,
  type ServerRequests,
} from '../../../lsp/extensions';
import { plainNotice } from '../../notices';
import { Connection, type ConnectionHost } from './connection';
import { readFiles } from './readFiles';
import { SharedDocuments } from './sharedDocuments';

/** One running server, in the editor's terms. */
export class Client {
  private readonly documents: SharedDocuments;
  private checks = 0;

  private constructor(private readonly connection: Connection) {
    this.documents = new SharedDocuments(connection);
  }

  static async start(host: ConnectionHost): Promise<Client> {
    const connection = new Connection(host);
    connection.onRequest(READ_FILES, readFiles);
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

  async checkWorkspace(
    report: (percentage: number, fileName: string) => void,
    token: vscode.CancellationToken,
  ): Promise<CheckSummary> {
    const workDoneToken = `check ${this.checks++}`;
    const listener = this.connection.onProgress(WorkDoneProgress.type, workDoneToken, (progress) => {
      if (progress.kind === 'report') report(progress.percentage ?? 0, progress.message ?? '');
    });
    try {
      return await this.sendOwn('huescope/checkWorkspace', { workDoneToken }, token);
    } finally {
      listener.dispose();
    }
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

  private sendOwn<Method extends keyof ServerRequests>(
    method: Method,
    params: ServerRequests[Method]['params'],
    ...token: [] | [vscode.CancellationToken]
  ): Promise<ServerRequests[Method]['result']> {
    return this.connection.sendRequest(method, params, ...token);
  }
}
