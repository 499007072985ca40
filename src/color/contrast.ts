// WCAG 2.2: success criteria 1.4.3 and 1.4.6, and the definitions of contrast ratio and relative luminance.
import { BLACK, type Color, WHITE, toLinear } from './color';

export type Level = 'aa' | 'aaa';

export interface Verdicts {
  readonly aa: boolean;
  readonly aaLarge: boolean;
  readonly aaa: boolean;
  readonly aaaLarge: boolean;
}

export interface RatioRange {
  readonly min: number;
  readonly max: number;
}

export function requiredRatio(level: Level, largeText = false): number {
  if (level === 'aa') return largeText ? 3 : 4.5;
  return largeText ? 4.5 : 7;
}

export function verdicts(ratio: number): Verdicts {
  return {
    aa: ratio >= requiredRatio('aa'),
    aaLarge: ratio >= requiredRatio('aa', true),
    aaa: ratio >= requiredRatio('aaa'),
    aaaLarge: ratio >= requiredRatio('aaa', true),
  };
}

export function luminanceOfLinear(r: number, g: number, b: number): number {
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** 0 to 1; alpha is ignored. */
export function luminance({ r, g, b }: Color): number {
  return luminanceOfLinear(toLinear(r), toLinear(g), toLinear(b));
}

export function luminanceRatio(first: number, second: number): number {
  return (Math.max(first, second) + 0.05) / (Math.min(first, second) + 0.05);
}

/** `top` painted on an opaque `bottom`, in gamma-encoded values as every platform does. */
export function flatten(top: Color, bottom: Color): Color {
  const mix = (over: number, under: number): number => over * top.alpha + under * (1 - top.alpha);
  return { r: mix(top.r, bottom.r), g: mix(top.g, bottom.g), b: mix(top.b, bottom.b), alpha: 1 };
}

/** 1 to 21, unrounded. The background's alpha is ignored: see `contrastRange`. */
export function contrastRatio(foreground: Color, background: Color): number {
  return luminanceRatio(luminance(flatten(foreground, background)), luminance(background));
}

/** The ratio with black and with white behind a translucent background; one value if it is opaque. */
export function contrastRange(foreground: Color, background: Color): RatioRange {
  const [onBlack, onWhite] = [BLACK, WHITE].map((behind) => {
    const surface = flatten(background, behind);
    return [luminance(flatten(foreground, surface)), luminance(surface)] as const;
  });
  const ends = [luminanceRatio(...onBlack), luminanceRatio(...onWhite)];
  // If the text is the lighter color at one end and the darker at the other, some backdrop hides it.
  const crosses = onBlack[0] > onBlack[1] !== onWhite[0] > onWhite[1];
  return { min: crosses ? 1 : Math.min(...ends), max: Math.max(...ends) };
}

/** Two decimals, cut and never rounded up, so a shown 4.50 always passes. */
export function formatRatio(ratio: number): string {
  return ratio.toFixed(12).slice(0, -10);
}

/** The best WCAG grade that a ratio earns, in the words used everywhere in the product. */
export function gradeOf(ratio: number): 'AAA' | 'AA' | 'AA large' | 'Fail' {
  const { aaa, aa, aaLarge } = verdicts(ratio);
  return aaa ? 'AAA' : aa ? 'AA' : aaLarge ? 'AA large' : 'Fail';
}

/** White or black, whichever is easier to read on `background`. */
export function inkFor(background: Color): Color {
  return contrastRatio(WHITE, background) >= contrastRatio(BLACK, background) ? WHITE : BLACK;
}

/** "4.49:1", or "2.10–5.32:1" for a range. */
export function formatRange({ min, max }: RatioRange): string {
  return `${[...new Set([min, max].map(formatRatio))].join('–')}:1`;
}
