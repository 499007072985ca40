// Failures that are certain. Where a pair is only likely, the hover shows it and this stays silent.
import { type Level, formatRange, requiredRatio } from '../color/contrast';
import { toHex } from '../color/hex';
import { toHsl } from '../color/hsl';
import { inherited, lineage, winner } from './cascade';
import type { SourceDocument } from './document';
import { type ColorInContext, type Pair, type Reading, inspectExpression } from './inspect';
import { type Block, MIXIN_CALL } from './model';
import { type Pairing, pairingOf } from './pairing';
import type { DefinitionLookup } from './values/definitions';
import { isScheme } from './values/themes';

export const IGNORE_MARK = 'huescope-ignore';

export interface Failure {
  readonly color: ColorInContext;
  readonly reading: Reading;
  readonly pair: Pair;
  readonly required: number;
}

/** WCAG exempts disabled controls, and a rule or a bar has no text. */
const EXEMPT = /(?<!:not\([.:[]?[\w-]{0,12})disabled|(?:^|[\s,>])(?:hr|progress|meter)(?![\w-])/;
/** A condition on an ancestor, under which another rule may well repaint it. */
const ANCESTOR_STATE = /&[.:[]/;

function isCertain({ role, block, otherBlock }: Pairing): boolean {
  const blocks = lineage(block);
  if (blocks.some(({ header }) => EXEMPT.test(header))) return false;
  const repainted = inherited(block, 'text-shadow', 'mix-blend-mode', '-webkit-text-fill-color')?.declaration
    .value;
  if (
    (repainted && !/^(?:none|normal)$/.test(repainted)) ||
    inherited(block, 'background-clip', '-webkit-background-clip')?.declaration.value === 'text'
  )
    return false;

  const between = blocks.slice(0, blocks.indexOf(otherBlock));
  if (between.some((inner) => winner(inner, MIXIN_CALL))) return false;
  if (between.every(({ relation }) => relation === 'same')) return true;
  const mayStandElsewhere = (inner: Block): boolean =>
    inner.relation === 'decoration' ||
    ANCESTOR_STATE.test(inner.header) ||
    /absolute|fixed/.test(winner(inner, 'position')?.value ?? '');
  // A descendant with a background of its own may have no text at all.
  return role === 'text' && !between.some(mayStandElsewhere);
}

/** Clear text; or one hue for both, which passes it on through `currentcolor`. White on white is still a mistake. */
function isHiddenOnPurpose({ foreground, background }: Pair): boolean {
  return (
    foreground.alpha === 0 || (toHex(foreground) === toHex(background) && toHsl(foreground).saturation > 0)
  );
}

/** A mark covers its own line and the next; on or above a rule's first line, the whole rule. */
function ignoreTest({ text, lines }: SourceDocument): (offset: number, block: Block) => boolean {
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

export function findFailures(document: SourceDocument, shared: DefinitionLookup, level: Level): Failure[] {
  const isIgnored = ignoreTest(document);
  const failures: Failure[] = [];
  for (const slot of document.slots) {
    if (!slot.block?.declarations.some((declaration) => declaration.slot === slot)) continue;
    for (const expression of slot.expressions()) {
      const pairing = pairingOf(document, slot, expression);
      // A pair within one block is reported once, on the text.
      if (!pairing?.other || (pairing.role === 'background' && pairing.otherBlock === pairing.block))
        continue;
      const color =
        isCertain(pairing) &&
        !isIgnored(expression.start, pairing.block) &&
        inspectExpression(document, slot, expression, shared);
      if (!color) continue;
      const surely = requiredRatio(level, pairing.textSize !== 'normal');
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
