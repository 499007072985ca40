import type { Expression } from '../../syntax/preprocessed/expression';
import type { Body } from '../../syntax/preprocessed/sass';
import type { Host } from '../preprocessed/host';
import { Trace } from '../preprocessed/trace';
import { UNKNOWN, type Value } from '../preprocessed/value';
import type { Binding, Closure, Context, Module, Sheet, Slot } from './environment';

/** The state of one run. Its parts call each other through the abstract methods. */
export abstract class Machine {
  readonly trace = new Trace();
  /** By path. */
  readonly modules = new Map<string, Module>();
  readonly sheets = new Map<string, Sheet>();
  readonly loading = new Set<string>();
  /** How many unknown conditions the present code depends on. */
  uncertainty = 0;
  /** The routines that are running, with the uncertainty at which each began. */
  readonly running = new Map<Closure['routine'], number>();
  /** What functions gave for simple arguments. A change to any global ends it. */
  results = new Map<Closure, Map<string, Value>>();
  /** What was overwritten since the innermost `tentatively` began. */
  private journal: [Slot, Binding | undefined][] | undefined;

  constructor(readonly host: Host<Body>) {}

  abstract evaluate(expression: Expression, context: Context): Value;

  /** Gives the value of a `@return`, if one is reached. */
  abstract execute(body: Body, context: Context): Value | undefined;

  /** A member that is used without being defined, from the one file that could be supplying it. */
  abstract guess(context: Context, key: string, namespace?: string): Binding | undefined;

  /** A slot's binding, which is a guess if an import that could not be found has come since. */
  read({ scope, key, module }: Slot): Binding | undefined {
    const binding = scope.members.get(key);
    const isStale = binding && !scope.parent && binding.missed < module.missedImports;
    return isStale ? { ...binding, guessed: true } : binding;
  }

  write(slot: Slot, { value, place, guessed }: Omit<Binding, 'missed'>): void {
    const { scope, key, module } = slot;
    if (!scope.parent) this.results = new Map();
    this.journal?.push([slot, scope.members.get(key)]);
    scope.members.set(key, {
      value,
      place,
      guessed: guessed || this.trace.isDoubtful,
      missed: module.missedImports,
    });
  }

  /** Runs `work`, undoes its assignments, and tells where they went. */
  tentatively(work: () => void): Slot[] {
    const { journal: outer } = this;
    const journal: typeof outer = (this.journal = []);
    try {
      work();
    } finally {
      this.journal = outer;
      if (journal.some(([{ scope }]) => !scope.parent)) this.results = new Map();
      for (const [{ scope, key }, binding] of journal.toReversed())
        if (binding) scope.members.set(key, binding);
        else scope.members.delete(key);
    }
    return journal.map(([slot]) => slot);
  }

  /** Runs `work` for good, even in the midst of `tentatively`. */
  lastingly<Result>(work: () => Result): Result {
    const { journal } = this;
    this.journal = undefined;
    const result = work();
    this.journal = journal;
    return result;
  }

  /** Runs code of which any one piece, or none, may really run. Whatever it assigns is unknown afterwards. */
  perhaps(context: Context, pieces: readonly (() => Value | undefined)[]): void {
    const run = (piece: () => Value | undefined): void => {
      const { uncertainty, trace } = this;
      this.uncertainty++;
      const result = trace.with({ isUncertain: true }, piece);
      if (result && result !== FAILED && context.call) context.call.mayHaveReturned = true;
      this.uncertainty = context.call?.mayHaveReturned ? uncertainty + 1 : uncertainty;
    };
    for (const slot of pieces.flatMap((piece) => this.tentatively(() => run(piece))))
      this.write(slot, { value: UNKNOWN, place: undefined, guessed: false });
  }
}

/** What `@error` returns. A stylesheet that compiles does not get there, so the branch does not count. */
export const FAILED: Value = { type: 'unknown' };
