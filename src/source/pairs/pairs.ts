// The pairs that one color takes part in.
import { contrastRange } from '../../color/contrast';
import { toHex8 } from '../../color/hex';
import type { Span } from '../../span';
import { type ElementVariables, type Evaluation, isDarkLabel, isScheme } from '../values/evaluation';
import type { Resolved } from '../values/expression';
import { type Composite, LEAST_PLAUSIBLE_RATIO, composite } from './compositing';
import type { Element, Paint, Pair, Partner, Role, Style, Surface, Use } from './model';
import { type Sighting, distinct, sightingOf, textsUnder } from './sightings';
import { surfaceOf } from './surfaces';

export interface Pairing {
  /** Of the color in hand. */
  readonly role: Role;
  /** False if no pair of it can fail a check. */
  readonly mayBeCertain: boolean;
  /** Set if it is placed, but where its pairs can only be assumed. */
  readonly isOnlyAssumed: boolean;
  /** In one variant, the most telling first: certain before assumed, then the lowest ratio. `span` is the color's. */
  pairsIn(evaluation: Evaluation, span: Span, value: Resolved): Findings;
  /** The variables of an element of a page that it is given to, for a value that has none without them. */
  variablesIn(evaluation: Evaluation, span: Span): ElementVariables | undefined;
}

export interface Findings {
  readonly pairs: readonly Pair[];
  readonly isOnImage: boolean;
}

/** Whether a failure is reported on the background: it is nearer to the text, or the text's color is written nowhere. */
export function isBackgroundAtFault({ text, behind, isBackgroundNearer }: Composite): boolean {
  const isWritten = (paint: Style['background']): boolean =>
    typeof paint === 'object' && paint.place !== undefined;
  return (
    isWritten(behind.element.style.background) && (isBackgroundNearer || !isWritten(text.element.style.color))
  );
}

export function pairOf(found: Composite, role: Role): Pair {
  const { foreground, background, ratio, subject, doubt, isExempt, written } = found;
  const { label: origin } = (role === 'text' ? found.behind : found.text).element;
  const isOwn = isBackgroundAtFault(found) === (role === 'background');
  return { foreground, background, ratio, subject, doubt, isExempt, written, origin, isOwn };
}

function partnerPair(
  { role, label, paint, isCertain }: Partner,
  place: Paint['place'],
  value: Resolved,
  evaluation: Evaluation,
): Pair | undefined {
  const own = evaluation.fork();
  const other = paint.evaluate(own);
  if (!other) return undefined;
  const [text, behind] = role === 'text' ? [value, other] : [other, value];
  const sources = [
    place && { place, notation: value.notation },
    paint.place && { place: paint.place, notation: other.notation },
  ];
  return behind.color.alpha === 0
    ? undefined
    : {
        foreground: text.color,
        background: behind.color,
        ratio: contrastRange(text.color, behind.color),
        subject: 'normal',
        origin: label,
        doubt: isCertain && !own.guessed && !evaluation.guessed ? undefined : 'their names belong together',
        isExempt: false,
        isOwn: role === 'text',
        written: { text: sources[role === 'text' ? 0 : 1], background: sources[role === 'text' ? 1 : 0] },
      };
}

interface Seen {
  readonly sightings: readonly Sighting[];
  readonly isThemed: boolean;
  readonly variables?: ElementVariables;
}

function sightingsOf(surface: Surface, use: Use, span: Span, role: Role, isDark: boolean): Seen {
  const key = role === 'text' ? 'color' : 'background';
  const isInHand = (paint: Style['background']): boolean =>
    typeof paint === 'object' && paint.place?.path === use.file.path && paint.place.start === span.start;
  const elements = surface.elementsOf(use, isDark);
  const isCovered = ({ style }: Element): boolean => style[key] !== undefined;
  const given = elements.filter(({ style }) => isInHand(style[key]));
  const sightings = given.flatMap((element) => textsUnder(element, isCovered)).map(sightingOf);
  const isThemed = [...sightings, ...elements.map(({ style }) => style)].some((own) => own.isThemed);
  return { sightings: distinct(sightings), isThemed, variables: given.at(0)?.variables };
}

