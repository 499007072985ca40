import * as vscode from 'vscode';
import { isAbort } from '../../image/imageService';
import { InputError, messageOf } from '../../inputError';
import type { HostMessage, PageMessage } from '../../protocol';
import { revealDefinition } from '../code/edits';
import { nameOf } from '../files';
import { readImage } from '../readImage';
import { pickImage } from './chooseImage';
import { pageHtml } from './html';
import { parsePageMessage } from './pageMessages';
import type { Session, SessionHost } from './session';

export type PanelContext = Pick<SessionHost, 'services' | 'delivery' | 'showImage' | 'server'>;

/** One webview: it carries messages between the page and a session, and answers those that every session has. */
export class Panel implements vscode.Disposable {
  readonly session: Session;
  private readonly closing = new AbortController();
  private readonly listener: vscode.Disposable;
  private secondImage: HostMessage | undefined;

  constructor(
    readonly webviewPanel: vscode.WebviewPanel,
    private readonly context: PanelContext,
    createSession: (host: SessionHost) => Session,
  ) {
    const { webview } = webviewPanel;
    const { extensionUri } = context.services;
    const assets = vscode.Uri.joinPath(extensionUri, 'dist', 'webview');
    this.session = createSession({
      ...context,
      post: (message) => this.post(message),
      refresh: () => this.refresh(),
      reveal: (uri, line, column) => revealDefinition(uri, line, column, this.columnForCode()),
    });
    this.listener = webview.onDidReceiveMessage((message: unknown) =>
      this.reporting(() => this.receive(parsePageMessage(message))),
    );
    webviewPanel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    webview.options = { enableScripts: true, localResourceRoots: [assets] };
    webview.html = pageHtml(webview, assets);
    this.refresh();
    this.session.start?.();
  }

  loadSecondImage(uri: vscode.Uri): Promise<void> {
    return this.reporting(async () => {
      const pixels = await this.context.services.images
        .using(
          () => readImage(uri, this.context.server),
          (image) => image.run('preview', undefined),
          { signal: this.closing.signal, name: uri.path },
        )
        .catch((error: unknown) =>
          Promise.reject(
            error instanceof InputError ? new InputError(`${nameOf(uri)}: ${messageOf(error)}`) : error,
          ),
        );
      this.post((this.secondImage = { type: 'secondImage', name: nameOf(uri), uri: uri.toString(), pixels }));
    });
  }

  dispose(): void {
    this.closing.abort();
    this.listener.dispose();
    this.session.dispose();
  }

  private columnForCode(): vscode.ViewColumn {
    const other = vscode.window.tabGroups.all.find(
      ({ viewColumn }) => viewColumn !== this.webviewPanel.viewColumn,
    );
    return other?.viewColumn ?? vscode.ViewColumn.Beside;
  }

  private async receive(message: PageMessage | undefined): Promise<void> {
    if (!message) throw new Error('The panel sent a message that is not in the protocol.');
    const { delivery, services } = this.context;
    const announce = (text: string | undefined): void => void (text && this.post({ type: 'announce', text }));
    if (message.type === 'copy') announce(await delivery.copy(message.text, message.label));
    else if (message.type === 'savePng') {
      announce(
        await delivery.save(`${message.name}.png`, this.session.folder, () =>
          services.images.encodePng(message.pixels),
        ),
      );
    } else if (message.type === 'pickSecondImage') {
      const uri = await pickImage('Second Image');
      if (uri) await this.loadSecondImage(uri);
    } else if (message.type === 'ready') {
      this.refresh();
      if (this.secondImage) this.post(this.secondImage);
    }
    await this.session.receive?.(message);
  }

  private async reporting(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!isAbort(error))
        this.post({
          type: 'announce',
          text: this.context.services.log.problem(this.session.title, error),
          isProblem: true,
        });
    }
  }

  private refresh(): void {
    if (this.closing.signal.aborted) return;
    const { title, view, subject } = this.session;
    if (this.webviewPanel.title !== title) this.webviewPanel.title = title;
    this.post({ type: 'view', view, subject });
  }

  /** A hidden panel has no page; it is sent everything again when it says `ready`. */
  private post(message: HostMessage): void {
    if (!this.closing.signal.aborted && this.webviewPanel.visible)
      void this.webviewPanel.webview.postMessage(message);
  }
}
