import type { Color } from '../../color/color';
import { type Level, type RatioRange, contrastRange, formatRange, requiredRatio } from '../../color/contrast';
import { apca } from '../../color/spaces';
import { requiredFor } from '../../source/check';
import type { Pair } from '../../source/pairs/model';
import type { Markup } from '../../lsp/markup';

export interface Comparison {
  readonly foreground: Color;
  readonly background: Color;
  /** Markdown, as in "on white". */
  readonly against: string;
  readonly subject?: Pair['subject'];
  readonly isExempt?: boolean;
}

export interface VerdictStyle {
  readonly level: Level;
  readonly markup: Markup;
}

function markedRatio(
  { foreground, background }: Comparison,
  ratio: RatioRange,
  required: number,
  markup: Markup,
): string {
  const icon = markup.icons[ratio.min >= required ? 'pass' : ratio.max >= required ? 'partly' : 'fail'];
  return `${markup.sample(foreground, background)} **${formatRange(ratio)}** ${icon}`.trimStart();
}

function reachedLevel(ratio: RatioRange, subject: Pair['subject'], level: Level): Level {
  return subject !== 'icon' && ratio.min >= requiredFor({ subject }, 'aaa') ? 'aaa' : level;
}

/** A sample, the ratio and the verdict at the user's level, or at a higher one if that passes too. */
export function verdictLine(comparison: Comparison, { level, markup }: VerdictStyle): string {
  const { foreground, background, against, subject = 'normal', isExempt } = comparison;
  if (isExempt) return `${plainRatio(comparison, markup)}, exempt as disabled or outlined,`;
  const ratio = contrastRange(foreground, background);
  const reached = reachedLevel(ratio, subject, level);
  const required = requiredFor({ subject }, reached);
  const verb = ratio.min >= required ? 'Passes' : ratio.max >= required ? 'May fail' : 'Fails';
  const words =
    subject === 'icon'
      ? '3:1 for icons'
      : `${reached.toUpperCase()}${subject === 'large' ? ' for large text' : ''}`;
  return `${markedRatio(comparison, ratio, required, markup)} ${verb} ${words} ${against}`;
}

/** For two comparisons on one line. */
export function shortVerdict(comparison: Comparison, { level, markup }: VerdictStyle): string {
  const { foreground, background, against, subject = 'normal' } = comparison;
  const ratio = contrastRange(foreground, background);
  const reached = reachedLevel(ratio, subject, level);
  return `${markedRatio(comparison, ratio, requiredFor({ subject }, reached), markup)} ${reached.toUpperCase()} ${against}`;
}

/** Without a verdict. */
export function plainRatio({ foreground, background, against }: Comparison, markup: Markup): string {
  return `${markup.sample(foreground, background)} **${formatRange(contrastRange(foreground, background))}** ${against}`.trimStart();
}

export function comparisonTable(comparisons: readonly Comparison[], markup: Markup): string {
  const { icons, space } = markup;
  const rows = comparisons.map(({ foreground, background, against }) => {
    const ratio = contrastRange(foreground, background);
    const cell = (level: Level): string =>
      ratio.min >= requiredRatio(level)
        ? `${icons.pass} pass`
        : ratio.min >= requiredRatio(level, true)
          ? `${icons.partly} large text`
          : `${icons.fail} fail`;
    const lightness = background.alpha < 1 ? '' : `Lc ${Math.trunc(apca(foreground, background))}`;
    return [
      `${markup.sample(foreground, background)} ${against}`.trimStart(),
      formatRange(ratio),
      cell('aa'),
      cell('aaa'),
      lightness,
    ];
  });
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell + space + space).join(' | ')} |`;
  return [
    line(['', 'Ratio', 'AA', 'AAA', 'APCA (not WCAG 2)']),
    '|:--|--:|:--|:--|:--|',
    ...rows.map(line),
  ].join('\n');
}
