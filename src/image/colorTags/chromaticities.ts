// A space given as bare numbers, as in PNG's cHRM and gAMA.
import type { ColorTag } from './colorTag';
import { hasSrgbPrimaries, matrixOfPrimaries, spaceOf } from './rgbSpace';

/** Writers put 2.2 where they mean sRGB, as the PNG specification tells them to. */
const isNearSrgb = (gamma: number): boolean => Math.abs(gamma - 2.2) <= 0.11;

/**
 * `gamma` is the display's exponent, and `xy` holds x and y of white, red, green and blue.
 * Either one alone is not applied: old editors wrote the gamma of the author's screen into any file.
 */
export function tagOfChromaticities(gamma: number | undefined, xy: readonly number[] | undefined): ColorTag {
  const toXyz = xy && matrixOfPrimaries(xy);
  const ownPrimaries = xy && !(toXyz && hasSrgbPrimaries(toXyz));
  const ownGamma = gamma !== undefined && !isNearSrgb(gamma);
  if (!ownPrimaries && !ownGamma) return {};
  const parts = [
    ...(ownPrimaries ? ['its own primaries'] : []),
    ...(ownGamma ? [`gamma ${Number(gamma.toFixed(2))}`] : []),
  ];
  const label = `Color tag: ${parts.join(' and ')}`;
  return toXyz && gamma !== undefined
    ? { space: spaceOf(toXyz, (value) => value ** gamma), note: `${label}, converted to sRGB.` }
    : { note: `${label}, not applied; some viewers show other colors.` };
}
