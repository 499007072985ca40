// The pieces that hovers are built from. Text from a file goes through `literal` and nothing else.
import { type Color, WHITE } from '../../../color/color';
import { flatten } from '../../../color/contrast';
import { toHex } from '../../../color/hex';

/** The only commands that a hover's links may run. */
export const HOVER_COMMANDS = [
  'huescope.copyText',
  'huescope.copyColorAs',
  'huescope.pinColor',
  'huescope.unpinColor',
  'huescope.applyFix',
  'huescope.revealDefinition',
  'huescope.extractPalette',
  'huescope.previewBlend',
] as const;

/** Character references form no Markdown, HTML, autolink or `$(icon)`. */
export function literal(text: string, most = 60): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  const shown = characters.slice(0, most).join('') + (characters.length > most ? '…' : '');
  return shown.replace(/[^\p{L}\p{N} ]/gu, (character) => `&#${character.codePointAt(0)};`);
}

/** `label` is Markdown; `tooltip` is ours, never a file's. */
export function link(
  label: string,
  command: (typeof HOVER_COMMANDS)[number],
  args: unknown[],
  tooltip: string,
): string {
  // VS Code percent-decodes the arguments twice, which would change a URI that has an escape.
  const query = encodeURIComponent(JSON.stringify(args).replaceAll('%', '\\u0025')).replace(
    /[()]/g,
    (bracket) => `%${bracket.charCodeAt(0).toString(16)}`,
  );
  return `[${label}](command:${command}?${query} "${tooltip}")`;
}

/** VS Code allows exactly this style, on a span only. */
function painted(content: string, foreground: Color, background: Color): string {
  const surface = flatten(background, WHITE);
  return `<span style="color:${toHex(flatten(foreground, surface))};background-color:${toHex(surface)};">${content}</span>`;
}

export function sample(foreground: Color, background: Color): string {
  return painted('&nbsp;Aa&nbsp;', foreground, background);
}

export function swatch(color: Color): string {
  return painted('&emsp;', color, color);
}

export function code(color: Color): string {
  return `\`${toHex(color)}\``;
}
