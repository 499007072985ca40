import * as vscode from 'vscode';
import type { Subject } from '../../protocol';
import type { Server } from '../code/serverProcess';
import { isFolder } from '../files';
import type { Services } from '../services';
import { Delivery } from './delivery';
import { ImageSession } from './imageSession';
import { OverviewSession } from './overviewSession';
import { Panel } from './panel';
import { ProjectSession } from './projectSession';
import { parseSavedState } from './savedState';
import type { Session, SessionHost } from './session';
import { VIEW_TYPE } from './viewType';

function createSession(host: SessionHost, subject: Subject): Session {
  if (subject.kind === 'image') return new ImageSession(host, vscode.Uri.parse(subject.uri), subject.options);
  if (subject.kind === 'project') return new ProjectSession(host);
  if (subject.kind === 'overview')
    return new OverviewSession(
      host,
      subject.uris.map((uri) => vscode.Uri.parse(uri)),
    );
  return { title: `Blend: ${subject.source}`, view: subject, subject, dispose: () => undefined };
}

/** Every open panel. */
export class Panels implements vscode.Disposable {
  readonly open = new Set<Panel>();
  private readonly delivery = new Delivery();

  constructor(
    readonly services: Services,
    private readonly server: () => Promise<Server>,
  ) {}

  /** One image gets its palette; several, or a folder, get an overview. */
  async showFiles(uris: readonly vscode.Uri[]): Promise<void> {
    if (uris.length === 1 && !(await isFolder(uris[0]))) this.showImage(uris[0]);
    else this.show({ kind: 'overview', uris: uris.map(String) });
  }

  showProject(): void {
    const known = [...this.open].find(({ session }) => session instanceof ProjectSession);
    known?.webviewPanel.reveal();
    if (known) known.session.start?.();
    else this.show({ kind: 'project' });
  }

  /** Panels share a column, beside the editor if one is open. */
  show(subject: Subject): void {
    const beside = vscode.window.tabGroups.activeTabGroup.activeTab
      ? vscode.ViewColumn.Beside
      : vscode.ViewColumn.Active;
    const column = [...this.open].at(-1)?.webviewPanel.viewColumn ?? beside;
    this.attach(vscode.window.createWebviewPanel(VIEW_TYPE, 'Huescope', column), subject);
  }

  restore(webviewPanel: vscode.WebviewPanel, state: unknown): void {
    const saved = parseSavedState(state);
    if (!saved) {
      webviewPanel.dispose();
      return void vscode.window.showWarningMessage(
        'A Huescope panel could not be reopened: its saved state is damaged or from a later version.',
      );
    }
    const panel = this.attach(webviewPanel, saved.subject);
    if (saved.secondImage) void panel.loadSecondImage(vscode.Uri.parse(saved.secondImage));
  }

  dispose(): void {
    vscode.Disposable.from(...this.open, this.delivery).dispose();
  }

  private showImage(uri: vscode.Uri): void {
    for (const { session, webviewPanel } of this.open) {
      if (!(session instanceof ImageSession) || session.uri.toString() !== uri.toString()) continue;
      webviewPanel.reveal();
      return void session.load();
    }
    this.show({ kind: 'image', uri: uri.toString(), options: this.services.settings.forPalette(uri) });
  }

  private attach(webviewPanel: vscode.WebviewPanel, subject: Subject): Panel {
    const context = {
      services: this.services,
      delivery: this.delivery,
      server: this.server,
      showImage: (uri: vscode.Uri) => this.showImage(uri),
    };
    const panel = new Panel(webviewPanel, context, (host) => createSession(host, subject));
    this.open.add(panel);
    webviewPanel.onDidDispose(() => {
      this.open.delete(panel);
      panel.dispose();
    });
    return panel;
  }
}
