// The circumstances in which a pair is looked at: a theme, a window's width, and what has to hold for one color to show.
import type { Guard } from '../../syntax/code/branches';

export interface Situation {
  readonly isDark: boolean;
  /** In CSS pixels. */
  readonly width: number;
  /** Pseudo-classes such as `hover`, Tailwind's variants, and at-rules that are taken to hold. */
  readonly states: readonly string[];
  readonly guards: readonly Guard[];
}

/** A desktop first; then a phone, and one width in each usual range between breakpoints. */
export const WIDTHS = [1280, 375, 800, 1600, 600, 1000, 1100, 700, 300];

const LENGTH = String.raw`([\d.]+)(px|r?em)`;
const WIDTH_FEATURE = new RegExp(
  String.raw`^(?:(min|max)-(?:device-)?width\s*:|width\s*([<>]=?))\s*${LENGTH}$`,
);
/** What an ordinary desktop browser answers with yes. */
const USUAL_FEATURE =
  /^(?:(?:any-)?hover\s*:\s*hover|(?:any-)?pointer\s*:\s*fine|prefers-[\w-]+\s*:\s*no-preference|orientation\s*:\s*landscape|forced-colors\s*:\s*none)$/;

/** Undefined for a feature that only the color's own rule can vouch for. */
function featureHolds(feature: string, { isDark, width }: Situation): boolean | undefined {
  const scheme = /^prefers-color-scheme\s*:\s*(dark|light)$/.exec(feature)?.[1];
  if (scheme) return isDark === (scheme === 'dark');
  const [, bound, comparison, amount, unit] = WIDTH_FEATURE.exec(feature) ?? [];
  if (!amount) return USUAL_FEATURE.test(feature) || undefined;
  const limit = Number(amount) * (unit === 'px' ? 1 : 16);
  if (width === limit) return comparison?.length !== 1;
  return (bound === 'min' || comparison?.startsWith('>') === true) === width > limit;
}

export function conditionHolds(header: string, situation: Situation): boolean {
  const isVouchedFor = situation.states.includes(header);
  if (/^@(?:layer|supports(?! not))\b/.test(header)) return true;
  if (/^@variant dark$/.test(header)) return situation.isDark;
  if (!header.startsWith('@media')) return isVouchedFor;
  return header
    .slice('@media'.length)
    .toLowerCase()
    .split(',')
    .some((query) => {
      const terms = query
        .replace(/^\s*only /, '')
        .split(/\band\b/)
        .map((term) => term.trim().replace(/^\(\s*(.*?)\s*\)$/, '$1'));
      return terms.every(
        (term) => /^(?:screen|all)$/.test(term) || (featureHolds(term, situation) ?? isVouchedFor),
      );
    });
}

/** Tailwind's default breakpoints. */
const BREAKPOINTS = new Map(Object.entries({ xs: 480, sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536 }));

/** The width from which a variant applies; negative for one that applies below a width. */
export function breakpointOf(variant: string): number | undefined {
  const [, isMax, name, pixels] = /^(?:(max-)|min-)?(?:(\w+)|\[(\d+)px\])$/.exec(variant) ?? [];
  const width = BREAKPOINTS.get(name) ?? Number(pixels);
  return width ? (isMax ? -width : width) : undefined;
}

/** `hover` and `group-hover/item` are on together. */
export const stateOfVariant = (variant: string): string => variant.replace(/^group-|\/[\w-]+$/g, '');

export function variantHolds(variant: string, { isDark, width, states }: Situation): boolean {
  const breakpoint = breakpointOf(variant);
  if (breakpoint) return breakpoint > 0 ? width >= breakpoint : width < -breakpoint;
  return variant === 'dark' ? isDark : states.includes(stateOfVariant(variant));
}

/** Undefined if some of them may or may not hold. */
export function guardsHold(guards: readonly Guard[] = [], situation: Situation): boolean | undefined {
  const subjectOf = (test: string): string | undefined => /^([\w.?]+)===?["'\w.-]+$/.exec(test)?.[1];
  const truths = guards.map(({ test, holds }) => {
    const same = situation.guards.find((known) => known.test === test);
    if (same) return same.holds === holds;
    // What equals one thing does not equal another.
    const isRuledOut =
      subjectOf(test) &&
      situation.guards.some((known) => known.holds && subjectOf(known.test) === subjectOf(test));
    return isRuledOut ? !holds : undefined;
  });
  return truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
}
