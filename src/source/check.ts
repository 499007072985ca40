// Failures that are certain. Where a pair is only assumed, the hover shows it and this stays silent.
import { type Level, formatRange, requiredRatio } from '../color/contrast';
import { toHex, toHex8 } from '../color/hex';
import { toHsl } from '../color/hsl';
import type { Span } from '../span';
import { ignoreTest } from './fixes/ignore';
import { type Fix, nearestFixes, suggestFixes } from './fixes/nearest';
import { inspectExpression } from './inspect';
import type { Pair } from './pairs/model';
import { pairingOf } from './pairs/pairs';
import { pairsFromLibraries } from './pairs/web/pages';
import type { Project } from './project/project';
import type { SourceFile } from './syntax/sourceFile';
import { isScheme } from './values/evaluation';
import { expressionsIn } from './values/slots';

/** A file without any of these is not parsed. */
const MAY_SET_COLORS = /colou?r|ground|tint|contrastText|\b(?:text|bg)-|<link\b/i;
/** WCAG 2.2, 1.4.11, at either level. */
const ICON_RATIO = 3;

export interface Failure {
  /** Of the color; or of the element, if its colors come from a library. */
  readonly span: Span;
  /** "dark" or "light", if it fails only then. */
  readonly theme?: string;
  readonly pair: Pair;
  readonly required: number;
  fixes(): Fix[];
}

export interface Verdicts {
  readonly failures: Failure[];
  /** How many text colors have a certain pair. */
  judged: number;
  /** How many have an assumed pair or none, or cannot be read. */
  unjudged: number;
}

/** Clear text; or one hue for both, which passes it on through `currentcolor`. White on white is still a mistake. */
function isHiddenOnPurpose({ foreground, background }: Pair): boolean {
  return (
    foreground.alpha === 0 || (toHex(foreground) === toHex(background) && toHsl(foreground).saturation > 0)
  );
}

export function requiredFor({ subject }: Pick<Pair, 'subject'>, level: Level): number {
  return subject === 'icon' ? ICON_RATIO : requiredRatio(level, subject === 'large');
}

/** Text of unknown size fails for sure only if it would as large text. */
function surelyFails(pair: Pair, level: Level): boolean {
  const least = pair.subject === 'unknown' ? requiredRatio(level, true) : requiredFor(pair, level);
  return !pair.doubt && !pair.isExempt && pair.isOwn && pair.ratio.max < least && !isHiddenOnPurpose(pair);
}

export function checkFile(project: Project, file: SourceFile, level: Level): Verdicts {
  const isIgnored = ignoreTest(file);
  const verdicts: Verdicts = { failures: [], judged: 0, unjudged: 0 };
  if (!MAY_SET_COLORS.test(file.text)) return verdicts;
  const seen = new Set<string>();
  const add = (failure: Omit<Failure, 'required'>): void => {
    const { span, pair } = failure;
    const key = `${span.start} ${toHex8(pair.foreground)} ${toHex8(pair.background)}`;
    if (!surelyFails(pair, level) || seen.has(key)) return;
    seen.add(key);
    verdicts.failures.push({ ...failure, required: requiredFor(pair, level) });
  };

  const visited = new Set<number>();
  for (const slot of file.slots) {
    const pairing = pairingOf({ project, file, slot });
    if (!pairing?.mayBeCertain) continue;
    for (const expression of expressionsIn(file, slot)) {
      if (expression.nested || visited.has(expression.start)) continue;
      visited.add(expression.start);
      let hasThemes = false;
      const isWanted = (variant: string): boolean => {
        hasThemes = true;
        return isScheme(variant);
      };
      const color = pairing.isOnlyAssumed
        ? undefined
        : inspectExpression(project, file, slot, expression, { isWanted });
      const readings = color?.readings ?? [];
      const isJudged = readings.some(({ pairs }) => pairs.some(({ doubt }) => !doubt));
      // `text-sm` is no color, but one that only named themes set is.
      if (pairing.role === 'text' && (color || hasThemes || slot.kind !== 'class'))
        verdicts[isJudged ? 'judged' : 'unjudged']++;
      if (!color || isIgnored(expression.start, slot.block?.start)) continue;
      for (const { variant: theme, pairs } of readings)
        for (const pair of pairs)
          add({
            span: color.expression,
            theme,
            pair,
            fixes: () => suggestFixes(color, pair, requiredFor(pair, level)),
          });
    }
  }
  for (const { span, pair } of pairsFromLibraries(project, file))
    if (!isIgnored(span.start))
      add({ span, pair, fixes: () => nearestFixes(pair, requiredFor(pair, level)) });
  verdicts.failures.sort((a, b) => a.span.start - b.span.start);
  return verdicts;
}

export function describeFailure({ theme, pair, required }: Failure, level: Level): string {
  const { foreground, background, ratio, subject } = pair;
  const colors = `${toHex(foreground)} on ${toHex(background)}${theme ? ` in the ${theme} theme` : ''}`;
  const needs = subject === 'icon' ? 'an icon needs' : `WCAG ${level.toUpperCase()} needs`;
  return `${colors} is ${formatRange(ratio)}; ${needs} ${required}:1.`;
}
