// What a hover offers to do.
import { WHITE } from '../../color/color';
import { formatRatio } from '../../color/contrast';
import { COLOR_FORMATS } from '../../color/format';
import { toHex, toHex8 } from '../../color/hex';
import { link } from '../../lsp/markup';
import { requiredFor } from '../../source/check';
import { nearestFixes } from '../../source/fixes/nearest';
import { type Failing, quickOffers } from '../../source/fixes/offers';
import type { ColorInContext, Reading } from '../../source/inspect';
import { nameOf } from '../../source/project/paths';
import type { Definition } from '../../source/values/evaluation';
import type { HoverContext } from './context';

/** In characters. A longer text would push the rest of line one out of sight. */
const LONGEST_LABEL = 26;

function menuLink(label: string, { expression }: ColorInContext, { editTarget }: HoverContext): string {
  const { uri, range } = editTarget(expression);
  return link(
    label,
    'huescope.showFixes',
    [uri, range.start],
    "The project's own colors, and a change at the definition",
  );
}

/** The best fix, and then the way to the others. */
export function fixLinks(color: ColorInContext, failing: Failing, context: HoverContext): string[] {
  const { markup, level, editTarget } = context;
  const more = markup.hasCommands ? [menuLink('More fixes', color, context)] : [];
  const labelOf = (side: string, text: string): string =>
    `${side === color.role || /^(?:bg|text)-/.test(text) ? '' : `${side} `}${markup.literal(text, LONGEST_LABEL)}`;
  const fix = nearestFixes(
    failing.pair,
    requiredFor(failing.pair, level),
    color.role === 'background' ? 'background' : 'text',
  ).at(0);
  // If the side that needs less change is a variable, turning the other from white to black is not the fix to lead with.
  const offer = quickOffers(color, failing, level).find(({ side }) => side === fix?.role);
  if (offer) {
    const {
      side,
      text,
      ratio,
      edits: [edit],
    } = offer;
    const label = labelOf(side, text.replace(/^var\((--[\w-]+)\)$/, '$1'));
    const tooltip = `The nearest that passes: ${formatRatio(ratio)}:1`;
    return [
      markup.hasCommands
        ? link(`Use ${label}`, 'huescope.applyFix', [editTarget(edit), edit.text], tooltip)
        : `Try ${label}`,
      ...more,
    ];
  }
  if (markup.hasCommands && (color.definitions.length > 0 || fix?.role !== color.role))
    return [menuLink('Fix…', color, context)];
  if (!fix) return [];
  const label = `Try ${labelOf(fix.role, toHex(fix.color))}`;
  const tooltip = `Copy the nearest color that passes: ${formatRatio(fix.ratio)}:1`;
  return [markup.hasCommands ? link(label, 'huescope.copyText', [toHex(fix.color)], tooltip) : label];
}

export function copyLink({ color }: Reading): string {
  return link('Copy', 'huescope.copyText', [toHex(color)], `Copy ${toHex(color)}`);
}

export function otherLinks({ color, pair }: Reading, { pinned, backgrounds }: HoverContext): string[] {
  const hex = toHex8(color);
  const copies = (['rgb', 'hsl', 'oklch'] as const).map((format) => {
    const text = COLOR_FORMATS[format].write(color);
    return link(format, 'huescope.copyText', [text], `Copy ${text}`);
  });
  const layers = [pair?.foreground ?? color, pair?.background ?? pinned ?? backgrounds.at(0) ?? WHITE];
  return [
    `Copy as ${copies.join(' ')} ${link('more', 'huescope.copyColorAs', [hex], 'Copy for Android, Compose, Flutter or SwiftUI')}`,
    pinned && toHex8(pinned) === hex
      ? link('Unpin', 'huescope.unpinColor', [], 'Stop comparing with this color')
      : link('Pin', 'huescope.pinColor', [hex], 'Compare other colors with this one'),
    link(
      'Blend',
      'huescope.previewBlend',
      layers.map((layer) => toHex(layer)),
      'Preview blend modes with its background',
    ),
  ];
}

export function definitionLink(definition: Definition, { markup, locate }: HoverContext): string {
  const { uri, line } = locate(definition);
  const label = `${markup.literal(nameOf(definition.path))}:${line}`;
  return markup.hasCommands
    ? link(label, 'huescope.revealDefinition', [uri, line], 'Go to the definition')
    : label;
}
