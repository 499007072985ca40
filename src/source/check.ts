// Failures that are certain. Where a pair is only likely, the hover shows it and this stays silent.
import { type Level, formatRange, requiredRatio } from '../color/contrast';
import { toHex } from '../color/hex';
import { toHsl } from '../color/hsl';
import { type ColorInContext, type Pair, type Reading, inspectExpression } from './inspect';
import { certaintyTest } from './pairs/certainty';
import { type Pairing, pairingOf } from './pairs/pairing';
import type { Project } from './project/project';
import type { Block } from './syntax/model';
import type { SourceFile } from './syntax/sourceFile';
import { isScheme } from './values/evaluation';
import { expressionsIn } from './values/slots';

const IGNORE_MARK = 'huescope-ignore';

export interface Failure {
  readonly color: ColorInContext;
  readonly reading: Reading;
  readonly pair: Pair;
  readonly required: number;
}

/** WCAG asks only 3:1 of graphics. */
const ICON = /(?:\bsvg|icon)(?::[\w-]+)?$/i;

/** Clear text; or one hue for both, which passes it on through `currentcolor`. White on white is still a mistake. */
function isHiddenOnPurpose({ foreground, background }: Pair): boolean {
  return (
    foreground.alpha === 0 || (toHex(foreground) === toHex(background) && toHsl(foreground).saturation > 0)
  );
}

/** A mark covers its own line and the next; on or above a rule's first line, the whole rule. */
function ignoreTest({ text, lines }: SourceFile): (offset: number, block: Block) => boolean {
  if (text.includes(`${IGNORE_MARK}-file`)) return () => true;
  const marked = new Set(
    [...text.matchAll(new RegExp(IGNORE_MARK, 'g'))].flatMap(({ index }) =>
      [0, 1].map((step) => lines.lineAt(index) + step),
    ),
  );
  return (offset, block) =>
    marked.size > 0 && [offset, block.start].some((at) => marked.has(lines.lineAt(at)));
}

export function requiredFor({ textSize }: Pairing, level: Level): number {
  return requiredRatio(level, textSize === 'large');
}

export function findFailures(project: Project, document: SourceFile, level: Level): Failure[] {
  const isIgnored = ignoreTest(document);
  const isCertain = certaintyTest(document);
  const failures: Failure[] = [];
  for (const slot of document.slots) {
    if (!slot.block?.declarations.some((declaration) => declaration.slot === slot)) continue;
    for (const expression of expressionsIn(document, slot)) {
      const pairing = pairingOf(document, slot, expression);
      // A pair within one block is reported once, on the text.
      if (!pairing?.other || (pairing.role === 'background' && pairing.otherBlock === pairing.block))
        continue;
      const color =
        isCertain(pairing) &&
        !isIgnored(expression.start, pairing.block) &&
        inspectExpression(project, document, slot, expression);
      if (!color) continue;
      const surely = requiredRatio(level, pairing.textSize !== 'normal' || ICON.test(pairing.block.header));
      for (const reading of color.readings) {
        const { pair, variant, guessed } = reading;
        const applies = !guessed && (variant === undefined || isScheme(variant));
        if (applies && pair && !isHiddenOnPurpose(pair) && pair.ratio.max < surely)
          failures.push({ color, reading, pair, required: requiredFor(pairing, level) });
      }
    }
  }
  return failures;
}

export function describeFailure(
  { reading: { variant }, pair: { foreground, background, ratio }, required }: Failure,
  level: Level,
): string {
  const theme = variant ? ` in the ${variant} theme` : '';
  return `${toHex(foreground)} on ${toHex(background)}${theme} is ${formatRange(ratio)}; WCAG ${level.toUpperCase()} needs ${required}:1.`;
}
