// What one run of an entry file found, and what keeps the run within bounds.
import type { Expression, Interpolation, Template } from '../../syntax/preprocessed/expression';
import { UNKNOWN, type Value, equals, toCss } from './value';

/** Where a name is given its value. */
export interface Place {
  readonly name: string;
  readonly path: string;
  readonly offset: number;
}

/** What an expression came to, over all the times that it was evaluated. */
export interface Finding {
  /** Unknown if they disagree. */
  value: Value;
  /** Whether it rests on something that is only likely. */
  guessed: boolean;
  /** The first variable or function that it used. */
  readonly definition: Place | undefined;
  /** Whether it is in a mixin or function, whose other callers may give it other values. */
  readonly isCalled: boolean;
}

export type Findings = Map<Expression, Finding>;

/** A custom property in the compiled CSS. */
export interface Emission extends Place {
  /** Undefined if it is not known. */
  readonly value: string | undefined;
  /** The selectors and at-rules around it, outermost first. */
  readonly headers: readonly string[];
  readonly guessed: boolean;
}

/** All of Bootstrap takes about a quarter of these steps. */
const MAX_STEPS = 4_000_000;
/** Of expressions, blocks and calls together; well within the engine's stack. */
const MAX_DEPTH = 400;

/** Colors are looked for in the parts of these, and not in the whole. */
const NEVER_ASKED = new Set<Expression['kind']>(['list', 'map', 'group', 'unary']);

/** Thrown when a run passes its bounds. */
export class Exhausted extends Error {}

export class Trace {
  readonly properties: Emission[] = [];
  /** By path. */
  findings = new Map<string, Findings>();
  headers: readonly string[] = [];
  /** Goes up whenever something is used that is only likely. What is worked out meanwhile is a guess too. */
  doubts = 0;
  /** Whether the present statements run on a condition that is a guess. */
  isDoubtful = false;
  /** Whether they run on a condition that is unknown. */
  isUncertain = false;
  /** While set, expressions leave no findings. */
  isMuted = false;
  isCalled = false;
  private definition: Place | undefined;
  steps = 0;
  private depth = 0;

  /** Starts on new findings, with the bounds renewed, and gives them. */
  restart(): ReadonlyMap<string, Findings> {
    this.properties.length = this.steps = this.depth = 0;
    return (this.findings = new Map<string, Findings>());
  }

  /** Counts work that is not nested. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS || this.depth > MAX_DEPTH) throw new Exhausted();
  }

  enter(): void {
    this.depth++;
    this.spend(1);
  }

  leave(): void {
    this.depth--;
  }

  /** Runs `work` with some fields changed. */
  with<Result>(
    changes: Partial<Pick<Trace, 'headers' | 'isDoubtful' | 'isUncertain' | 'isMuted' | 'isCalled'>>,
    work: () => Result,
  ): Result {
    const { headers, isDoubtful, isUncertain, isMuted, isCalled } = this;
    Object.assign(this, changes);
    try {
      return work();
    } finally {
      this.headers = headers;
      this.isDoubtful = isDoubtful;
      this.isUncertain = isUncertain;
      this.isMuted = isMuted;
      this.isCalled = isCalled;
    }
  }

  /** Runs a file that is not part of the entry's CSS, in the midst of an expression. */
  aside<Result>(work: () => Result): Result {
    const { definition } = this;
    const result = this.with({ isMuted: true, isDoubtful: false, headers: [] }, work);
    this.definition = definition;
    return result;
  }

  /** Notes that the present expression uses a variable or a function. */
  uses(definition: Place | undefined, guessed: boolean): void {
    this.definition ??= definition;
    if (guessed) this.doubts++;
  }

  /** Evaluates an expression of the file `path`, and keeps the finding. */
  observe<Context>(
    path: string,
    expression: Expression,
    context: Context,
    evaluate: (expression: Expression, context: Context) => Value,
  ): Value {
    const { definition: outer, doubts } = this;
    this.definition = undefined;
    this.enter();
    const value = evaluate(expression, context);
    this.leave();
    if (!this.isMuted && !NEVER_ASKED.has(expression.kind))
      this.keep(path, expression, value, this.doubts > doubts);
    this.definition = outer ?? this.definition;
    return value;
  }

  /** Runs a rule's body. A header that is not known stands as `*`. */
  inRule<Result>(header: string | undefined, work: () => Result): Result {
    return this.with({ headers: [...this.headers, header?.trim() ?? '*'] }, work);
  }

  /** `doubts` is the count from before the name and value were worked out. */
  emit(place: Omit<Place, 'name'>, name: string | undefined, value: Value, doubts: number): void {
    if (name === undefined || this.isMuted) return;
    const guessed = this.isDoubtful || this.isUncertain || this.doubts > doubts;
    this.spend(10);
    this.properties.push({ ...place, name, value: toCss(value)?.trim(), headers: this.headers, guessed });
  }

  private keep(path: string, expression: Expression, value: Value, guessed: boolean): void {
    let findings = this.findings.get(path);
    if (!findings) this.findings.set(path, (findings = new Map() as Findings));
    // Maps and functions have no form in CSS, and need be neither compared nor kept.
    const kept = value.type === 'map' || 'target' in value ? UNKNOWN : value;
    const known = findings.get(expression);
    if (!known)
      findings.set(expression, {
        value: kept,
        guessed,
        definition: this.definition,
        isCalled: this.isCalled,
      });
    else if (known.value !== UNKNOWN) {
      if (known.value !== kept && !equals(known.value, kept)) known.value = UNKNOWN;
      known.guessed ||= guessed;
    }
  }
}

/** Undefined if any of its interpolations is unknown. */
export function fill(template: Template, evaluate: (part: Interpolation) => Value): string | undefined {
  const parts = template.map((part) => (typeof part === 'string' ? part : toCss(evaluate(part), false)));
  return parts.includes(undefined) ? undefined : parts.join('');
}
