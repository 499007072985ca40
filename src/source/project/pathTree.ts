import { folderOf } from './paths';

/** A set of paths, from which all within a folder can be taken without a look at the others. */
export class PathTree {
  private readonly children = new Map<string, Set<string>>();

  add(path: string): void {
    for (let child = path; child.includes('/'); child = folderOf(child)) {
      const siblings = this.children.get(folderOf(child));
      if (siblings) return void siblings.add(child);
      this.children.set(folderOf(child), new Set([child]));
    }
  }

  /** Removes and returns `path` and all within it. */
  take(path: string): string[] {
    this.children.get(folderOf(path))?.delete(path);
    const taken = [path];
    for (const next of taken) {
      for (const child of this.children.get(next) ?? []) taken.push(child);
      this.children.delete(next);
    }
    return taken;
  }
}
