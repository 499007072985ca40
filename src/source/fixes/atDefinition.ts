// Changing a named color where it is defined, and what that would do to its other uses.
import { withAlpha } from '../../color/color';
import { toHex8 } from '../../color/hex';
import { type ColorInContext, type Extent, type Reading, colorAt } from '../inspect';
import { declarationOf, valueOf } from '../names/declarations';
import { usesOf } from '../names/references';
import type { NameUse } from '../names/uses';
import type { Pair, Role } from '../pairs/model';
import type { Project } from '../project/project';
import { isVendoredPath } from '../project/vendored';
import type { SourceFile } from '../syntax/sourceFile';
import { themeName } from '../values/css/themes';
import { type Definition, Evaluation, isScheme } from '../values/evaluation';
import type { Expression, Resolved } from '../values/expression';
import { type Change, afterChange, movedBy } from './edits';
import { nearestFixes } from './nearest';

const MOST_ALIASES = 12;
/** Characters of source: what the project keeps parsed, so that the trial parses only the changed file again. */
const MOST_SEARCHED = 600_000;

export interface DefinitionFix extends Change {
  readonly definition: Definition;
  /** Named only if the name has several definitions. */
  readonly theme?: string;
  readonly text: string;
  readonly ratio: number;
  readonly uses: number;
  /** Whether there are uses that were not looked at. */
  readonly isCut: boolean;
  /** Pairs that pass now and would then fail. */
  readonly broken: { readonly certain: number; readonly assumed: number };
}

interface Origin {
  readonly file: SourceFile;
  readonly definition: Definition;
  readonly expression: Expression;
  readonly value: Resolved;
}

/** The declaration that writes the color out, behind any aliases. */
function originOf(
  project: Project,
  { definition: first, variant }: Pick<Reading, 'definition' | 'variant'>,
): Origin | undefined {
  let definition = first;
  for (let step = 0; definition && step < MOST_ALIASES; step++) {
    const file = isVendoredPath(project.roots, definition.path) ? undefined : project.source(definition.path);
    if (!file) return undefined;
    const { offset } = definition;
    const declared = declarationOf(file, definition) ?? {
      value: file.slots.find(({ start }) => start === offset),
    };
    const expression: Expression | undefined =
      declared.value && valueOf(file, { ...declared, value: declared.value })?.expression;
    const evaluation: Evaluation = new Evaluation(project, variant, new Set());
    const value = expression?.evaluate(evaluation);
    if (!expression || !value) return undefined;
    if (!expression.indirect || !evaluation.definition) return { file, definition, expression, value };
    definition = evaluation.definition;
  }
  return undefined;
}

/** A use's failing pairs, by the other color; true for a certain one. */
function failingAt(
  project: Project,
  { path, start }: Pick<NameUse, 'path' | 'start'>,
  extent: Extent,
  requiredOf: (pair: Pair) => number,
): Map<string, boolean> {
  const file = project.source(path);
  const color = file && colorAt(project, file, start, extent);
  const failing = (color?.readings ?? [])
    .flatMap(({ pairs }) => pairs)
    .filter((pair) => !pair.isExempt && pair.ratio.min < requiredOf(pair));
  return new Map(failing.map((pair) => [otherColor(pair, color?.role), !pair.doubt]));
}

const otherColor = ({ foreground, background }: Pair, role: Role | undefined): string =>
  toHex8(role === 'text' ? background : foreground);

/** Undefined if the definition is not the project's to change, or if changing it would not mend the pair. */
export function fixAtDefinition(
  color: ColorInContext,
  reading: Reading,
  pair: Pair,
  requiredOf: (pair: Pair) => number,
): DefinitionFix | undefined {
  const { project, path, role, expression } = color;
  const origin = originOf(project, reading);
  const wanted = nearestFixes(pair, requiredOf(pair)).find((fix) => fix.role === role);
  if (!origin || !wanted) return undefined;
  const { file, definition, value } = origin;
  // An opacity that the use adds stays the use's.
  const isFaded = reading.color.alpha !== value.color.alpha;
  const text = value.notation?.write(
    isFaded ? withAlpha(wanted.color, value.color.alpha) : wanted.color,
  ).text;
  if (text === undefined) return undefined;
  const change = { file, edits: [{ start: origin.expression.start, end: origin.expression.end, text }] };

  // An app may have dozens of themes, each with definitions of its own.
  const extent = { isWanted: (variant: string) => variant === reading.variant || isScheme(variant) };
  const { uses, isCut } = usesOf(project, [definition], {
    ...extent,
    throughAliases: true,
    mostLength: MOST_SEARCHED,
  });
  const others = uses.filter(
    (use) => use.path !== path || use.start < expression.start || use.start >= expression.end,
  );
  const places = [{ path, start: expression.start }, ...others];
  const after = afterChange(project, change, () =>
    places.map((use) =>
      failingAt(
        project,
        use.path === file.path ? { ...use, start: movedBy(change, use.start) } : use,
        extent,
        requiredOf,
      ),
    ),
  );
  if (!after || after[0].has(otherColor(pair, role))) return undefined;
  const broken = after.flatMap((failing, index) => {
    const before = failing.size > 0 ? failingAt(project, places[index], extent, requiredOf) : failing;
    return [...failing].filter(([other]) => !before.has(other));
  });
  const certain = broken.filter(([, isCertain]) => isCertain).length;
  const isThemed = [undefined, 'dark', ...color.readings.map(({ variant }) => variant)].some((variant) => {
    const evaluation = new Evaluation(project, variant, new Set());
    const own = expression.evaluate(evaluation) && originOf(project, evaluation)?.definition;
    return own?.path !== definition.path || own.offset !== definition.offset;
  });
  return {
    ...change,
    definition,
    theme: isThemed ? themeName(reading.label) : undefined,
    text,
    ratio: wanted.ratio,
    uses: places.length,
    isCut,
    broken: { certain, assumed: broken.length - certain },
  };
}
