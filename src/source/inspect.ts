import type { Color } from '../color/color';
import { type RatioRange, contrastRange } from '../color/contrast';
import { toHex8 } from '../color/hex';
import type { SourceDocument } from './document';
import { type Evaluation, type Scope, inEveryVariant } from './evaluation';
import type { Expression, Slot } from './model';
import { type Pairing, pairingOf } from './pairing';
import type { Definition, DefinitionLookup } from './values/definitions';
import { schemeOfUse } from './values/themes';

export interface Pair {
  readonly foreground: Color;
  readonly background: Color;
  /** The two ends are equal unless the background is translucent. */
  readonly ratio: RatioRange;
  /** The expression that gave the other color. */
  readonly other: Expression;
}

/** What an expression comes to in one variant. */
export interface Reading {
  /** A theme or a file; absent for the default. */
  readonly variant?: string;
  /** What to call the variant where several are shown. */
  readonly label: string;
  readonly color: Color;
  readonly clipped: boolean;
  readonly definition?: Definition;
  /** Whether a definition was used that may not apply here. */
  readonly guessed: boolean;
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
  const otherColor = other?.evaluate(evaluation)?.color;
  if (!other || !otherColor) return undefined;
  const [foreground, background] = role === 'text' ? [color, otherColor] : [otherColor, color];
  return background.alpha > 0
    ? { foreground, background, ratio: contrastRange(foreground, background), other }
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
  document: SourceDocument,
  slot: Slot,
  expression: Expression,
  shared: DefinitionLookup,
): ColorInContext | undefined {
  const scope: Scope = { path: document.path, local: (name) => document.definitions.get(name) ?? [], shared };
  const pairing = pairingOf(document, slot, expression);
  const readings = inEveryVariant(scope, schemeOfUse(slot.block), (evaluation): Reading | undefined => {
    const value = expression.evaluate(evaluation);
    if (!value) return undefined;
    const { definition, variant } = evaluation;
    const pair = pairing && pairIn(evaluation, value.color, pairing);
    const label = variant ?? evaluation.defaultName ?? 'default';
    return {
      variant,
      label,
      color: value.color,
      clipped: value.clipped,
      definition,
      guessed: evaluation.guessed,
      pair,
    };
  });
  if (readings.length === 0) return undefined;
  return {
    expression,
    text: document.text.slice(expression.start, expression.end),
    readings: withoutRepeats(readings),
    pairing,
  };
}

/** The innermost color that touches `offset`. */
export function colorAt(
  document: SourceDocument,
  offset: number,
  shared: DefinitionLookup,
): ColorInContext | undefined {
  for (const slot of document.slotsAt(offset)) {
    const touching = document
      .expressionsIn(slot)
      .filter(({ start, end }) => start <= offset && offset <= end);
    for (const expression of touching.reverse()) {
      const color = inspectExpression(document, slot, expression, shared);
      if (color) return color;
    }
  }
  return undefined;
}

/** In the order written, outermost first. */
export function allColors(
  document: SourceDocument,
  shared: DefinitionLookup,
  wanted: (expression: Expression) => boolean = () => true,
): ColorInContext[] {
  const seen = new Set<string>();
  return document.slots
    .flatMap((slot) =>
      document
        .expressionsIn(slot)
        .filter(wanted)
        .flatMap((expression) => inspectExpression(document, slot, expression, shared) ?? []),
    )
    .filter(({ expression: { start, end } }) => !seen.has(`${start}-${end}`) && seen.add(`${start}-${end}`))
    .sort((a, b) => a.expression.start - b.expression.start || b.expression.end - a.expression.end);
}

/** The colors that are written out in place, for which no other file is needed. */
export function literalColors(document: SourceDocument): ColorInContext[] {
  return allColors(
    document,
    () => [],
    ({ indirect, nested }) => !indirect && !nested,
  );
}
