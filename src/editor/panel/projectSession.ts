import * as vscode from 'vscode';
import type { PageMessage, ProjectView, Subject } from '../../protocol';
import type { Session, SessionHost } from './session';

/** Project Colors. It looks again when it is shown after a change, and when asked. */
export class ProjectSession implements Session {
  readonly title = 'Project Colors';
  readonly subject: Subject = { kind: 'project' };
  view: ProjectView = {
    kind: 'project',
    busy: true,
    percentage: 0,
    isStale: false,
  };
  private running: vscode.CancellationTokenSource | undefined;
  private listener: vscode.Disposable | undefined;

  constructor(private readonly host: SessionHost) {}

  start(): void {
    this.running?.cancel();
    void this.run((this.running = new vscode.CancellationTokenSource()).token);
  }

  async receive(message: PageMessage): Promise<void> {
    const { report, isStale, busy } = this.view;
    if (message.type === 'retry' || (message.type === 'ready' && isStale && !busy)) this.start();
    else if (message.type === 'cancel') {
      this.running?.cancel();
      this.update({ busy: false, note: report ? undefined : 'The search was canceled.' });
    } else if (message.type === 'reveal') {
      const uri = report?.files.at(message.file)?.uri;
      if (uri) await this.host.reveal(uri, message.line, message.column);
    }
  }

  dispose(): void {
    this.running?.cancel();
    this.listener?.dispose();
  }

  private async run(token: vscode.CancellationToken): Promise<void> {
    if (!vscode.workspace.workspaceFolders?.length)
      return this.update({ busy: false, note: 'Open a folder to see its colors.' });
    this.update({ busy: true, percentage: 0, isStale: false, note: undefined });
    const server = await this.host.server();
    if (token.isCancellationRequested) return;
    const outdate = (): void => void (this.view.isStale || this.update({ isStale: true }));
    this.listener ??= vscode.Disposable.from(
      server.onDidChangeFiles(outdate),
      vscode.workspace.onDidChangeTextDocument(
        ({ document, contentChanges }) =>
          contentChanges.length > 0 && vscode.workspace.getWorkspaceFolder(document.uri) && outdate(),
      ),
    );
    // The old report is sent with each update, so progress is shown only while there is none.
    const onProgress = (percentage: number): void =>
      void (this.view.report ?? (token.isCancellationRequested || this.update({ percentage })));
    const report = await server.ask((client) => client.projectColors(onProgress, token));
    if (token.isCancellationRequested) return;
    this.update(
      report
        ? { busy: false, report }
        : { busy: false, note: 'The search did not finish, because the language server stopped.' },
    );
  }

  private update(change: Partial<ProjectView>): void {
    this.view = { ...this.view, ...change };
    this.host.refresh();
  }
}
