// Interpolation in a color space, by CSS Color 4, section 12.
import { type ColorValue, SPACES, type SpaceName, toSpace } from '../../preprocessed/color';
import { refuse } from '../../preprocessed/expect';
import { normalized } from './constructors';

/** How far a hue turns, given the difference from -360 to 360. */
const ARCS: Partial<Record<string, (gap: number) => number>> = {
  shorter: (gap) => (Math.abs(gap) > 180 ? gap - Math.sign(gap) * 360 : gap),
  longer: (gap) => (gap > 0 && gap < 180 ? gap - 360 : gap > -180 && gap <= 0 ? gap + 360 : gap),
  increasing: (gap) => (gap < 0 ? gap + 360 : gap),
  decreasing: (gap) => (gap > 0 ? gap - 360 : gap),
};

/** A gray that is converted has no hue, and takes the other color's. */
function channelsIn(value: ColorValue, space: SpaceName): readonly number[] {
  const [x, y, z] = toSpace(value, space).channels;
  const isGray = space === 'hsl' ? y === 0 : space === 'hwb' && y + z > 100 - 1e-9;
  return [isGray && value.space !== space ? NaN : x, y, z];
}

/** `weight`, 0 to 1, is the share of `first`, in whose space the result is. */
export function mixInSpace(
  first: ColorValue,
  second: ColorValue,
  weight: number,
  space: SpaceName,
  arc = 'shorter',
): ColorValue {
  if (weight === 0 || weight === 1) return weight === 1 ? first : second;
  const [from, to] = [channelsIn(first, space), channelsIn(second, space)];
  const alpha = first.alpha * weight + second.alpha * (1 - weight);
  const channels = SPACES[space].channels.map(({ name }, index) => {
    const a = Number.isNaN(from[index]) ? to[index] : from[index];
    const b = Number.isNaN(to[index]) ? a : to[index];
    if (name === 'hue') return a + (ARCS[arc] ?? refuse())(b - a) * (1 - weight);
    return (a * first.alpha * weight + b * second.alpha * (1 - weight)) / alpha;
  });
  return toSpace(normalized(space, channels, alpha), first.space);
}
