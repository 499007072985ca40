import * as vscode from 'vscode';
import type { Services } from '../services';
import type { Client } from './client/client';

/** The wait before each new start, by the number of recent crashes. The last holds for all further ones. */
const RESTART_MILLISECONDS = [0, 500, 2000, 5000, 60_000];
const RECENT_MILLISECONDS = 5 * 60_000;

/** The language server: started when it is first asked, and again after a crash. */
export class Server implements vscode.Disposable {
  private readonly problems = vscode.languages.createDiagnosticCollection('huescope');
  private readonly recovered = new vscode.EventEmitter<void>();
  /** The last server crashed, and a new one may start. */
  readonly onDidRecover = this.recovered.event;
  private readonly filesChanged = new vscode.EventEmitter<void>();
  /** On disk; the server has taken the change in. */
  readonly onDidChangeFiles = this.filesChanged.event;
  private client: Promise<Client | undefined> | undefined;
  private crashTimes: number[] = [];
  private hasWarned = false;
  private timer: NodeJS.Timeout | undefined;

  /** `prepare` tells each new server what it cannot ask for. */
  constructor(
    private readonly services: Services,
    private readonly prepare: (client: Client) => Promise<void>,
  ) {}

  get isStarted(): boolean {
    return this.client !== undefined;
  }

  /** Undefined if the request fails or the server is down; the log then says why. */
  async ask<Result>(request: (client: Client) => Result | Promise<Result>): Promise<Result | undefined> {
    const client = await (this.client ??= this.start());
    try {
      return client && (await request(client));
    } catch (error) {
      this.log(error);
      return undefined;
    }
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.stop();
    vscode.Disposable.from(this.problems, this.recovered, this.filesChanged).dispose();
  }

  private async start(): Promise<Client | undefined> {
    let hasCrashed = false;
    const onCrash = (): void => {
      if (!hasCrashed) this.crashed();
      hasCrashed = true;
    };
    try {
      const { Client } = await import('./client/client');
      const client = await Client.start({
        services: this.services,
        onDiagnostics: (uri, found) => this.problems.set(uri, found.length > 0 ? found : undefined),
        onFilesChanged: () => this.filesChanged.fire(),
        onCrash,
      });
      await this.prepare(client);
      return client;
    } catch (error) {
      this.log(error);
      onCrash();
      return undefined;
    }
  }

  private stop(): void {
    this.client?.then((client) => client?.stop()).catch((error: unknown) => this.log(error));
    this.client = Promise.resolve(undefined);
  }

  private crashed(): void {
    this.stop();
    this.problems.clear();
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < RECENT_MILLISECONDS), now];
    const step = Math.min(this.crashTimes.length, RESTART_MILLISECONDS.length) - 1;
    if (step === RESTART_MILLISECONDS.length - 1 && !this.hasWarned) {
      this.hasWarned = true;
      void vscode.window.showWarningMessage(
        "Huescope's language server keeps stopping, and will be tried again each minute. The Huescope Server log may say why.",
      );
    }
    this.timer = setTimeout(() => {
      this.client = undefined;
      this.recovered.fire();
    }, RESTART_MILLISECONDS[step]);
  }

  private log(error: unknown): void {
    this.services.log.problem('Language server', error);
  }
}
