/** Results, each forgotten as soon as anything that it was computed from changes. */
export class Cache {
  private readonly values = new Map<string, unknown>();
  private readonly dependents = new Map<string, Set<string>>();
  private readonly computing: string[] = [];
  /** Of the results that have one, the least recently used first. */
  private readonly weights = new Map<string, number>();
  private weight = 0;

  constructor(private readonly mostWeight: number) {}

  /** Makes the result that is being computed depend on `key`. */
  uses(key: string): void {
    const dependent = this.computing.at(-1);
    if (dependent !== undefined)
      this.dependents.set(key, (this.dependents.get(key) ?? new Set<string>()).add(dependent));
  }

  /** A result with a weight may be dropped, and computed again, when the total passes the limit. */
  get<Result>(key: string, compute: () => Result, weigh?: (result: Result) => number): Result {
    this.uses(key);
    if (!this.values.has(key)) {
      this.computing.push(key);
      try {
        this.values.set(key, compute());
      } finally {
        this.computing.pop();
      }
    }
    const result = this.values.get(key) as Result;
    if (weigh) this.touch(key, this.weights.get(key) ?? weigh(result));
    return result;
  }

  /** Runs `work` without making the result that is being computed depend on what it reads. */
  apart<Result>(work: () => Result): Result {
    const outer = this.computing.splice(0);
    try {
      return work();
    } finally {
      this.computing.push(...outer);
    }
  }

  invalidate(key: string): void {
    const stale = [key];
    for (const next of stale) {
      this.drop(next);
      for (const dependent of this.dependents.get(next) ?? []) stale.push(dependent);
      this.dependents.delete(next);
    }
  }

  /** A result if it is at hand, without depending on it. */
  peek<Result>(key: string): Result | undefined {
    return this.values.get(key) as Result | undefined;
  }

  private drop(key: string): void {
    this.values.delete(key);
    this.weight -= this.weights.get(key) ?? 0;
    this.weights.delete(key);
  }

  private touch(key: string, weight: number): void {
    if (!this.weights.delete(key)) this.weight += weight;
    this.weights.set(key, weight);
    for (const oldest of this.weights.keys()) {
      // One huge file may pass the limit alone without pushing out what it needs.
      if (this.weight - weight <= this.mostWeight || oldest === key) break;
      this.drop(oldest);
    }
  }
}
