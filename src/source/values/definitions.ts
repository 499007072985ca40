import type { Lines } from '../lines';
import type { Assignment, Outline, Span } from '../model';
import { themeOfDefinition } from './themes';

/** A variable's value in one place. It holds no reference to its file's outline, so an index can keep it. */
export interface Definition {
  readonly name: string;
  readonly value: string;
  readonly path: string;
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** The block that it stands in; absent at the top level. */
  readonly scope?: Span;
  /** Absent if it applies everywhere. */
  readonly theme?: string;
  /** Sass's `!default`: it yields to any other value. */
  readonly yields: boolean;
}

/** In the order written. */
export type DefinitionLookup = (name: string) => readonly Definition[];

/** Sass treats hyphens and underscores in a name alike. */
export function canonicalName(name: string): string {
  return name.startsWith('$') ? name.replaceAll('_', '-') : name;
}

function themeOf({ name, block }: Assignment, path: string): string | undefined {
  if (name.startsWith('--')) return themeOfDefinition(block);
  const qualifier = name.startsWith('@color/') ? /values-([^/\\]+)[/\\][^/\\]+$/.exec(path)?.[1] : undefined;
  return qualifier === 'night' ? 'dark' : qualifier;
}

export function definitionsByName({ assignments, path }: Outline, lines: Lines): Map<string, Definition[]> {
  const byName = new Map<string, Definition[]>();
  for (const assignment of assignments) {
    const { value, offset, block } = assignment;
    const name = canonicalName(assignment.name);
    const definitions = byName.get(name) ?? [];
    byName.set(name, definitions);
    definitions.push({
      name,
      value: value.replace(/!(?:default|global)/g, '').trim(),
      path,
      offset,
      line: lines.lineAt(offset),
      scope: block && !value.includes('!global') ? { start: block.start, end: block.end } : undefined,
      theme: themeOf(assignment, path),
      yields: value.includes('!default'),
    });
  }
  return byName;
}
