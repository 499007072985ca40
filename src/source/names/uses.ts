// The colors that a file reaches by a name. Their pairs are not worked out, which is most of a hover's cost.
import type { Color } from '../../color/color';
import type { Span } from '../../span';
import { type Extent, inspectExpression } from '../inspect';
import type { Project } from '../project/project';
import type { SourceFile } from '../syntax/sourceFile';
import { type Definition, isScheme } from '../values/evaluation';
import { expressionsIn } from '../values/slots';

export interface NameUse extends Span {
  readonly path: string;
  /** One for each theme in which it differs, the default first. */
  readonly colors: readonly Color[];
  /** Those of every theme; none for a platform's own name. */
  readonly definitions: readonly Definition[];
  readonly isAssumed: boolean;
  readonly isClass: boolean;
}

export const keyOf = ({ path, offset }: Pick<Definition, 'path' | 'offset'>): string => `${offset} ${path}`;

/** In the order written, outermost first. With `ranges`, only those that touch one. */
export function namesIn(
  project: Project,
  file: SourceFile,
  ranges?: readonly Span[],
  extent?: Extent,
): NameUse[] {
  const isWanted = ({ start, end }: Span): boolean =>
    ranges?.some((range) => start <= range.end && range.start <= end) ?? true;
  const uses = new Map<string, NameUse>();
  for (const slot of file.slots.filter(isWanted))
    for (const candidate of expressionsIn(file, slot)) {
      const color =
        candidate.indirect &&
        isWanted(candidate) &&
        inspectExpression(project, file, slot, candidate, { ...extent, withoutPairs: true });
      if (!color || !color.expression.indirect) continue;
      const { start, end } = color.expression;
      uses.set(`${start} ${end}`, {
        path: file.path,
        start,
        end,
        colors: color.readings.map((reading) => reading.color),
        definitions: color.definitions,
        isAssumed: color.readings[0].guessed,
        isClass: slot.kind === 'class',
      });
    }
  return [...uses.values()].sort((a, b) => a.start - b.start || b.end - a.end);
}

/** Each mention of one of the project's names, once: `$ink` in `rgba($ink, 0.5)`, and not the call too. */
export function mentionsIn(project: Project, file: SourceFile, extent?: Extent): NameUse[] {
  const uses = namesIn(project, file, undefined, extent).filter(({ definitions }) => definitions.length > 0);
  return uses.filter((use, index) => {
    const inner = uses.at(index + 1);
    return !inner || inner.start >= use.end || keyOf(inner.definitions[0]) !== keyOf(use.definitions[0]);
  });
}

/** An editor gives a literal a swatch of its own, which for `alpha('#fff', 0.5)` would be a second one. */
const HOLDS_LITERAL = /^(?!var\()[^]*?(?:#[\da-f]{3}|0x[\da-f]{6}|(?:rgb|hsl)a?\(\s*\d|\bred\s*[:=]\s*\d)/i;

const MOST_OTHER_THEMES = 2;

/** The names that get a swatch: the outermost ones. */
export function swatchesIn(project: Project, file: SourceFile, ranges?: readonly Span[]): NameUse[] {
  let end = 0;
  // The default and the dark theme say most; an app may have dozens of others.
  const isWanted = (variant: string, index: number): boolean =>
    isScheme(variant) || index < MOST_OTHER_THEMES;
  return namesIn(project, file, ranges, { isWanted }).filter((use) => {
    if (use.start < end || HOLDS_LITERAL.test(file.textOf(use))) return false;
    end = use.end;
    return true;
  });
}
