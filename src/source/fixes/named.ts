// Putting one of the project's own colors in the place of another.
import type { Color } from '../../color/color';
import { toHex8 } from '../../color/hex';
import { toOklch } from '../../color/oklab';
import { type ColorInContext, type Reading, colorAt } from '../inspect';
import type { NamedColor } from '../names/catalog';
import { declarationsIn } from '../names/declarations';
import type { Pair } from '../pairs/model';
import { inEveryVariant, isDarkLabel } from '../values/evaluation';
import { type Change, afterChange, movedBy } from './edits';
import { type Side, ratioWith } from './nearest';
import { misfit } from './purpose';
import type { Spelling } from './spelling';
import { spellerFor } from './spellings';

export interface NamedFix extends Change {
  readonly text: string;
}

/** A trial parses the file again, so only the best few get one. */
const MOST_TRIALS = 6;
/** Each is evaluated in every theme, at about the cost of a hover. */
const MOST_IN_HOVER = 6;
/** In the units of `distance`: about half the way from black to white. */
const FARTHEST = 0.6;

/** In OKLab. Beyond it, as from orange to navy or to gray, it is another color and no shade of this one. */
const MOST_CHROMATIC_CHANGE = 0.1;

interface Value {
  readonly variant: string | undefined;
  readonly color: Color;
}

/** In each variant that it or the color in hand has. Undefined unless all are certain. */
function valuesOf({ project, readings }: ColorInContext, spelling: Spelling): Value[] | undefined {
  let isKnown = true;
  const values = inEveryVariant(
    project,
    readings[0].variant,
    (evaluation) => {
      const { variant } = evaluation;
      const color = spelling.evaluate(evaluation);
      isKnown &&= color !== undefined && (!evaluation.guessed || readings[0].guessed);
      for (const reading of readings) if (reading.variant) evaluation.offer(reading.variant);
      return color && { variant, color };
    },
    () => isKnown,
  );
  return isKnown ? values : undefined;
}

function readingIn({ readings }: ColorInContext, variant: string | undefined): Reading {
  const inScheme = isDarkLabel(variant) ? readings.find((own) => own.variant === 'dark') : undefined;
  return readings.find((own) => own.variant === variant) ?? inScheme ?? readings[0];
}

function survivesTrial(color: ColorInContext, spelling: Spelling, [expected]: readonly Value[]): boolean {
  const { project, file } = color;
  const change = { file, edits: spelling.edits };
  const [{ start, text }] = spelling.edits;
  const at = movedBy(change, start) + text.indexOf(spelling.text) + spelling.text.length - 1;
  const found = afterChange(project, change, (changed) => colorAt(project, changed, at)?.readings[0]);
  return !!found && !found.guessed && toHex8(found.color) === toHex8(expected.color);
}

/** The names that `costOf` accepts, cheapest first. Each trial is run only when its turn comes. */
function* ranked(
  color: ColorInContext,
  candidates: readonly NamedColor[],
  mayTry: boolean,
  costOf: (values: readonly Value[], named: NamedColor) => number | undefined,
): Generator<NamedFix & { values: readonly Value[] }> {
  const { file, expression } = color;
  const spell = spellerFor(color);
  // A name must not be defined by itself, or by what is defined after it.
  const isDefinedBefore = declarationsIn(file).some(({ value }) => value.start === expression.start)
    ? ({ definition }: NamedColor) =>
        definition.path !== file.path || definition.line < file.lines.lineAt(expression.start)
    : () => true;
  const seen = new Set([color.text]);
  const options = candidates.filter(isDefinedBefore).flatMap((named) => {
    const own = [];
    for (const spelling of spell(named)) {
      const key = spelling.edits.map(({ text }) => text).join();
      if (seen.has(key) || (spelling.needsTrial && !mayTry)) continue;
      seen.add(key);
      const values = valuesOf(color, spelling);
      const cost = values && costOf(values, named);
      if (values && cost !== undefined) own.push({ spelling, values, cost });
      if (values && !spelling.needsTrial) break;
    }
    return own;
  });
  let trials = 0;
  const given = new Set<string>();
  for (const { spelling, values } of options.sort((a, b) => a.cost - b.cost)) {
    const { text, edits, needsTrial } = spelling;
    if (
      given.has(text) ||
      (needsTrial && (++trials > MOST_TRIALS || !survivesTrial(color, spelling, values)))
    )
      continue;
    given.add(text);
    yield { file, edits, text, values };
  }
}

