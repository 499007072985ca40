import { type PackedRgb, unpack } from '../color/color';
import { DOUBLE, type Hsl, type Precision, toHsl } from '../color/hsl';
import type { WeightedColor } from './sampling/colorCounts';
import { type Bounds, PROFILE_KEYS, type ProfileKey, type Target, type Weights } from './targets';

export interface ScoringRules {
  readonly weights: Weights;
  /** Closeness in lightness is raised to this power. */
  readonly lightnessPower: 1 | 2;
  /** Who picks first. */
  readonly order: readonly ProfileKey[];
  readonly precision: Precision;
  /** Whether the six standard profiles pass over near-white and near-black swatches. */
  readonly skipsExtremes: boolean;
}

/** androidx.palette's, in doubles. */
export const LIBRARY_SCORING: ScoringRules = {
  weights: { saturation: 0.24, lightness: 0.52, population: 0.24 },
  lightnessPower: 1,
  order: PROFILE_KEYS,
  precision: DOUBLE,
  skipsExtremes: false,
};

export const PERCEPTUAL_SCORING: ScoringRules = { ...LIBRARY_SCORING, skipsExtremes: true };

const within = (value: number, { minimum, maximum }: Bounds, f: Precision): boolean =>
  value >= f(minimum) && value <= f(maximum);

export function fits({ saturation, lightness }: Hsl, target: Target, f: Precision = DOUBLE): boolean {
  return within(saturation, target.saturation, f) && within(lightness, target.lightness, f);
}

export function isExtreme({ lightness }: Hsl): boolean {
  return lightness <= 0.05 || lightness >= 0.95;
}

export type Choice = { readonly color: WeightedColor } | { readonly missing: string };

function score(hsl: Hsl, popularity: number, target: Target, rules: ScoringRules): number {
  const f = rules.precision;
  const weights = target.weights ?? rules.weights;
  const sum = f(f(f(weights.saturation) + f(weights.lightness)) + f(weights.population));
  const weighted = (weight: number, value: number): number => f(f(f(weight) / sum) * value);
  const closeness = (value: number, bounds: Bounds): number => f(1 - Math.abs(f(value - f(bounds.target))));
  const saturation = weighted(weights.saturation, closeness(hsl.saturation, target.saturation));
  const lightness = weighted(
    weights.lightness,
    closeness(hsl.lightness, target.lightness) ** rules.lightnessPower,
  );
  return f(f(saturation + lightness) + weighted(weights.population, f(popularity)));
}

/** Returns a function that picks for one target after another, remembering which colors are used up. */
export function createChooser(
  colors: readonly WeightedColor[],
  rules: ScoringRules,
): (target: Target, isStandard: boolean) => Choice {
  const f = rules.precision;
  const largest = Math.max(...colors.map(({ weight }) => weight));
  const candidates = colors.map((color) => ({ color, hsl: toHsl(unpack(color.rgb), f) }));
  const usedBy = new Map<PackedRgb, string>();

  return (target, isStandard) => {
    const inBounds = candidates.filter(({ hsl }) => fits(hsl, target, f));
    if (inBounds.length === 0) return { missing: 'No swatch in its range' };
    const skipsExtremes = isStandard && rules.skipsExtremes;
    const eligible = inBounds.filter(({ hsl }) => !skipsExtremes || !isExtreme(hsl));
    if (eligible.length === 0)
      return { missing: `Only near-${inBounds[0].hsl.lightness > 0.5 ? 'white' : 'black'} fits` };
    const free = eligible.filter(({ color }) => !usedBy.has(color.rgb));
    if (free.length === 0) return { missing: `Its match went to ${usedBy.get(eligible[0].color.rgb)}` };

    const scores = free.map(({ color, hsl }) => score(hsl, color.weight / largest, target, rules));
    const { color } = free[scores.indexOf(Math.max(...scores))];
    if (target.exclusive) usedBy.set(color.rgb, target.name);
    return { color };
  };
}
