import { type PackedRgb, unpack } from '../color/color';
import { DOUBLE, type Hsl, type Precision, toHsl } from '../color/hsl';
import { toOklch } from '../color/oklab';
import type { WeightedColor } from './sampling/colorCounts';
import {
  type Bounds,
  PROFILE_KEYS,
  type ProfileKey,
  STANDARD_TARGETS,
  type Target,
  type Weights,
} from './targets';

export interface ScoringRules {
  readonly weights: Weights;
  /** Closeness in lightness is raised to this power. */
  readonly lightnessPower: 1 | 2;
  /** Who picks first. */
  readonly order: readonly ProfileKey[];
  readonly precision: Precision;
  /**
   * Whether the six standard profiles go by how a swatch looks, which HSL misjudges toward black and white:
   * they pass over near-white and near-black, a dull swatch is muted, and the vibrant ones go by chroma.
   */
  readonly byAppearance: boolean;
}

/** androidx.palette's, in doubles. */
export const LIBRARY_SCORING: ScoringRules = {
  weights: { saturation: 0.24, lightness: 0.52, population: 0.24 },
  lightnessPower: 1,
  order: PROFILE_KEYS,
  precision: DOUBLE,
  byAppearance: false,
};

export const PERCEPTUAL_SCORING: ScoringRules = {
  ...LIBRARY_SCORING,
  order: ['vibrant', 'lightVibrant', 'darkVibrant', 'lightMuted', 'muted', 'darkMuted'],
  byAppearance: true,
};

/** In OKLab. Below this a color is not vibrant, whatever its HSL saturation. */
export const DULL_CHROMA = 0.05;

/** For a vibrant profile that goes by appearance; `saturation` weighs the chroma. */
const CHROMA_WEIGHTS: Weights = { saturation: 0.65, lightness: 0.25, population: 0.1 };

const within = (value: number, { minimum, maximum }: Bounds, f: Precision): boolean =>
  value >= f(minimum) && value <= f(maximum);

export function fits({ saturation, lightness }: Hsl, target: Target, f: Precision = DOUBLE): boolean {
  return within(saturation, target.saturation, f) && within(lightness, target.lightness, f);
}

function isExtreme({ lightness }: Hsl): boolean {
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
  const candidates = colors.map((color) => {
    const hsl = toHsl(unpack(color.rgb), f);
    const [, chroma] = toOklch(unpack(color.rgb));
    const most = chroma < DULL_CHROMA ? STANDARD_TARGETS.muted.saturation.target : 1;
    return { color, hsl, chroma, apparent: { ...hsl, saturation: Math.min(hsl.saturation, most) } };
  });
  const usedBy = new Map<PackedRgb, string>();

  return (target, isStandard) => {
    const byAppearance = isStandard && rules.byAppearance;
    const inBounds = candidates.filter(({ hsl, apparent }) => fits(byAppearance ? apparent : hsl, target, f));
    if (inBounds.length === 0) return { missing: 'No swatch in its range' };
    const eligible = inBounds.filter(({ hsl }) => !byAppearance || !isExtreme(hsl));
    if (eligible.length === 0)
      return { missing: `Only near-${inBounds[0].hsl.lightness > 0.5 ? 'white' : 'black'} fits` };
    const free = eligible.filter(({ color }) => !usedBy.has(color.rgb));
    if (free.length === 0) return { missing: `Its match went to ${usedBy.get(eligible[0].color.rgb)}` };

    const mostChroma = Math.max(...free.map(({ chroma }) => chroma));
    const scores = free.map(({ color, hsl, apparent, chroma }) => {
      const popularity = color.weight / largest;
      if (!byAppearance) return score(hsl, popularity, target, rules);
      if (target.saturation.target < 1) return score(apparent, popularity, target, rules);
      const vividness = { ...hsl, saturation: chroma / mostChroma };
      return score(vividness, popularity, { ...target, weights: CHROMA_WEIGHTS }, rules);
    });
    const { color } = free[scores.indexOf(Math.max(...scores))];
    if (target.exclusive) usedBy.set(color.rgb, target.name);
    return { color };
  };
}
