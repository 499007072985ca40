import { BLACK, type Color, WHITE } from '../../color/color';
import { formatRatio } from '../../color/contrast';
import { COLOR_FORMATS } from '../../color/format';
import { toHex, toHex8 } from '../../color/hex';
import { type Markup, code, link } from '../../lsp/markup';
import { requiredFor } from '../../source/check';
import { type Fix, suggestFixes } from '../../source/fix';
import { type ColorInContext, type Reading, hasVariants } from '../../source/inspect';
import type { Pair, Role } from '../../source/pairs/model';
import { nameOf } from '../../source/project/paths';
import type { Span } from '../../source/syntax/span';
import type { Definition } from '../../source/values/evaluation';
import { counted } from '../../wording';
import {
  type Comparison,
  type VerdictStyle,
  comparisonTable,
  plainRatio,
  shortVerdict,
  verdictLine,
} from './verdict';

const MOST_VALUES_SHOWN = 8;
const ALPHA_ORDERS = { argb: 'read as ARGB, alpha first', rgba: 'read as RGBA, alpha last' };

export interface HoverContext extends VerdictStyle {
  readonly backgrounds: readonly Color[];
  readonly pinned: Color | undefined;
  /** What `huescope.applyFix` needs besides the new text. */
  readonly editTarget: (span: Span) => unknown;
  /** Where a definition is for the client; lines count from 1. */
  readonly locate: (definition: Definition) => { uri: string; line: number };
}

function originOf({ origin, doubt }: Pair, { literal }: Markup): string {
  return `${doubt ? 'assumed ' : ''}from ${literal(origin, 28)}`;
}

function pairComparison({ pair }: Reading, role: Role | undefined): Comparison | undefined {
  const against =
    pair && (role === 'text' ? `on ${code(pair.background)}` : `with text ${code(pair.foreground)}`);
  return pair && against ? { ...pair, against } : undefined;
}

function standardComparisons(color: Color, { backgrounds, pinned }: HoverContext): Comparison[] {
  const on = (background: Color, name = code(background)): Comparison => ({
    foreground: color,
    background,
    against: `on ${name}`,
  });
  const isOther = pinned && toHex8(pinned) !== toHex8(color);
  return [
    ...(isOther ? [on(pinned, `pinned ${code(pinned)}`)] : []),
    ...backgrounds.map((background) => on(background)),
    on(WHITE, 'white'),
    on(BLACK, 'black'),
  ];
}

function isSamePair(first: Comparison, second: Comparison): boolean {
  return (
    toHex8(first.foreground) === toHex8(second.foreground) &&
    toHex8(first.background) === toHex8(second.background)
  );
}

function fixLink({ role, color, ratio, edit }: Fix, ownRole: Role, context: HoverContext): string {
  const tooltip = `The nearest color that passes: ${formatRatio(ratio)}:1`;
  const side = role === ownRole ? '' : `${role} `;
  const label = `${side}${edit && edit.text.length <= 20 ? context.markup.literal(edit.text) : toHex(color)}`;
  if (!context.markup.hasCommands) return `Try ${label}`;
  return edit
    ? link(`Use ${label}`, 'huescope.applyFix', [context.editTarget(edit), edit.text], tooltip)
    : link(`Copy passing ${label}`, 'huescope.copyText', [toHex(color)], tooltip);
}

/** The best fix, and the one for this color if that is another. */
function fixLinks(color: ColorInContext, { pair }: Reading, context: HoverContext): string[] {
  const { role: ownRole } = color;
  if (!pair || !ownRole || pair.isExempt || pair.ratio.min >= requiredFor(pair, context.level)) return [];
  return suggestFixes(color, pair, requiredFor(pair, context.level))
    .filter(({ role }, index) => index === 0 || role === ownRole)
    .map((fix) => fixLink(fix, ownRole, context));
}

function actions(reading: Reading, context: HoverContext): string {
  const hex = toHex8(reading.color);
  const copies = (['hex', 'rgb', 'hsl', 'oklch'] as const).map((format) => {
    const text = COLOR_FORMATS[format].write(reading.color);
    return link(format, 'huescope.copyText', [text], `Copy ${text}`);
  });
  const layers = [
    reading.pair?.foreground ?? reading.color,
    reading.pair?.background ?? context.pinned ?? context.backgrounds.at(0) ?? WHITE,
  ];
  const isPinned = context.pinned && toHex8(context.pinned) === hex;
  return [
    `Copy ${copies.join(' ')} ${link('more', 'huescope.copyColorAs', [hex], 'Copy for Android, Compose, Flutter or SwiftUI')}`,
    isPinned
      ? link('Unpin', 'huescope.unpinColor', [], 'Stop comparing with this color')
      : link('Pin', 'huescope.pinColor', [hex], 'Compare other colors with this one'),
    link(
      'Blend',
      'huescope.previewBlend',
      layers.map((layer) => toHex(layer)),
      'Preview blend modes with its background',
    ),
  ].join(' · ');
}

