// Fills a scope with what its statements and their imports define, before any of them runs.
import type { Body, Import, Statement } from '../../syntax/preprocessed/less';
import type { Host } from '../preprocessed/host';
import { Evaluator } from './evaluator';
import { type Closure, type Context, Frame, contextOf } from './frames';

export class Loader extends Evaluator {
  /** The scopes of each file's top level. */
  protected readonly scopes = new Map<string, readonly Frame[]>();
  /** A file is imported once, by the first statement that names it. */
  protected readonly importers = new Map<string, Import | undefined>();
  private readonly loading = new Set<string>();
  private readonly guessed = new Map<string, Frame>();

  constructor(protected readonly host: Host<Body>) {
    super();
  }

  reached(path: string): boolean {
    return this.scopes.has(path);
  }

  override declare({ body, path, frames }: Closure): Frame {
    const frame = new Frame();
    this.gather(body, contextOf(path, [frame, ...frames]));
    return frame;
  }

  protected override guess({ path: from }: Context, name: string): Frame | undefined {
    const path = this.host.definer(from, `@${name}`);
    if (path === undefined || this.reached(path)) return undefined;
    if (!this.guessed.has(path)) {
      this.guessed.set(path, new Frame());
      this.guessed.set(path, this.declare({ body: this.host.statements(path), path, frames: [] }));
    }
    return this.guessed.get(path);
  }

  /** Adds statements to the innermost frame. */
  private gather(body: Body, { path, frames }: Context): void {
    const [frame] = frames;
    this.trace.enter();
    this.trace.spend(body.length);
    const define = (statement: Statement): void => {
      if (statement.kind === 'variable')
        frame.define({ name: `@${statement.name}`, path, offset: statement.start }, statement.value);
    };
    // The name of an import may use a variable from further down.
    if (body.some(({ kind }) => kind === 'import')) body.forEach(define);
    for (const statement of body) {
      define(statement);
      if (statement.kind === 'import') this.load(statement, contextOf(path, frames));
      else frame.statements.push({ statement, path });
      if (statement.kind === 'rule')
        for (const name of statement.names)
          frame.addMixins(name, [{ rule: statement, body: statement.body, path, frames }]);
    }
    this.trace.leave();
  }

  private load(statement: Import, context: Context): void {
    const { options } = statement;
    const url = this.text(statement.url, context);
    const isCss =
      options.includes('css') ||
      options.includes('inline') ||
      /\.css(?:\?|$)|^(?:https?:)?\/\//.test(url ?? '');
    if (isCss && !options.includes('less')) return;
    const path = url && this.host.resolve(context.path, url);
    if (!path) {
      if (!options.includes('optional')) context.frames[0].missedImports++;
      return;
    }
    if (!this.importers.has(path)) this.importers.set(path, statement);
    if (this.loading.has(path) || (this.importers.get(path) !== statement && !options.includes('multiple')))
      return;
    if (!this.reached(path)) this.scopes.set(path, context.frames);
    this.loading.add(path);
    this.gather(this.host.statements(path), { ...context, path });
    this.loading.delete(path);
  }
}
