import type { Project } from '../project/project';
import type { SourceFile } from '../syntax/sourceFile';

/** Bounds against cycles, and against definitions that double at each step. */
const MAX_DEPTH = 160;
const MAX_STEPS = 20_000;
/** Characters of source. It is below what the project keeps parsed, so that the next evaluation parses nothing again. */
const MAX_READ = 1_200_000;

/** No more themes or files than this are tried for one expression. */
const MAX_VARIANTS = 24;

/** Where a name is given its value. */
export interface Definition {
  readonly name: string;
  readonly path: string;
  readonly offset: number;
  /** From 1. */
  readonly line: number;
}

export function definitionAt(file: SourceFile, name: string, offset: number): Definition {
  return { name, path: file.path, offset, line: file.lines.lineAt(offset) };
}

/** Where the custom property that an element has is declared, and the variables of the element that declares it. */
export type ElementVariables = (
  name: string,
) => { readonly path: string; readonly valueStart: number; readonly variables: ElementVariables } | undefined;

export interface Option<Value> {
  /** For the user. "dark" and "light" join the variants of every other source. */
  readonly label: string;
  readonly value: Value;
}

export const isDarkLabel = (label: string | undefined): boolean => /dark|night/i.test(label ?? '');

export function isScheme(variant: string | undefined): boolean {
  return variant === 'dark' || variant === 'light';
}

export interface Recollection<Result> extends Pick<
  Evaluation,
  'definition' | 'guessed' | 'defaultName' | 'remarks'
> {
  readonly result: Result;
  readonly offered: ReadonlySet<string>;
}

/** One attempt to work out a value, in one variant: a theme, a state, or one of several files that define a name. */
export class Evaluation {
  /** The first definition that was followed. */
  definition: Definition | undefined;
  /** Every one that `follow` was given, in order. */
  readonly followed: Definition[] = [];
  /** Whether the app is taken to run for the first time: what is optional and cannot be known is then absent. */
  isFirstRun = false;
  /** Set when something had to be picked that may not apply here. Such a value fails no check. */
  guessed = false;
  /** What to call the variant if it is the default one. */
  defaultName: string | undefined;
  /** Sentences that the user should see with the value. */
  readonly remarks = new Set<string>();
  private readonly following: Definition[] = [];
  private readonly kept = new Map<unknown, unknown>();
  private depth = 0;
  private steps = 0;
  private readonly paths = new Set<string>();
  private read = 0;

  constructor(
    readonly project: Project,
    readonly variant: string | undefined,
    private readonly offered: Set<string>,
    /** Set where the element is known that the value is for. */
    public variables?: ElementVariables,
  ) {}

  /** Another evaluation in the same variant, with bounds and findings of its own. */
  fork(variables?: ElementVariables): Evaluation {
    return new Evaluation(this.project, this.variant, this.offered, variables);
  }

  /** Notes that the value may differ in another variant, which is then evaluated too. False once there are enough. */
  offer(variant: string): boolean {
    if (this.offered.size < MAX_VARIANTS) this.offered.add(variant);
    return this.offered.size < MAX_VARIANTS;
  }

  /** For a value that differs between a light and a dark theme. */
  isDark(): boolean {
    this.defaultName ??= 'light';
    this.offer('dark');
    return isDarkLabel(this.variant);
  }

  /** The option of this variant; by default the first that is not dark. Each of the others becomes a variant. */
  choose<Value>(options: readonly Option<Value>[]): Value | undefined {
    if (options.length < 2) return options.at(0)?.value;
    const dark = options.find(({ label }) => isDarkLabel(label));
    const usual = options.find(({ label }) => !isDarkLabel(label)) ?? options[0];
    if (options.length === 2 && dark && dark !== usual) return (this.isDark() ? dark : usual).value;
    this.defaultName ??= usual.label;
    for (const { label } of options) if (label !== usual.label) this.offer(label);
    const named = options.find(({ label }) => label === this.variant);
    return (named ?? (isDarkLabel(this.variant) ? dark : undefined) ?? usual).value;
  }

  /** Marks the value as a guess, and says why. */
  assume(remark: string): void {
    this.guessed = true;
    this.remarks.add(remark);
  }

  /** Runs one step of the work, which costs `steps`. Undefined beyond the bounds. */
  bounded<Result>(work: () => Result, steps = 1): Result | undefined {
    if (this.depth >= MAX_DEPTH || (this.steps += steps) > MAX_STEPS) return undefined;
    this.depth++;
    const result = work();
    this.depth--;
    return result;
  }

  /** Whether a name may be followed into another file. */
  mayRead({ path, text }: SourceFile): boolean {
    if (this.paths.has(path)) return true;
    if (this.read + text.length > MAX_READ) return false;
    this.read += text.length;
    this.paths.add(path);
    return true;
  }

  /** As `evaluate`, with what it finds on the way, but worked out once for all evaluations that share `memory`. */
  recall<Result>(
    memory: Map<string, Recollection<Result>>,
    key: string,
    evaluate: (evaluation: Evaluation) => Result,
  ): Result {
    const inVariant = `${this.variant} ${key}`;
    let known = memory.get(inVariant);
    if (!known) {
      const apart = new Evaluation(this.project, this.variant, new Set());
      const result = evaluate(apart);
      const { definition, guessed, defaultName, remarks, offered } = apart;
      memory.set(inVariant, (known = { result, definition, guessed, defaultName, remarks, offered }));
    }
    this.definition ??= known.definition;
    this.guessed ||= known.guessed;
    this.defaultName ??= known.defaultName;
    for (const remark of known.remarks) this.remarks.add(remark);
    for (const variant of known.offered) this.offer(variant);
    return known.result;
  }

  /** Runs `read` on a definition's value, which is text that has to be parsed. Undefined in a cycle. */
  follow<Result>(definition: Definition, read: () => Result): Result | undefined {
    const isAgain = (outer: Definition): boolean =>
      outer.path === definition.path && outer.offset === definition.offset && outer.name === definition.name;
    if (this.following.some(isAgain)) return undefined;
    this.definition ??= definition;
    this.followed.push(definition);
    this.following.push(definition);
    const result = this.bounded(read, 40);
    this.following.pop();
    return result;
  }

  /** Computes a result once in this evaluation. Asked for again meanwhile, as in a cycle, it is undefined. */
  once<Result>(key: unknown, compute: () => Result): Result | undefined {
    if (!this.kept.has(key)) {
      this.kept.set(key, undefined);
      this.kept.set(key, compute());
    }
    return this.kept.get(key) as Result | undefined;
  }
}

/** Runs `evaluate` in the default variant and in each that turns up on the way; or only in `only`. */
export function inEveryVariant<Result>(
  project: Project,
  only: string | undefined,
  evaluate: (evaluation: Evaluation) => Result | undefined,
  isWanted: (variant: string, index: number) => boolean = () => true,
): Result[] {
  const offered = new Set<string>();
  const results = [evaluate(new Evaluation(project, only, offered))];
  let index = 0;
  // A Set's iterator also visits what is added while it runs.
  if (only === undefined)
    for (const variant of offered)
      if (isWanted(variant, index++)) results.push(evaluate(new Evaluation(project, variant, offered)));
  return results.filter((result) => result !== undefined);
}
