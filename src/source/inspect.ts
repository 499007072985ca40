// The colors of a file, as hovers, swatches and the command line present them.
import { toHex8 } from '../color/hex';
import type { Span } from '../span';
import type { Pair, Role } from './pairs/model';
import { type Pairing, pairingOf } from './pairs/pairs';
import type { Project } from './project/project';
import type { Slot } from './syntax/model';
import type { SourceFile } from './syntax/sourceFile';
import { schemeOfResource } from './values/android/resourceFiles';
import { schemeOfUse } from './values/css/themes';
import { type Definition, inEveryVariant } from './values/evaluation';
import type { Expression, Resolved } from './values/expression';
import { expressionsIn } from './values/slots';

/** Of the expressions around a cursor, only the innermost few can be a color. */
const MAX_CANDIDATES = 8;

/** What an expression comes to in one variant. */
export interface Reading extends Resolved {
  /** A theme or a file; absent for the default. */
  readonly variant?: string;
  /** What to call the variant where several are shown. */
  readonly label: string;
  readonly definition?: Definition;
  /** Whether something was picked that may not apply here. */
  readonly guessed: boolean;
  /** Sentences to show with the value. */
  readonly remarks: readonly string[];
  /** Every pair that it takes part in, the most telling first. */
  readonly pairs: readonly Pair[];
  /** The first of them. */
  readonly pair?: Pair;
  /** Whether it is text that has no pair because a picture or a gradient is behind it. */
  readonly isOnImage: boolean;
}

export interface ColorInContext {
  readonly project: Project;
  readonly file: SourceFile;
  readonly slot: Slot;
  readonly expression: Expression;
  readonly path: string;
  readonly text: string;
  /** At least one, the default first, no two alike. */
  readonly readings: readonly Reading[];
  /** Of every variant, even one that repeats another's color. */
  readonly definitions: readonly Definition[];
  readonly role?: Role;
}

export interface Extent {
  /** `index` counts the variants besides the default, as they turn up. */
  readonly isWanted?: (variant: string, index: number) => boolean;
  /** Leaves out the pairs and the role. */
  readonly withoutPairs?: boolean;
}

/** A variant that has no pair adds nothing to one that has the same color. */
function withoutRepeats(readings: Reading[]): Reading[] {
  const keys = readings.map(({ color, pairs }) =>
    [
      toHex8(color),
      ...pairs.map(
        ({ foreground, background, subject }) => toHex8(foreground) + toHex8(background) + subject,
      ),
    ].join(' '),
  );
  const repeats = (index: number, earlier: number): boolean =>
    keys[earlier] === keys[index] ||
    (readings[index].pairs.length === 0 && keys[earlier].startsWith(keys[index]));
  return readings.filter((_, index) => !keys.slice(0, index).some((__, earlier) => repeats(index, earlier)));
}

/** Whether a value holds only in some theme or file, even if the others could not be worked out. */
export function hasVariants({ readings }: ColorInContext): boolean {
  return readings.length > 1 || readings[0].variant !== undefined;
}

export function inspectExpression(
  project: Project,
  file: SourceFile,
  slot: Slot,
  expression: Expression,
  extent: Extent = {},
): ColorInContext | undefined {
  const isDark = slot.kind === 'class' && slot.variants.includes('dark');
  let pairing: Pairing | undefined;
  const readings = inEveryVariant(
    project,
    isDark ? 'dark' : (schemeOfUse(slot.block) ?? schemeOfResource(file.path)),
    (evaluation): Reading | undefined => {
      let value = expression.evaluate(evaluation);
      const needsElement =
        !value && slot.kind === 'css' && slot.block && !evaluation.variant && expression.indirect;
      if ((value && !extent.withoutPairs) || needsElement)
        pairing ??= expression.nested ? undefined : pairingOf({ project, file, slot });
      evaluation.variables = needsElement ? pairing?.variablesIn(evaluation, expression) : undefined;
      if (evaluation.variables) value = expression.evaluate(evaluation);
      if (!value) return undefined;
      const { definition, variant, guessed } = evaluation;
      const { pairs = [], isOnImage = false } =
        (!extent.withoutPairs && pairing?.pairsIn(evaluation, expression, value)) || {};
      const label = variant ?? evaluation.defaultName ?? 'default';
      return {
        ...value,
        variant,
        label,
        definition,
        guessed,
        remarks: [...evaluation.remarks],
        pairs,
        pair: pairs.at(0),
        isOnImage,
      };
    },
    extent.isWanted,
  );
  if (readings.length === 0)
    return expression.part && inspectExpression(project, file, slot, expression.part, extent);
  const definitions = readings.flatMap(({ definition }) => definition ?? []);
  return {
    project,
    file,
    slot,
    expression,
    definitions: definitions.filter(
      (own, index) =>
        definitions.findIndex(({ path, offset }) => path === own.path && offset === own.offset) === index,
    ),
    path: file.path,
    text: file.textOf(expression),
    readings: withoutRepeats(readings),
    role: pairing?.role,
  };
}

/** The innermost color that touches `offset`. An offset at its end counts, as a cursor there touches it. */
export function colorAt(
  project: Project,
  file: SourceFile,
  offset: number,
  extent?: Extent,
): ColorInContext | undefined {
  const touches = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const candidates = file.slots
    .filter(touches)
    .flatMap((slot) =>
      expressionsIn(file, slot)
        .filter(touches)
        .map((expression) => ({ slot, expression })),
    )
    .sort((a, b) => b.expression.start - a.expression.start || a.expression.end - b.expression.end);
  for (const { slot, expression } of candidates.slice(0, MAX_CANDIDATES)) {
    const color = inspectExpression(project, file, slot, expression, extent);
    if (color && touches(color.expression)) return color;
  }
  return undefined;
}

/** In the order written, outermost first. */
export function allColors(
  project: Project,
  file: SourceFile,
  wanted: (expression: Expression) => boolean = () => true,
): ColorInContext[] {
  const seen = new Set<string>();
  return file.slots
    .flatMap((slot) =>
      expressionsIn(file, slot)
        .filter(wanted)
        .flatMap((expression) => inspectExpression(project, file, slot, expression) ?? []),
    )
    .filter(({ expression: { start, end } }) => !seen.has(`${start}-${end}`) && seen.add(`${start}-${end}`))
    .sort((a, b) => a.expression.start - b.expression.start || b.expression.end - a.expression.end);
}

/** The colors that are written out in place, and that a picker can rewrite. */
export function literalColors(project: Project, file: SourceFile): ColorInContext[] {
  const isLiteral = ({ indirect, part }: Expression): boolean => !indirect || (!!part && isLiteral(part));
  return allColors(project, file, (expression) => !expression.nested && isLiteral(expression)).filter(
    ({ expression, readings }) => !expression.indirect && readings[0].notation,
  );
}
