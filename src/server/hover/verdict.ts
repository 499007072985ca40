import type { Color } from '../../color/color';
import { type Level, contrastRange, formatRange, requiredRatio } from '../../color/contrast';
import { apca } from '../../color/spaces';
import type { Markup } from '../../lsp/markup';
import { requiredFor } from '../../source/check';
import type { Pair } from '../../source/pairs/model';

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

const ratioOf = ({ foreground, background }: Comparison): string =>
  formatRange(contrastRange(foreground, background));

/** At the user's level, or at a higher one if that passes too. An icon never stands without the words. */
export function verdictWords(comparison: Comparison, { level, markup: { icons } }: VerdictStyle): string {
  const { foreground, background, subject = 'normal', isExempt } = comparison;
  if (isExempt) return 'Exempt';
  const ratio = contrastRange(foreground, background);
  const reached = subject !== 'icon' && ratio.min >= requiredFor({ subject }, 'aaa') ? 'aaa' : level;
  const required = requiredFor({ subject }, reached);
  const verb =
    ratio.min >= required
      ? `${icons.pass} Passes`
      : ratio.max >= required
        ? `${icons.partly} May fail`
        : `${icons.fail} Fails`;
  return `${verb} ${reached.toUpperCase()}${subject === 'icon' ? ' for icons' : subject === 'large' ? ' for large text' : ''}`;
}

/** Without `style`, the ratio alone. */
export function verdictLine(comparison: Comparison, markup: Markup, style?: VerdictStyle): string {
  const { foreground, background, against } = comparison;
  return [
    markup.sample(foreground, background),
    `**${ratioOf(comparison)}**`,
    style && verdictWords(comparison, style),
    against,
  ]
    .filter(Boolean)
    .join(' ');
}

function passesAsLarge(
  { foreground, background, subject = 'normal', isExempt }: Comparison,
  level: Level,
): boolean {
  const { min } = contrastRange(foreground, background);
  return (
    !isExempt &&
    /normal|unknown/.test(subject) &&
    min < requiredRatio(level) &&
    min >= requiredRatio(level, true)
  );
}

const lightnessContrast = ({ foreground, background }: Comparison): string =>
  background.alpha < 1 ? '' : `Lc ${Math.trunc(apca(foreground, background))}`;

/** What the verdicts on line one leave out. */
export function finePrint(stated: readonly Comparison[], { level }: VerdictStyle): string[] {
  const lightness = stated.map(lightnessContrast).filter(Boolean).join(' and ');
  return [
    stated.some((own) => passesAsLarge(own, level)) ? 'Large text would pass' : '',
    lightness && `APCA (not WCAG 2) ${lightness}`,
  ].filter(Boolean);
}

export function comparisonTable(comparisons: readonly Comparison[], style: VerdictStyle): string {
  const { sample, space } = style.markup;
  const rows = comparisons.map((comparison) => [
    `${sample(comparison.foreground, comparison.background)} ${comparison.against}`.trimStart(),
    ratioOf(comparison),
    verdictWords(comparison, style) + (passesAsLarge(comparison, style.level) ? ' unless large' : ''),
    lightnessContrast(comparison),
  ]);
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell + space + space).join(' | ')} |`;
  return [line(['', 'Ratio', 'WCAG 2', 'APCA']), '|:--|--:|:--|:--|', ...rows.map(line)].join('\n');
}
