// Everything that can be done about a failing pair, best first.
import { type Level, formatRatio } from '../../color/contrast';
import { toHex8 } from '../../color/hex';
import { counted } from '../../wording';
import { requiredFor } from '../check';
import { type ColorInContext, type Reading, colorAt } from '../inspect';
import { type NamedColor, namedColors, namedColorsIn } from '../names/catalog';
import type { Pair } from '../pairs/model';
import { nameOf } from '../project/paths';
import { isScheme } from '../values/evaluation';
import { type DefinitionFix, fixAtDefinition } from './atDefinition';
import type { Change } from './edits';
import { literalFor } from './literal';
import { nearestNamed } from './named';
import { type Fix, type Side, suggestFixes } from './nearest';

export interface Offer extends Change {
  readonly title: string;
  readonly side: Side;
  /** What is written. */
  readonly text: string;
  readonly ratio: number;
}

export interface Failing {
  readonly reading: Reading;
  readonly pair: Pair;
}

/** For each variant that has one, its most telling failing pair; certain ones first. */
export function failingPairs({ readings }: ColorInContext, level: Level): Failing[] {
  return readings
    .flatMap((reading) => {
      const pair = reading.pairs.find((own) => !own.isExempt && own.ratio.min < requiredFor(own, level));
      return pair ? { reading, pair } : [];
    })
    .sort((a, b) => Number(!!a.pair.doubt) - Number(!!b.pair.doubt));
}

const onOneLine = (text: string): string => text.replace(/\s+/g, ' ');

function describeImpact({ uses, isCut, broken: { certain, assumed } }: DefinitionFix): string {
  const effect =
    certain > 0
      ? `${counted(certain, 'other pair')} would fail`
      : assumed > 0
        ? `${counted(assumed, 'other pair')} may fail`
        : `no other pair ${isCut ? 'among them ' : ''}would fail`;
  return `${isCut ? 'over ' : ''}${counted(uses, 'use')}; ${effect}`;
}

/** One side of a pair as a color of its own, with that same pair among its own. */
function sideOf(
  color: ColorInContext,
  { reading, pair }: Failing,
  side: Side,
): (Failing & { color: ColorInContext }) | undefined {
  if (color.role === side) return { color, reading, pair };
  const place = pair.written[side]?.place;
  const file = place && color.project.source(place.path);
  const other = file && colorAt(color.project, file, place.start);
  const isSame = (own: Pair): boolean =>
    toHex8(own.foreground) === toHex8(pair.foreground) && toHex8(own.background) === toHex8(pair.background);
  const found = other?.role === side ? other.readings.find(({ pairs }) => pairs.some(isSame)) : undefined;
  const same = found?.pairs.find(isSame);
  return other && found && same && { color: other, reading: found, pair: same };
}

function inPlace({ file }: ColorInContext, { role: side, ratio, edit, replacedName }: Fix): Offer[] {
  if (!edit) return [];
  const action = replacedName ? `Replace ${onOneLine(replacedName)} with` : `Change ${side} to`;
  return [
    {
      file,
      edits: [edit],
      side,
      ratio,
      text: edit.text,
      title: `${action} ${onOneLine(edit.text)} (${formatRatio(ratio)}:1)`,
    },
  ];
}

function byName(
  own: Failing & { color: ColorInContext },
  side: Side,
  level: Level,
  isThorough: boolean,
): Offer[] {
  const { color, pair } = own;
  const { project, definitions } = color;
  const beside = [...new Set(definitions.map(({ path }) => path))].flatMap((path) =>
    namedColorsIn(project, path),
  );
  const among = (candidates: readonly NamedColor[]): ReturnType<typeof nearestNamed> =>
    nearestNamed(color, pair, (other) => requiredFor(other, level), candidates, isThorough);
  // The names beside its own are of the same design system.
  const fix = among(beside) ?? (isThorough ? among(namedColors(project)) : undefined);
  return fix
    ? [{ ...fix, side, title: `Use ${fix.text} for the ${side} (${formatRatio(fix.ratio)}:1)` }]
    : [];
}

function atDefinitions(
  color: ColorInContext,
  failing: readonly Failing[],
  side: Side,
  level: Level,
): Offer[] {
  // Each takes a search of the project, so of many named themes only the first gets one.
  const offers = failing
    .filter(({ reading }, index) => index === 0 || isScheme(reading.variant ?? 'light'))
    .flatMap((one) => {
      const own = sideOf(color, one, side);
      const fix =
        own && fixAtDefinition(own.color, own.reading, own.pair, (pair) => requiredFor(pair, level));
      if (!fix) return [];
      const { definition, theme, text, ratio } = fix;
      const place = `${nameOf(definition.path)}${theme ? `, ${theme} theme` : ''}`;
      const title = `Change ${definition.name} to ${onOneLine(text)} in ${place} (${formatRatio(ratio)}:1; ${describeImpact(fix)})`;
      return { ...fix, side, title };
    });
  return [...new Map(offers.map((offer) => [offer.title, offer])).values()];
}

/** What can be offered without a search of the project, as in a hover. No name is replaced by a literal. */
export function quickOffers(color: ColorInContext, failing: Failing, level: Level): Offer[] {
  return suggestFixes(color, failing.pair, requiredFor(failing.pair, level)).flatMap((fix) => {
    if (fix.edit && !fix.replacedName) return inPlace(color, fix);
    const own = sideOf(color, failing, fix.role);
    return own?.color.path === color.path ? byName(own, fix.role, level, false) : [];
  });
}

function asLiteral(color: ColorInContext, fix: Fix): Offer[] {
  const change = fix.role === color.role && !fix.edit ? literalFor(color, fix.color) : undefined;
  return inPlace(color, change ? { ...fix, edit: change.edits[0], replacedName: color.text } : fix);
}

/** A definition is not offered a change that is this many times the other side's, as white turning black would be. */
const FAR_MORE = 3;

/** A literal takes a name's place only where nothing else would help, and then says so. */
export function allOffers(color: ColorInContext, failing: readonly Failing[], level: Level): Offer[] {
  const [first] = failing;
  const fixes = suggestFixes(color, first.pair, requiredFor(first.pair, level));
  return fixes.flatMap((fix, index) => {
    const own = sideOf(color, first, fix.role);
    const offers = [
      ...(fix.replacedName ? [] : inPlace(color, fix)),
      ...(own ? byName(own, fix.role, level, true) : []),
      ...(fix.change <= FAR_MORE * fixes[0].change ? atDefinitions(color, failing, fix.role, level) : []),
    ];
    return offers.length > 0 || index > 0 ? offers : asLiteral(color, fix);
  });
}
