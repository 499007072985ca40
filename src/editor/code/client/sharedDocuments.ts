import * as vscode from 'vscode';
import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type LanguageClient,
} from 'vscode-languageclient/node';

/**
 * The documents that the server has: those that it was asked about, and files with unsaved text. The library would send
 * every document, with logs, terminals' links and whatever other extensions open.
 */
export class SharedDocuments implements vscode.Disposable {
  private readonly shared = new Set<vscode.TextDocument>();
  private readonly listeners: vscode.Disposable;

  constructor(private readonly client: LanguageClient) {
    this.listeners = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument((event) => this.changed(event)),
      vscode.workspace.onDidCloseTextDocument((document) => this.closed(document)),
    );
    for (const document of vscode.workspace.textDocuments) if (document.isDirty) this.share(document);
  }

  /** Returns what names the document in a request. */
  share(document: vscode.TextDocument): { uri: string } {
    const convert = this.client.code2ProtocolConverter;
    if (!this.shared.has(document) && !document.isClosed) {
      this.shared.add(document);
      this.send(DidOpenTextDocumentNotification.method, convert.asOpenTextDocumentParams(document));
    }
    return convert.asTextDocumentIdentifier(document);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private changed(event: vscode.TextDocumentChangeEvent): void {
    const { document, contentChanges } = event;
    if (!this.shared.has(document)) {
      if (vscode.workspace.getWorkspaceFolder(document.uri)) this.share(document);
    } else if (contentChanges.length > 0) {
      const params = this.client.code2ProtocolConverter.asChangeTextDocumentParams(
        event,
        document.uri,
        document.version,
      );
      this.send(DidChangeTextDocumentNotification.method, params);
    }
  }

  private closed(document: vscode.TextDocument): void {
    if (this.shared.delete(document))
      this.send(
        DidCloseTextDocumentNotification.method,
        this.client.code2ProtocolConverter.asCloseTextDocumentParams(document),
      );
  }

  private send(method: string, params: object): void {
    // It fails only if the server has gone, and the next one is sent everything anew.
    this.client.sendNotification(method, params).catch(() => undefined);
  }
}
