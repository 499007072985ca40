/** A result, or something that results are computed from. It is kept for as long as it has a result or a dependent. */
interface Node {
  readonly key: string;
  held: { readonly result: unknown } | undefined;
  /** How many computations of it are under way. */
  running: number;
  readonly sources: Node[];
  dependents: Set<Node> | undefined;
}

/** Results, each forgotten as soon as anything that it was computed from changes. */
export class Cache {
  private readonly nodes = new Map<string, Node>();
  private readonly computing: Node[] = [];
  /** Of the results that have one, the least recently used first. */
  private readonly weights = new Map<Node, number>();
  private weight = 0;

  constructor(private readonly mostWeight: number) {}

  /** How many keys are remembered. */
  get size(): number {
    return this.nodes.size;
  }

  /** Makes the result that is being computed depend on `key`. */
  uses(key: string): void {
    if (this.computing.length > 0) this.use(key);
  }

  /** A result with a weight may be dropped, and computed again, when the total passes the limit. */
  get<Result>(key: string, compute: () => Result, weigh?: (result: Result) => number): Result {
    const node = this.use(key);
    if (!node.held) {
      this.computing.push(node);
      node.running++;
      try {
        node.held = { result: compute() };
      } finally {
        node.running--;
        this.computing.pop();
      }
    }
    const result = node.held.result as Result;
    if (weigh) this.touch(node, this.weights.get(node) ?? weigh(result));
    return result;
  }

  /** A result if it is at hand, without depending on it. */
  peek<Result>(key: string): Result | undefined {
    return this.nodes.get(key)?.held?.result as Result | undefined;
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

  /** Frees a result that is still right; what was computed from it stays. */
  release(key: string): void {
    const node = this.nodes.get(key);
    if (node) this.drop(node);
  }

  invalidate(key: string): void {
    const changed = this.nodes.get(key);
    if (!changed) return;
    const stale = new Set([changed]);
    for (const node of stale) for (const dependent of node.dependents ?? []) stale.add(dependent);
    for (const node of stale) this.drop(node);
  }

  private use(key: string): Node {
    let node = this.nodes.get(key);
    if (!node) {
      node = { key, held: undefined, running: 0, sources: [], dependents: undefined };
      this.nodes.set(key, node);
    }
    const dependent = this.computing.at(-1);
    if (dependent && !node.dependents?.has(dependent)) {
      (node.dependents ??= new Set()).add(dependent);
      dependent.sources.push(node);
    }
    return node;
  }

  /** Forgets a result, and whatever was remembered only for its sake. */
  private drop(dropped: Node): void {
    dropped.held = undefined;
    this.weight -= this.weights.get(dropped) ?? 0;
    this.weights.delete(dropped);
    const unneeded = [dropped];
    for (const node of unneeded) {
      if (node.held || node.running > 0 || node.dependents?.size) continue;
      this.nodes.delete(node.key);
      for (const source of node.sources.splice(0)) {
        source.dependents?.delete(node);
        unneeded.push(source);
      }
    }
  }

  private touch(node: Node, weight: number): void {
    if (!this.weights.delete(node)) this.weight += weight;
    this.weights.set(node, weight);
    // One huge file may pass the limit alone without pushing out what it needs.
    if (this.weight - weight <= this.mostWeight) return;
    for (const oldest of this.weights.keys()) {
      this.drop(oldest);
      if (this.weight - weight <= this.mostWeight) break;
    }
  }
}
