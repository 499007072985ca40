// Runs Sass as its compiler does, as far as values go. What cannot be known is unknown, and so is all that depends on it.
import type { Assignment, Body, Include, Routine, Statement } from '../../syntax/preprocessed/sass';
import type { Host, Run } from '../preprocessed/host';
import type { Value } from '../preprocessed/value';
import { UNKNOWN_ARGUMENTS, bind, evaluateArguments, invoke } from './calls';
import { runIf, runLoop } from './control';
import {
  type Binding,
  type Closure,
  type Context,
  SIGILS,
  type Slot,
  exported,
  find,
  globalContext,
  inBlock,
  mayBeMissing,
} from './environment';
import { Evaluator } from './evaluator';
import { FAILED } from './machine';
import { loadModule, runImport, runLoad } from './modules';
import { withoutSlash } from './operators';

export class SassRun extends Evaluator implements Run {
  constructor(
    host: Host<Body>,
    private readonly entry: string,
  ) {
    super(host);
  }

  start(): void {
    loadModule(this, this.entry);
  }

  reached(path: string): boolean {
    return this.sheets.has(path);
  }

  survey(path: string): void {
    const sheet = this.sheets.get(path);
    if (!sheet) return;
    const context = { ...globalContext({ sheet }), isSurvey: true };
    for (const statement of this.host.statements(path))
      if (statement.kind === 'variable') this.evaluate(statement.value, context);
      else this.tentatively(() => this.run(statement, context));
  }

  override execute(body: Body, context: Context): Value | undefined {
    let result: Value | undefined;
    this.trace.enter();
    this.trace.spend(body.length);
    for (let index = 0; index < body.length && (!result || context.isSurvey); index++)
      result = this.run(body[index], context);
    this.trace.leave();
    return result;
  }

  override guess({ sheet }: Context, key: string, namespace?: string): Binding | undefined {
    if (namespace === undefined ? mayBeMissing(sheet) : sheet.namespaces.has(namespace)) return undefined;
    const path = this.host.definer(sheet.path, key.startsWith(SIGILS.variable) ? key : key.slice(1));
    if (path === undefined || this.sheets.get(path)?.module === sheet.module) return undefined;
    const module = this.lastingly(() => this.trace.aside(() => loadModule(this, path)));
    const slot = exported(module, key);
    const binding = slot && this.read(slot);
    return binding && { ...binding, guessed: true };
  }

  private run(statement: Statement, context: Context): Value | undefined {
    const { trace } = this;
    const { path, module } = context.sheet;
    switch (statement.kind) {
      case 'if':
        return runIf(this, statement.branches, context);
      case 'each':
      case 'for':
      case 'while':
        return runLoop(this, statement, context);
      case 'return':
        return withoutSlash(this.evaluate(statement.value, context));
      case 'error':
        return context.call && FAILED;
      case 'variable':
        this.assign(statement, context);
        break;
      case 'declaration':
        this.evaluate(statement.value, context);
        break;
      case 'property': {
        const { doubts } = trace;
        const name = this.text(statement.name, context);
        trace.emit({ path, offset: statement.start }, name, this.evaluate(statement.value, context), doubts);
        break;
      }
      case 'rule': {
        const inner = inBlock(context, false);
        trace.inRule(this.text(statement.header, context), () => this.execute(statement.body, inner));
        break;
      }
      case 'mixin':
      case 'function': {
        if (context.isSurvey) this.tentatively(() => this.runUncalled(statement, context));
        const { kind: type, name, start } = statement;
        const target: Closure = { routine: statement, context };
        const place = { name, path, offset: start };
        this.write(
          { scope: context.scope, key: SIGILS[type] + name, module },
          { value: { type, target }, place, guessed: false },
        );
        break;
      }
      case 'include':
        this.include(statement, context);
        break;
      case 'content': {
        const args = evaluateArguments(this, statement.args, context);
        if (context.content)
          invoke(this, context.content, args, { content: context.content.context.content });
        break;
      }
      case 'import':
        if (!context.isSurvey) for (const url of statement.urls) runImport(this, url, context);
        break;
      default:
        if (!context.isSurvey) runLoad(this, statement, context);
    }
    return undefined;
  }

  private assign(statement: Assignment, outer: Context): void {
    const { name, namespace, isDefault, isGlobal } = statement;
    const { sheet } = outer;
    const context = isGlobal ? globalContext(outer) : outer;
    const key = SIGILS.variable + name;
    const existing = find(context, key, namespace);
    const isVisible = namespace !== undefined || existing?.scope.parent || context.scope.reachesGlobals;
    const slot: Slot = existing && isVisible ? existing : { scope: context.scope, key, module: sheet.module };
    if (namespace !== undefined && !existing) return;

    const isConfigurable = isDefault && !outer.scope.parent;
    // A file that is only guessed to be in use may have its defaults overridden by another.
    const configured = isConfigurable
      ? (sheet.configuration.get(key) ??
        (this.trace.isMuted && !existing ? this.guess(outer, key) : undefined))
      : undefined;
    const present = isDefault && existing ? this.read(existing) : undefined;
    if (present && present.value.type !== 'null') return;
    if (configured && configured.value.type !== 'null') return this.write(slot, configured);

    const { doubts } = this.trace;
    const value = withoutSlash(this.evaluate(statement.value, outer));
    // A file that was not found may have set it first.
    const guessed = this.trace.doubts > doubts || (isDefault && (present?.guessed ?? mayBeMissing(sheet)));
    this.write(slot, { value, place: { name: key, path: sheet.path, offset: statement.start }, guessed });
  }

  private include(statement: Include, context: Context): void {
    const { name, namespace, content } = statement;
    const args = evaluateArguments(this, statement.args, context);
    const mixin = context.isSurvey
      ? undefined
      : (this.member(context, 'mixin', statement) ?? this.guess(context, SIGILS.mixin + name, namespace));
    if (mixin?.value.type === 'mixin') {
      const closure = mixin.value.target as Closure;
      const role = { content: content && { routine: content, context, isCalled: this.trace.isCalled } };
      this.trace.with({ isDoubtful: this.trace.isDoubtful || mixin.guessed }, () =>
        invoke(this, closure, args, role),
      );
    } else if (content) {
      const run = (): undefined => this.runUncalled(content, context);
      this.trace.inRule(`@include ${name}`, () => this.perhaps(context, [run]));
    }
  }

  private runUncalled(routine: Routine, context: Context): undefined {
    const inner = bind(this, { routine, context }, UNKNOWN_ARGUMENTS, context);
    this.trace.with({ isUncertain: true }, () => this.execute(routine.body, inner));
  }
}
