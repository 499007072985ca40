import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Connection, Diagnostic } from 'vscode-languageserver';
import { messageOf } from '../inputError';
import { isCopy, isExcluded } from '../source/project/checkScope';
import { folderOf } from '../source/project/paths';
import type { Project } from '../source/project/project';
import { canHavePairs } from '../source/syntax/pairLanguages';
import { type Diagnosis, diagnose } from './diagnostics';
import type { Workspace } from './workspace';

/** Long enough to stay out of the way of typing. */
const QUIET_MILLISECONDS = 500;

type Outcome = Diagnosis | 'left out' | 'unreadable';

const diagnosticsIn = (outcome?: Outcome): Diagnostic[] =>
  typeof outcome === 'object' ? outcome.diagnostics : [];

/** What a workspace check leaves behind. */
interface Check {
  /** The settings that it was made with; it is dropped when they change. */
  readonly stamp: string;
  /** Files that are not read again until they change. All others are followed, new ones too. */
  readonly settled: Set<string>;
}

/** Keeps the client's problems current: for open documents, and after a workspace check for files on disk. */
export class Problems {
  private readonly published = new Map<string, { uri: string; json: string }>();
  private check: Check | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  /** Something has changed; `paths` are the files that did, if known. */
  schedule(paths: readonly string[] = []): void {
    for (const path of paths) this.check?.settled.delete(path);
    clearTimeout(this.timer);
    const timer = setTimeout(
      () => this.refresh(() => this.timer === timer).catch((error: unknown) => this.log('Problems', error)),
      QUIET_MILLISECONDS,
    );
    this.timer = timer;
  }

  /** Returns the files to pass to `checkFile`. */
  async beginCheck(): Promise<readonly string[]> {
    const files = await this.workspace.use(checkableFiles);
    this.check = { stamp: this.stamp(), settled: new Set(files) };
    this.schedule();
    return files;
  }

  async checkFile(path: string): Promise<Outcome> {
    const outcome = await this.workspace.use((project) => this.find(project, path));
    if (diagnosticsIn(outcome).length > 0) this.check?.settled.delete(path);
    this.publish(path, diagnosticsIn(outcome));
    return outcome;
  }

  private stamp(): string {
    const deciding = this.workspace.roots.map(({ settings, byLanguage }) =>
      JSON.stringify(
        [settings, ...byLanguage.values()].map(({ level, severity, alphaOrder, exclude }) => [
          level,
          severity,
          alphaOrder,
          exclude,
        ]),
      ),
    );
    return [...new Set(deciding)].sort().join();
  }

  private followed(project: Project): Set<string> {
    if (this.check?.stamp !== this.stamp()) this.check = undefined;
    const { check } = this;
    const open = [...this.workspace.documents.values()].filter(
      ({ path, text, settings, wasDeleted }) =>
        settings.severity !== 'off' &&
        canHavePairs(path, text.languageId) &&
        !(wasDeleted && !project.isFile(path)) &&
        // The old side of a diff and a dependency's code are not the user's to mend.
        !/^git:|\/node_modules\//.test(path),
    );
    const checked = check ? checkableFiles(project).filter((path) => !check.settled.has(path)) : [];
    return new Set([...open.map(({ path }) => path), ...checked]);
  }

  private async refresh(isCurrent: () => boolean): Promise<void> {
    const stale = await this.workspace.use((project) => {
      const followed = this.followed(project);
      return { followed, dropped: [...this.published.keys()].filter((path) => !followed.has(path)) };
    });
    for (const path of stale.dropped) this.publish(path, []);
    for (const path of stale.followed) {
      await nextTurn();
      if (!isCurrent()) return;
      const found = await this.workspace
        .use((project) => project.memo(`problems ${path}`, () => this.find(project, path)))
        .catch((error: unknown) => this.log(path, error));
      this.publish(path, diagnosticsIn(found));
    }
  }

  /** An open buffer counts as it is, saved or not. */
  private find(project: Project, path: string): Outcome {
    const document = this.workspace.documents.get(path);
    const settings = this.workspace.settingsFor(path);
    if (!settings) return 'unreadable';
    const folder = this.workspace.rootOf(path)?.path ?? folderOf(path);
    const isLeftOut =
      isExcluded(project, [{ folder, globs: settings.exclude }], path) ??
      isCopy(folder, path, () => project.text(path));
    if (isLeftOut) return 'left out';
    const text = project.text(path);
    if (text === undefined) return 'unreadable';
    const file = document
      ? document.whole(project)
      : project.sourceFrom({ path, text, alphaOrder: settings.alphaOrder });
    const found = file ? diagnose(project, file, settings) : 'unreadable';
    if (!document) project.release(path);
    return found;
  }

  private publish(path: string, diagnostics: Diagnostic[]): void {
    const json = JSON.stringify(diagnostics);
    const before = this.published.get(path);
    if (json === (before?.json ?? '[]')) return;
    const uri = before?.uri ?? this.workspace.uriOf(path);
    if (diagnostics.length > 0) this.published.set(path, { uri, json });
    else this.published.delete(path);
    void this.connection.sendDiagnostics({ uri, diagnostics });
  }

  private log(subject: string, error: unknown): undefined {
    this.connection.console.error(`${subject}: ${messageOf(error)}`);
  }
}

function checkableFiles(project: Project): readonly string[] {
  return project.memo('checkable files', () => project.files().filter((path) => canHavePairs(path)));
}
