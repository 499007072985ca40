import { type PackedRgb, unpack } from '../../color/color';
import { toHsl } from '../../color/hsl';
import { nearestPoint, oklabPoints, squaredDistance } from '../../color/oklab';
import { type ColorCounts, type WeightedColor, filterCounts } from '../sampling/colorCounts';
import { PERCEPTUAL_SCORING, createChooser, fits, isExtreme } from '../scoring';
import { STANDARD_TARGETS } from '../targets';

/** In OKLab: about as much as can be seen side by side. */
const LONGEST_MOVE = 0.03;

/**
 * A mean is duller than the colors that it stands for, and may just miss a profile that they meet.
 * Such a swatch moves to the nearest color of the image that meets it. `exact` colors stay where they are.
 */
export function leanTowardProfiles(
  swatches: readonly WeightedColor[],
  image: ColorCounts,
  exact: readonly PackedRgb[],
): WeightedColor[] {
  const choose = createChooser(swatches, PERCEPTUAL_SCORING);
  const choices = Object.values(STANDARD_TARGETS).map((target) => ({ target, choice: choose(target, true) }));
  const taken = new Set([
    ...exact,
    ...choices.flatMap(({ choice }) => ('color' in choice ? choice.color.rgb : [])),
  ]);
  const leaned = [...swatches];

  for (const { target } of choices.filter(({ choice }) => 'missing' in choice)) {
    const { colors } = filterCounts(image, (rgb) => {
      const hsl = toHsl(unpack(rgb));
      return fits(hsl, target) && !isExtreme(hsl) && !taken.has(rgb);
    });
    if (colors.length === 0) continue;
    const candidates = oklabPoints(colors);
    const centers = oklabPoints(leaned.map(({ rgb }) => rgb));
    const moves = leaned.map(({ rgb }, index) => {
      const nearest = nearestPoint(candidates, centers, index * 3);
      const length = taken.has(rgb)
        ? Infinity
        : Math.sqrt(squaredDistance(candidates, nearest * 3, centers, index * 3));
      return { index, to: colors[nearest], length };
    });
    const { index, to, length } = moves.reduce((shortest, move) =>
      move.length < shortest.length ? move : shortest,
    );
    if (length > LONGEST_MOVE) continue;
    leaned[index] = { rgb: to, weight: leaned[index].weight };
    taken.add(to);
  }
  return leaned;
}
