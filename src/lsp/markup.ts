// The pieces that hovers are built from. Text from a file goes through `literal` and nothing else.
import { type Color, WHITE } from '../color/color';
import { flatten } from '../color/contrast';
import { toHex } from '../color/hex';

/** The only commands that a hover's links may run. */
export const HOVER_COMMANDS = [
  'huescope.copyText',
  'huescope.copyColorAs',
  'huescope.pinColor',
  'huescope.unpinColor',
  'huescope.applyFix',
  'huescope.showFixes',
  'huescope.revealDefinition',
  'huescope.extractPalette',
  'huescope.previewBlend',
] as const;

type Icon = 'pass' | 'partly' | 'fail' | 'unknown';

/** One dialect of Markdown. What it cannot draw is the empty string. */
export interface Markup {
  /** Whether `link` can be used. */
  readonly hasCommands: boolean;
  readonly icons: Readonly<Record<Icon, string>>;
  /** A space that is kept. */
  readonly space: string;
  literal(text: string, most?: number): string;
  sample(foreground: Color, background: Color): string;
  swatch(color: Color): string;
}

function shortened(text: string, most = 60): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  return characters.slice(0, most).join('') + (characters.length > most ? '…' : '');
}

/** VS Code allows exactly this style, on a span only. */
function painted(content: string, foreground: Color, background: Color): string {
  const surface = flatten(background, WHITE);
  return `<span style="color:${toHex(flatten(foreground, surface))};background-color:${toHex(surface)};">${content}</span>`;
}

const tinted = (icon: string, themeColor: string): string =>
  `<span style="color:var(--vscode-${themeColor});">$(${icon})</span>`;

/** VS Code's. */
export const RICH: Markup = {
  hasCommands: true,
  icons: {
    pass: tinted('pass-filled', 'testing-iconPassed'),
    partly: tinted('warning', 'editorWarning-foreground'),
    fail: tinted('error', 'errorForeground'),
    unknown: '$(question)',
  },
  space: '&nbsp;',
  // Character references form no Markdown, HTML, autolink or `$(icon)`.
  literal: (text, most) =>
    shortened(text, most).replace(/[^\p{L}\p{N} ]/gu, (character) => `&#${character.codePointAt(0)};`),
  sample: (foreground, background) => painted('&nbsp;Aa&nbsp;', foreground, background),
  swatch: (color) => painted('&emsp;', color, color),
};

/** For any editor; it reads well even where it is not rendered. */
export const PLAIN: Markup = {
  hasCommands: false,
  icons: { pass: '✓', partly: '△', fail: '✗', unknown: '?' },
  space: '',
  literal: (text, most) => shortened(text, most).replace(/[\\`*_[\]<>|&~]/g, '\\$&'),
  sample: () => '',
  swatch: () => '',
};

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

export function code(color: Color): string {
  return `\`${toHex(color)}\``;
}
