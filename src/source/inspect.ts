// The colors of a file, as hovers, swatches and the command line present them.
import type { Color } from '../color/color';
import { type RatioRange, contrastRange } from '../color/contrast';
import { toHex8 } from '../color/hex';
import { type Pairing, pairingOf } from './pairs/pairing';
import type { Project } from './project/project';
import type { Slot } from './syntax/model';
import type { SourceFile } from './syntax/sourceFile';
import type { Span } from './syntax/span';
import { schemeOfResource } from './values/android/resourceFiles';
import { schemeOfUse } from './values/css/themes';
import { type Definition, type Evaluation, inEveryVariant } from './values/evaluation';
import type { Expression, Notation, Resolved } from './values/expression';
import { expressionsIn } from './values/slots';

/** Of the expressions around a cursor, only the innermost few can be a color. */
const MAX_CANDIDATES = 8;

export interface Pair {
  readonly foreground: Color;
  readonly background: Color;
  /** The two ends are equal unless the background is translucent. */
  readonly ratio: RatioRange;
  /** The expression that gave the other color. */
  readonly other: Expression;
  readonly otherNotation?: Notation;
}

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
  readonly pair?: Pair;
}

export interface ColorInContext {
  readonly expression: Expression;
  readonly text: string;
  /** At least one, the default first, no two alike. */
  readonly readings: readonly Reading[];
  readonly pairing?: Pairing;
}

function pairIn(evaluation: Evaluation, color: Color, { role, other }: Pairing): Pair | undefined {
  const value = other?.evaluate(evaluation);
  if (!other || !value) return undefined;
  const [foreground, background] = role === 'text' ? [color, value.color] : [value.color, color];
  return background.alpha > 0
    ? {
        foreground,
        background,
        ratio: contrastRange(foreground, background),
        other,
        otherNotation: value.notation,
      }
    : undefined;
}

function withoutRepeats(readings: Reading[]): Reading[] {
  const keys = readings.map(({ color, pair }) =>
    pair ? toHex8(pair.foreground) + toHex8(pair.background) : toHex8(color),
  );
  return readings.filter((_, index) => keys.indexOf(keys[index]) === index);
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
): ColorInContext | undefined {
  const pairing = pairingOf(file, slot, expression);
  const readings = inEveryVariant(
    project,
    schemeOfUse(slot.block) ?? schemeOfResource(file.path),
    (evaluation): Reading | undefined => {
      const value = expression.evaluate(evaluation);
      if (!value) return undefined;
      const { definition, variant } = evaluation;
      const remarks = [...evaluation.remarks];
      const pair = pairing && pairIn(evaluation, value.color, pairing);
      const label = variant ?? evaluation.defaultName ?? 'default';
      return { ...value, variant, label, definition, guessed: evaluation.guessed, remarks, pair };
    },
  );
  if (readings.length === 0)
    return expression.part && inspectExpression(project, file, slot, expression.part);
  return { expression, text: file.textOf(expression), readings: withoutRepeats(readings), pairing };
}

/** The innermost color that touches `offset`. An offset at its end counts, as a cursor there touches it. */
export function colorAt(project: Project, file: SourceFile, offset: number): ColorInContext | undefined {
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
    const color = inspectExpression(project, file, slot, expression);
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
