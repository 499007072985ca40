// A color's hover. Under VS Code's picker and a diagnostic only line one shows, so it has the verdict, the fix and Copy.
import { BLACK, type Color, WHITE } from '../../color/color';
import { toHex8 } from '../../color/hex';
import { type Markup, code } from '../../lsp/markup';
import { failingPairs } from '../../source/fixes/offers';
import { type ColorInContext, type Reading, hasVariants } from '../../source/inspect';
import type { Pair, Role } from '../../source/pairs/model';
import { themeName } from '../../source/values/css/themes';
import { counted } from '../../wording';
import type { HoverContext } from './context';
import { copyLink, definitionLink, fixLinks, otherLinks } from './links';
import { type Comparison, comparisonTable, finePrint, verdictLine } from './verdict';

const MOST_VALUES_SHOWN = 6;
const ALPHA_ORDERS = { argb: 'Read as ARGB, alpha first', rgba: 'Read as RGBA, alpha last' };

const dotted = (parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join(' · ');
const otherSide = (role: Role | undefined): string => (role === 'text' ? 'background' : 'text color');

function pairComparison(pair: Pair, role: Role | undefined): Comparison {
  const assumed = pair.doubt ? 'assumed ' : '';
  const against =
    role === 'text'
      ? `on ${assumed}${code(pair.background)}`
      : `with ${assumed}text ${code(pair.foreground)}`;
  return { ...pair, against };
}

function standardComparisons(
  color: Color,
  role: Role | undefined,
  { backgrounds, pinned }: HoverContext,
): Comparison[] {
  const on = (other: Color, name = code(other)): Comparison =>
    role === 'background'
      ? { foreground: other, background: color, against: `with ${name} text` }
      : { foreground: color, background: other, against: `on ${name}` };
  const isOther = pinned && toHex8(pinned) !== toHex8(color);
  return [
    ...(isOther ? [on(pinned, `pinned ${code(pinned)}`)] : []),
    ...backgrounds.map((background) => on(background)),
    on(WHITE, 'white'),
    on(BLACK, 'black'),
  ];
}

/** Each pair of colors once, and no color on itself. */
function withoutRepeats(comparisons: readonly Comparison[], stated: readonly Comparison[]): Comparison[] {
  const keyOf = ({ foreground, background }: Comparison): string => toHex8(foreground) + toHex8(background);
  const seen = new Set(stated.map(keyOf));
  return comparisons.filter(
    (own) =>
      toHex8(own.foreground) !== toHex8(own.background) && !seen.has(keyOf(own)) && seen.add(keyOf(own)),
  );
}

/** One line for each theme or file, or for the one definition. Line one has judged `shown` already. */
function valueLines(color: ColorInContext, shown: Reading, context: HoverContext): string[] {
  const { readings, role, expression, definitions } = color;
  const { markup } = context;
  const isOneValue =
    definitions.length <= 1 && readings.every((own) => toHex8(own.color) === toHex8(shown.color));
  const valueOf = (reading: Reading, label = ''): string =>
    dotted([
      `${markup.swatch(reading.color)} ${code(reading.color)} ${label}`.trim(),
      reading.definition && definitionLink(reading.definition, context),
    ]);
  const lines = readings.flatMap((reading) => {
    const label = markup.literal(themeName(reading.label), 40);
    const verdict =
      reading !== shown && reading.pair && verdictLine(pairComparison(reading.pair, role), markup, context);
    return isOneValue ? (verdict ? `${verdict} (${label})` : []) : dotted([valueOf(reading, label), verdict]);
  });
  return [
    ...(isOneValue && expression.indirect ? [valueOf(shown)] : []),
    ...lines.slice(0, MOST_VALUES_SHOWN),
    ...(lines.length > MOST_VALUES_SHOWN ? [`And ${lines.length - MOST_VALUES_SHOWN} more.`] : []),
  ];
}

function originOf({ origin, doubt }: Pair, role: Role | undefined, { literal }: Markup): string {
  const from = `from ${literal(origin, 40)}`;
  return doubt
    ? `Assumed ${from}, because ${literal(doubt, 120)}`
    : `${role === 'text' ? 'Background' : 'Text color'} ${from}`;
}

function notes(
  { readings }: ColorInContext,
  { pairs, clipped }: Reading,
  pair: Pair | undefined,
  markup: Markup,
): string[] {
  const remarks = new Set(readings.slice(0, MOST_VALUES_SHOWN).flatMap((reading) => reading.remarks));
  return [
    clipped && 'Outside sRGB: clipped, as browsers show it on an sRGB screen.',
    pair?.isExempt && 'WCAG sets no minimum for disabled text, outlined text or logos.',
    pair &&
      pair.background.alpha < 1 &&
      'The background is translucent: the range runs from black to white behind it.',
    pairs.length > 1 && `It is part of ${counted(pairs.length - 1, 'other pair')} too.`,
    ...[...remarks].map((remark) => markup.literal(remark, 200)),
  ].filter((note) => typeof note === 'string');
}

/** A failing pair, a certain one first; or else the pair with the lowest ratio. */
function subjectOf(
  color: ColorInContext,
  { level }: HoverContext,
): { reading: Reading; pair?: Pair; fails: boolean } {
  const failing = failingPairs(color, level).find(
    ({ reading, pair }) => !pair.doubt || pair === reading.pair,
  );
  if (failing) return { ...failing, fails: true };
  const lowest = ({ pair }: Reading): number => pair?.ratio.min ?? Infinity;
  const reading = color.readings.reduce((worst, other) => (lowest(other) < lowest(worst) ? other : worst));
  return { reading, pair: reading.pair, fails: false };
}

export function colorHover(color: ColorInContext, context: HoverContext): string {
  const { role, readings } = color;
  const { markup } = context;
  const { reading, pair, fails } = subjectOf(color, context);
  const standard = withoutRepeats(standardComparisons(reading.color, role, context), []);
  const main = pair ? pairComparison(pair, role) : reading.isOnImage ? undefined : standard[0];
  // WCAG's levels are for text, which a border or a shadow is not.
  const isJudged = role !== 'decoration';
  const stated = main ? (isJudged && role ? [main] : standard.slice(0, 2)) : [];

  const variant = hasVariants(color) ? ` (${markup.literal(themeName(reading.label), 20)})` : '';
  const verdict = main
    ? dotted(stated.map((own) => verdictLine(own, markup, isJudged ? context : undefined))) + variant
    : `${markup.icons.unknown} Contrast unknown: the background is an image or gradient`;
  const [bestFix, ...moreFixes] = fails && pair ? fixLinks(color, { reading, pair }, context) : [];
  const isUnpaired = main && !pair && role !== undefined && isJudged;
  const headline = dotted([
    verdict,
    isUnpaired && `No ${otherSide(role)} found`,
    bestFix,
    markup.hasCommands && copyLink(reading),
  ]);
  const { alphaOrder } = readings[0];
  const details = dotted([
    pair && originOf(pair, role, markup),
    alphaOrder && ALPHA_ORDERS[alphaOrder],
    ...(isJudged ? finePrint(stated, context) : []),
  ]);
  const others = isJudged ? withoutRepeats(standard, stated) : [];
  return [
    [headline],
    [details, ...valueLines(color, reading, context), ...notes(color, reading, pair, markup)],
    others.length > 0 ? [comparisonTable(others, context)] : [],
    markup.hasCommands ? [dotted([...moreFixes, ...otherLinks(reading, context)])] : [],
  ]
    .map((lines) => lines.filter(Boolean).join('  \n'))
    .filter(Boolean)
    .join('\n\n');
}
