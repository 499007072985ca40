import { type Node, getNodeValue, parseTree } from 'jsonc-parser';
import type { Project } from './project';

export type JsonObject = Readonly<Record<string, unknown>>;

/** The value if it is an object, and an empty one if not. */
export function asObject(value: unknown): JsonObject {
  return typeof value === 'object' && value !== null ? (value as JsonObject) : {};
}

/** The strings among a value or a list of values. */
export function asStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** As much of a JSON file as can be read, with offsets; comments and trailing commas are allowed. */
export function jsonTree(project: Project, path: string): Node | undefined {
  const read = (): Node | undefined => {
    try {
      return parseTree(project.text(path) ?? '');
    } catch {
      // The parser recurses, and overflows the stack on nesting without end.
      return undefined;
    }
  };
  return project.memo(`json tree ${path}`, read, (tree) => tree?.length ?? 0);
}

export function readJson(project: Project, path: string): JsonObject {
  return project.memo(`json ${path}`, () => {
    const tree = jsonTree(project, path);
    return asObject(tree && getNodeValue(tree));
  });
}