function definitionLink(definition: Definition, { markup, locate }: HoverContext): string {
  const { uri, line } = locate(definition);
  const label = `${markup.literal(nameOf(definition.path))}:${line}`;
  return markup.hasCommands
    ? link(label, 'huescope.revealDefinition', [uri, line], 'Go to the definition')
    : label;
}

/** One line for each theme or file, or for the one definition. */
function valueLines({ readings, role, expression }: ColorInContext, context: HoverContext): string[] {
  const { swatch, literal } = context.markup;
  if (readings.length === 1 && !expression.indirect) return [];
  const lines = readings.slice(0, MOST_VALUES_SHOWN).map((reading) => {
    const comparison = readings.length > 1 && pairComparison(reading, role);
    return [
      `${swatch(reading.color)} ${code(reading.color)}${readings.length > 1 ? ` ${literal(reading.label, 40)}` : ''}`.trimStart(),
      comparison && shortVerdict(comparison, context),
      reading.definition && definitionLink(reading.definition, context),
    ]
      .filter(Boolean)
      .join(' · ');
  });
  return readings.length > MOST_VALUES_SHOWN ? [...lines, 'More values are not shown.'] : lines;
}

function notes(
  { role, readings }: ColorInContext,
  { pair, pairs, clipped, isOnImage }: Reading,
  namesOrigin: boolean,
  markup: Markup,
): string[] {
  const remarks = new Set(readings.slice(0, MOST_VALUES_SHOWN).flatMap((reading) => reading.remarks));
  const other = role === 'text' ? 'background' : 'text color';
  return [
    pair && namesOrigin && `The ${other} is ${originOf(pair, markup)}.`,
    clipped && 'Outside sRGB: clipped, as browsers show it on an sRGB screen.',
    pair &&
      pair.background.alpha < 1 &&
      'The background is translucent: the range runs from black to white behind it.',
    pair?.doubt && `Assumed, because ${markup.literal(pair.doubt, 120)}.`,
    pairs.length > 1 && `It is part of ${counted(pairs.length - 1, 'other pair')} too.`,
    role && role !== 'decoration' && !pair && !isOnImage && `No ${other} was found.`,
    ...[...remarks].map((remark) => markup.literal(remark, 200)),
  ].filter((note) => typeof note === 'string');
}

/** Under VS Code's color picker two lines show, and under a diagnostic too only one: the verdict and the fix. */
export function colorHover(color: ColorInContext, context: HoverContext): string {
  const { readings, role } = color;
  const { markup } = context;
  const [{ alphaOrder }] = readings;
  const reading = readings.reduce((worst, other) =>
    (other.pair?.ratio.min ?? 22) < (worst.pair?.ratio.min ?? 22) ? other : worst,
  );
  const variant = hasVariants(color) ? ` (${markup.literal(reading.label, 28)})` : '';
  const pair = pairComparison(reading, role);
  const standard = standardComparisons(reading.color, context);

  const fixes = fixLinks(color, reading, context);
  const bestFix = fixes.at(0);
  let headline = standard
    .slice(0, 2)
    .map((comparison) =>
      role === 'decoration' ? plainRatio(comparison, markup) : shortVerdict(comparison, context),
    )
    .join(` ${markup.space} `);
  if (pair && reading.pair)
    headline = `${verdictLine(pair, context)}${variant} ${bestFix ? `${reading.pair.doubt ? '(assumed) ' : ''}· ${bestFix}` : originOf(reading.pair, markup)}`;
  else if (reading.isOnImage)
    headline = `${markup.icons.unknown} Contrast unknown: the background is an image or gradient`;
  else headline += variant;
  if (reading.clipped) headline += ' · clipped';

  const secondLine = [
    markup.hasCommands && actions(reading, context),
    ...fixes.slice(1),
    alphaOrder && ALPHA_ORDERS[alphaOrder],
  ];
  const comparisons = pair ? [pair, ...standard.filter((other) => !isSamePair(other, pair))] : standard;
  return [
    [headline, secondLine.filter(Boolean).join(' · ')].filter(Boolean),
    valueLines(color, context),
    // WCAG's levels are for text, which a border or a shadow is not.
    role === 'decoration' ? [] : [comparisonTable(comparisons, markup)],
    notes(color, reading, bestFix !== undefined, markup),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('  \n'))
    .join('\n\n');
}
