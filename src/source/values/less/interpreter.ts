// Runs Less as its compiler does, as far as values go. What cannot be known is unknown, and so is all that depends on it.
import type { Body, CallArgument, MixinCall, Rule, Statement } from '../../syntax/preprocessed/less';
import type { Host, Run } from '../preprocessed/host';
import { number } from '../preprocessed/number';
import { UNKNOWN, type Value, itemsOf, string } from '../preprocessed/value';
import { type Closure, type Context, Frame, contextOf } from './frames';
import { Loader } from './loader';
import { bind, evaluateArguments, matches } from './mixins';

const UNKNOWN_SOURCE = { kind: 'known', value: UNKNOWN, guessed: false } as const;

export class LessRun extends Loader implements Run {
  private readonly running = new Set<Rule>();

  constructor(
    host: Host<Body>,
    private readonly entry: string,
  ) {
    super(host);
  }

  start(): void {
    const { entry: path } = this;
    this.importers.set(path, undefined);
    this.scopes.set(path, this.execute({ body: this.host.statements(path), path, frames: [] }));
  }

  survey(path: string): void {
    const context = { ...contextOf(path, this.scopes.get(path) ?? []), isSurvey: true };
    for (const statement of this.host.statements(path)) this.run(statement, context);
  }

  /** Gives the scopes in which the statements ran. */
  private execute(closure: Closure, isSurvey = false): readonly Frame[] {
    const frame = this.declare(closure);
    const { properties } = this.trace;
    const context = { ...contextOf(closure.path, [frame, ...closure.frames]), isSurvey };
    this.trace.enter();
    // Calls come first, since they may give variables; what they write out keeps its place.
    const written = frame.statements.map(({ statement, path }) => {
      if (statement.kind !== 'call' && statement.kind !== 'detached') return undefined;
      const { length } = properties;
      this.run(statement, { ...context, path });
      return properties.splice(length);
    });
    frame.statements.forEach(({ statement, path }, index) => {
      if (!written[index]) this.run(statement, path === context.path ? context : { ...context, path });
      for (const property of written[index] ?? []) properties.push(property);
    });
    this.trace.leave();
    return context.frames;
  }

  private run(statement: Statement, context: Context): void {
    const { path, frames, isSurvey } = context;
    if (statement.kind === 'rule') this.rule(statement, context);
    else if (statement.kind === 'call') this.include(statement, context);
    else if (statement.kind === 'each') this.each(statement.args, context);
    else if (statement.kind === 'detached') this.apply(this.variable(statement.name, context), [], frames);
    else if (statement.kind === 'declaration') {
      const { doubts } = this.trace;
      const name = this.text(statement.name, context);
      const value = this.evaluate(statement.value, context);
      if (name?.startsWith('--')) this.trace.emit({ path, offset: statement.start }, name, value, doubts);
    } else if (statement.kind === 'variable') {
      if (statement.value.kind !== 'block') this.evaluate(statement.value, context);
      else if (isSurvey) this.execute({ body: statement.value.body, path, frames }, true);
    }
  }

  private rule(rule: Rule, context: Context): void {
    const { path, isSurvey = false } = context;
    const { trace } = this;
    if (rule.parameters && !isSurvey) return;
    const closure = { rule, body: rule.body, path, frames: context.frames };
    const frames = (rule.parameters && bind(this, closure, undefined, [])?.frames) ?? context.frames;
    const { doubts } = trace;
    const applies = this.holds(rule.guard, rule.parameters ? contextOf(path, frames) : context);
    if (applies === false && !isSurvey) return;
    const isUncertain = trace.isUncertain || !applies || trace.doubts > doubts;
    const header = this.text(rule.header, context);
    this.within(rule, () =>
      trace.with({ isUncertain }, () =>
        trace.inRule(header, () => this.execute({ ...closure, frames }, isSurvey)),
      ),
    );
  }

  private within<Result>(rule: Rule, work: () => Result): Result {
    if (this.running.has(rule)) return work();
    this.running.add(rule);
    const result = work();
    this.running.delete(rule);
    return result;
  }

  private include({ names, args }: MixinCall, context: Context): void {
    const { trace, running } = this;
    const { path, frames, isSurvey } = context;
    const given = evaluateArguments(this, args, context);
    if (isSurvey) for (const { body } of args) if (body) this.execute({ body, path, frames }, true);
    const { doubts } = trace;
    const found = trace.with({ isCalled: true }, () =>
      matches(this, names, given, context, ({ rule }) => !rule.parameters && running.has(rule)),
    );
    const isDoubtful = trace.doubts > doubts;
    for (const { mixin, frames: outer, applies } of found) {
      // Recursion on an unknown guard would never end.
      if (!applies && running.has(mixin.rule)) continue;
      const state = { isCalled: true, isUncertain: trace.isUncertain || !applies || isDoubtful };
      const inner = this.within(mixin.rule, () =>
        trace.with(state, () => this.execute({ ...mixin, frames: outer })),
      );
      // The caller gets the mixin's variables, unless it has its own, and its mixins.
      for (const [name, variable] of inner[0].variables)
        if (!frames[0].variables.has(name))
          frames[0].variables.set(name, {
            ...variable,
            frames: variable.frames ?? inner,
            source: applies ? variable.source : UNKNOWN_SOURCE,
            missed: isDoubtful ? -1 : frames[0].missedImports,
          });
      for (const [name, mixins] of inner[0].mixins) frames[0].addMixins(name, mixins);
      if (inner[0].variables.size > 0) context.cache.clear();
    }
  }

  /** Runs a detached ruleset. */
  private apply(rules: Value, own: readonly Frame[], caller: readonly Frame[]): void {
    if (rules.type !== 'mixin') return;
    const closure = rules.target as Closure;
    this.execute({ ...closure, frames: [...new Set([...own, ...closure.frames, ...caller])] });
  }

  /** `each(list, { ... })`. */
  private each(args: readonly CallArgument[], context: Context): void {
    const [all, rules] = evaluateArguments(this, args, context) ?? [];
    if (!all || !rules) return;
    const isList = all.value.type !== 'unknown' && all.value.type !== 'mixin';
    const entries = all.value.type === 'mixin' ? this.entriesOf(all.value.target as Closure) : undefined;
    const turns =
      entries ?? itemsOf(all.value).map((value, index) => [isList ? number(index + 1) : UNKNOWN, value]);
    turns.forEach(([key, value], index) => {
      const frame = new Frame();
      const values = { key, value, index: isList || entries ? number(index + 1) : UNKNOWN };
      for (const [name, known] of Object.entries(values))
        frame.define(
          { name: `@${name}`, path: context.path, offset: args[0].value.start },
          { ...all, kind: 'known', value: known },
        );
      this.apply(rules.value, [frame], context.frames);
    });
  }

  private entriesOf(closure: Closure): Value[][] {
    const context = contextOf(closure.path, [this.declare(closure), ...closure.frames]);
    return closure.body.flatMap((statement) => {
      if (statement.kind === 'variable')
        return [[string(`@${statement.name}`), this.variable(statement.name, context)]];
      if (statement.kind !== 'declaration') return [];
      return [[string(this.text(statement.name, context)), this.evaluate(statement.value, context)]];
    });
  }
}
