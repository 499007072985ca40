import * as vscode from 'vscode';
import type { Services } from '../services';
import { pageHtml } from './html';
import { ImageSession } from './imageSession';
import { parsePageMessage } from './pageMessages';
import type { Session, SessionHost } from './session';

export const VIEW_TYPE = 'huescope.panel';

/** Every open panel, and the workers that they share. */
export class Panels implements vscode.Disposable {
  readonly open = new Map<vscode.WebviewPanel, Session>();

  constructor(readonly services: Services) {}

  showImage(uri: vscode.Uri): void {
    for (const [panel, session] of this.open) {
      if (!(session instanceof ImageSession) || session.uri.toString() !== uri.toString()) continue;
      panel.reveal();
      return void session.load();
    }
    this.attach(this.createPanel(), (host) => new ImageSession(host, uri, { preset: 'default' }));
  }

  dispose(): void {
    for (const session of this.open.values()) session.dispose();
  }

  /** Panels share a column, beside the editor if one is open. */
  private createPanel(): vscode.WebviewPanel {
    const beside = vscode.window.tabGroups.activeTabGroup.activeTab
      ? vscode.ViewColumn.Beside
      : vscode.ViewColumn.Active;
    return vscode.window.createWebviewPanel(
      VIEW_TYPE,
      'Huescope',
      [...this.open.keys()].at(-1)?.viewColumn ?? beside,
    );
  }

  private attach(panel: vscode.WebviewPanel, createSession: (host: SessionHost) => Session): void {
    const { webview } = panel;
    const assets = vscode.Uri.joinPath(this.services.extensionUri, 'dist', 'webview');
    let isOpen = true;
    const host: SessionHost = {
      images: this.services.images,
      log: this.services.log,
      post: (message) => void (isOpen && panel.visible && webview.postMessage(message)),
      setTitle: (title) => (panel.title = title),
    };
    const session = createSession(host);
    const listener = webview.onDidReceiveMessage(async (received: unknown) => {
      const message = parsePageMessage(received);
      if (message?.type === 'copy') {
        await vscode.env.clipboard.writeText(message.text);
        host.post({ type: 'announce', text: `Copied ${message.label ?? message.text}` });
      } else if (message) await session.receive(message);
    });
    panel.onDidDispose(() => {
      isOpen = false;
      listener.dispose();
      session.dispose();
      this.open.delete(panel);
    });
    this.open.set(panel, session);
    webview.options = { enableScripts: true, localResourceRoots: [assets] };
    webview.html = pageHtml(webview, assets);
  }
}