/** If only one of the two colors follows the dark theme, the code may never have been meant for it. */
function doubtedIfHalfDark(pair: Pair, usual: readonly Pair[]): Pair {
  const isKept = (side: 'foreground' | 'background', other: Pair): boolean =>
    toHex8(other[side]) === toHex8(pair[side]);
  const follows = usual.some((other) => !isKept('foreground', other) && !isKept('background', other));
  const isSame = usual.some((other) => isKept('foreground', other) && isKept('background', other));
  return follows || isSame
    ? pair
    : { ...pair, doubt: pair.doubt ?? 'this file may never be shown in the dark theme' };
}

const orderOf = ({ doubt, isOwn, isExempt, ratio }: Pair): number =>
  (doubt ? 400 : 0) + (isExempt ? 200 : 0) + (isOwn ? 0 : 100) + ratio.min;

/** Undefined if the color's place says nothing of its role. */
export function pairingOf(use: Use): Pairing | undefined {
  const surface = surfaceOf(use);
  const placed = surface?.roleOf(use);
  const partner = placed === 'decoration' ? undefined : surface?.partnerOf?.(use);
  const role = placed ?? partner?.role;
  if (!surface || !role) return undefined;
  const byTheme = new Map<boolean, Seen>();
  let usual: readonly Pair[] = [];

  function seenIn({ variant }: Evaluation, span: Span): Seen {
    const isDark = isDarkLabel(variant);
    const isPlaced = surface && placed && placed !== 'decoration';
    const seen =
      byTheme.get(isDark) ??
      (isPlaced ? sightingsOf(surface, use, span, placed, isDark) : { sightings: [], isThemed: false });
    byTheme.set(isDark, seen);
    return seen;
  }

  const variablesIn = (evaluation: Evaluation, span: Span): ElementVariables | undefined =>
    seenIn(evaluation, span).variables;

  function pairsIn(evaluation: Evaluation, span: Span, value: Resolved): Findings {
    const seen = seenIn(evaluation, span);
    // A page says itself what each variable is, so other rules' values are no variants of its pairs.
    const isForeign = seen.variables && evaluation.variant !== undefined && !isScheme(evaluation.variant);
    if (!role || role === 'decoration' || isForeign) return { pairs: [], isOnImage: false };
    if (seen.isThemed) evaluation.offer('dark');
    const results = seen.sightings.map((sighting) => composite(sighting, evaluation));
    const found = results.filter((result) => typeof result === 'object');
    const isOnImage = found.length === 0 && results.includes('image');

    // A role's partner is a better guess than the page.
    const isOnlyPage = found.every(
      ({ doubt, behind, text }) => doubt && (role === 'text' ? behind : text).element.isPage,
    );
    const applies = !placed || seen.sightings.length > 0;
    const place = { path: use.file.path, start: span.start, end: span.end };
    const byRole =
      partner?.role === role &&
      applies &&
      isOnlyPage &&
      !isOnImage &&
      partnerPair(partner, place, value, evaluation);
    const all = byRole ? [byRole] : found.map((result) => pairOf(result, role));
    if (evaluation.variant === undefined) usual = all;
    const isDarkInDoubt =
      isDarkLabel(evaluation.variant) && !seen.variables && surface?.mayLackDarkTheme?.(use);
    const pairs = (isDarkInDoubt ? all.map((pair) => doubtedIfHalfDark(pair, usual)) : all)
      .filter(({ doubt, ratio }) => !doubt || ratio.max >= LEAST_PLAUSIBLE_RATIO || !placed)
      .sort((a, b) => orderOf(a) - orderOf(b));
    return { pairs, isOnImage };
  }
  return {
    role,
    mayBeCertain: role !== 'decoration' && (placed !== undefined || !!partner?.isCertain),
    isOnlyAssumed: !!surface.isOnlyAssumed?.(use),
    pairsIn,
    variablesIn,
  };
}
