import type { Color } from '../../../color/color';
import {
  type Level,
  type RatioRange,
  contrastRange,
  formatRange,
  requiredRatio,
} from '../../../color/contrast';
import { apca } from '../../../color/spaces';
import { sample } from './markdown';

export interface Comparison {
  readonly foreground: Color;
  readonly background: Color;
  /** Markdown, as in "on white". */
  readonly against: string;
  readonly largeText?: boolean;
}

const tinted = (icon: string, themeColor: string): string =>
  `<span style="color:var(--vscode-${themeColor});">$(${icon})</span>`;

const PASS = tinted('pass-filled', 'testing-iconPassed');
const PARTLY = tinted('warning', 'editorWarning-foreground');
const FAIL = tinted('error', 'errorForeground');

function mark(ratio: RatioRange, required: number): string {
  return ratio.min >= required ? PASS : ratio.max >= required ? PARTLY : FAIL;
}

/** A sample, the ratio and the verdict at the user's level, or at a higher one if that passes too. */
export function verdictLine(
  { foreground, background, against, largeText = false }: Comparison,
  level: Level,
): string {
  const ratio = contrastRange(foreground, background);
  const reached = ratio.min >= requiredRatio('aaa', largeText) ? 'aaa' : level;
  const required = requiredRatio(reached, largeText);
  const verb = ratio.min >= required ? 'Passes' : ratio.max >= required ? 'May fail' : 'Fails';
  const words = `${verb} ${reached.toUpperCase()}${largeText ? ' for large text' : ''}`;
  return `${sample(foreground, background)} **${formatRange(ratio)}** ${mark(ratio, required)} ${words} ${against}`;
}

/** For two comparisons on one line. */
export function shortVerdict({ foreground, background, against }: Comparison, level: Level): string {
  const ratio = contrastRange(foreground, background);
  const reached = ratio.min >= requiredRatio('aaa') ? 'aaa' : level;
  return `${sample(foreground, background)} **${formatRange(ratio)}** ${mark(ratio, requiredRatio(reached))} ${reached.toUpperCase()} ${against}`;
}

export function comparisonTable(comparisons: readonly Comparison[]): string {
  const rows = comparisons.map(({ foreground, background, against }) => {
    const ratio = contrastRange(foreground, background);
    const cell = (level: Level): string =>
      ratio.min >= requiredRatio(level)
        ? `${PASS} pass`
        : ratio.min >= requiredRatio(level, true)
          ? `${PARTLY} large text`
          : `${FAIL} fail`;
    const lightness = background.alpha < 1 ? '' : `Lc ${Math.trunc(apca(foreground, background))}`;
    return [
      `${sample(foreground, background)} ${against}`,
      formatRange(ratio),
      cell('aa'),
      cell('aaa'),
      lightness,
    ];
  });
  const line = (cells: string[]): string => `| ${cells.map((cell) => `${cell}&nbsp;&nbsp;`).join(' | ')} |`;
  return [
    line(['', 'Ratio', 'AA', 'AAA', 'APCA (not WCAG 2)']),
    '|:--|--:|:--|:--|:--|',
    ...rows.map(line),
  ].join('\n');
}
