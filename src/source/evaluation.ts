import type { Definition, DefinitionLookup } from './values/definitions';

/** Bounds on following variables, against cycles and against definitions that double at each step. */
const MAX_DEPTH = 32;
const MAX_STEPS = 500;

/** No more themes or files than this are tried for one expression. */
const MAX_VARIANTS = 24;

/** Where variables are looked up. */
export interface Scope {
  readonly path: string;
  /** In this file. */
  readonly local: DefinitionLookup;
  /** In the workspace. */
  readonly shared: DefinitionLookup;
}

/** One attempt to work out a value, in one variant: a theme, or one of several files that define a name. */
export class Evaluation {
  /** The first definition that was followed. */
  definition: Definition | undefined;
  /** Set when a definition had to be picked that may not apply here. */
  guessed = false;
  /** What to call the variant if it is the default one. */
  defaultName: string | undefined;
  private readonly following: Definition[] = [];
  private steps = 0;

  constructor(
    readonly scope: Scope,
    readonly variant: string | undefined,
    private readonly offered: Set<string>,
  ) {}

  /** Notes that the value may differ in another variant, which is then evaluated too. False once there are enough. */
  offer(variant: string): boolean {
    if (this.offered.size < MAX_VARIANTS) this.offered.add(variant);
    return this.offered.size < MAX_VARIANTS;
  }

  /** Runs `read` on a definition's value. Undefined in a cycle or beyond the bounds. */
  follow<Result>(definition: Definition, read: () => Result): Result | undefined {
    if (this.following.includes(definition) || this.following.length >= MAX_DEPTH || ++this.steps > MAX_STEPS)
      return undefined;
    this.definition ??= definition;
    this.following.push(definition);
    const result = read();
    this.following.pop();
    return result;
  }
}

/** Runs `evaluate` in the default variant and in each that turns up on the way; or only in `only`. */
export function inEveryVariant<Result>(
  scope: Scope,
  only: string | undefined,
  evaluate: (evaluation: Evaluation) => Result | undefined,
): Result[] {
  const offered = new Set<string>();
  const results = [evaluate(new Evaluation(scope, only, offered))];
  // A Set's iterator also visits what is added while it runs.
  if (only === undefined)
    for (const variant of offered) results.push(evaluate(new Evaluation(scope, variant, offered)));
  return results.filter((result) => result !== undefined);
}