/** In OKLab, where a change of hue or chroma counts double: a darker shade is a better stand-in than another color. */
function distance(first: Color, second: Color): number {
  const [a, b] = [first, second].map(toOklch);
  const chromatic = a[1] ** 2 + b[1] ** 2 - 2 * a[1] * b[1] * Math.cos(((a[2] - b[2]) * Math.PI) / 180);
  if (chromatic > MOST_CHROMATIC_CHANGE ** 2) return Infinity;
  return Math.hypot(a[0] - b[0], 2 * Math.sqrt(Math.max(0, chromatic)), first.alpha - second.alpha);
}

const sideOf = ({ role }: ColorInContext): Side | undefined => (role === 'decoration' ? undefined : role);

/** The nearest name that makes `failing` pass in every theme, and none of the color's other pairs fail. */
export function nearestNamed(
  color: ColorInContext,
  failing: Pair,
  requiredOf: (pair: Pair) => number,
  candidates: readonly NamedColor[],
  mayTry: boolean,
): (NamedFix & { readonly ratio: number }) | undefined {
  const side = sideOf(color);
  if (!side || !failing.written[side]) return undefined;
  const otherPlace = ({ written }: Pair): number | undefined =>
    written[side === 'text' ? 'background' : 'text']?.place.start;
  const isTarget = (pair: Pair): boolean => otherPlace(pair) === otherPlace(failing);
  const ratiosWith = (values: readonly Value[]): { pair: Pair; ratio: number }[] =>
    values.flatMap(({ variant, color: own }) =>
      readingIn(color, variant)
        .pairs.filter(
          (pair) =>
            pair.written[side] && !pair.isExempt && (isTarget(pair) || pair.ratio.min >= requiredOf(pair)),
        )
        .map((pair) => ({
          pair,
          ratio: ratioWith(pair, side, own),
        })),
    );
  const present = side === 'text' ? failing.foreground : failing.background;
  const estimate = ({ name, color: usual, dark = usual }: NamedColor): number => {
    const passing = [usual, dark].filter((own) => ratioWith(failing, side, own) >= requiredOf(failing));
    return Math.min(...passing.map((own) => distance(own, present))) + misfit(name, side);
  };
  const likely = candidates
    .map((named) => ({ named, cost: estimate(named) }))
    .filter(({ cost }) => cost <= FARTHEST)
    .sort((a, b) => a.cost - b.cost)
    .map(({ named }) => named);
  const [best] = ranked(color, mayTry ? likely : likely.slice(0, MOST_IN_HOVER), mayTry, (values, named) => {
    const ratios = ratiosWith(values);
    const cost =
      Math.max(...values.map((own) => distance(own.color, readingIn(color, own.variant).color))) +
      misfit(named.name, side);
    const passes =
      ratios.some(({ pair }) => isTarget(pair)) &&
      ratios.every(({ pair, ratio }) => ratio >= requiredOf(pair));
    return passes && cost <= FARTHEST ? cost : undefined;
  }) as Iterable<NamedFix & { values: readonly Value[] }, undefined>;
  if (!best) return undefined;
  const ratios = ratiosWith(best.values).filter(({ pair }) => isTarget(pair));
  return { ...best, ratio: Math.min(...ratios.map(({ ratio }) => ratio)) };
}

const MOST_EQUALS = 3;

/** The names for a literal's very color. `varies` is set for one that has another value in another theme. */
export function equalNames(
  color: ColorInContext,
  candidates: readonly NamedColor[],
): (NamedFix & { readonly varies: boolean })[] {
  const hex = toHex8(color.readings[0].color);
  const isEqual = (own: Color | undefined): boolean => own !== undefined && toHex8(own) === hex;
  const found = [];
  const equals = candidates.filter((named) => isEqual(named.color) || isEqual(named.dark));
  for (const fix of ranked(color, equals, true, ([usual], named) =>
    isEqual(usual.color) ? misfit(named.name, sideOf(color)) : undefined,
  ))
    if (found.push({ ...fix, varies: !fix.values.every((own) => isEqual(own.color)) }) === MOST_EQUALS) break;
  return found;
}
