import { type Color, WHITE, displayed, withAlpha } from './color';
import { flatten } from './contrast';
import { fromOklch, gamutTest, oklabDistance, toOklch } from './oklab';

type Test = (color: Color) => boolean;

/** Less chroma sometimes needs less change in lightness. */
const CHROMA_SHARES = [1, 0.95, 0.9, 0.8];
/** Halvings: enough to tell neighboring 8-bit colors apart. */
const STEPS = 12;

/** The value nearest to `failing` that passes. `passing` must. */
function bisect(failing: number, passing: number, passes: (value: number) => boolean): number {
  let [bad, good] = [failing, passing];
  for (let step = 0; step < STEPS; step++) {
    const middle = (bad + good) / 2;
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** Lighter and darker colors of the same hue that just pass, with chroma given up only where sRGB ends. */
function byLightness(color: Color, passes: Test): Color[] {
  const [lightness, chroma, hue] = toOklch(color);
  const inGamut = gamutTest(hue);
  const at = (newLightness: number, wanted: number): Color => {
    const fits = (value: number): boolean => inGamut(newLightness, value);
    return displayed(
      fromOklch([newLightness, fits(wanted) ? wanted : bisect(wanted, 0, fits), hue], color.alpha),
    );
  };
  return [0, 1]
    .filter((end) => passes(at(end, 0)))
    .flatMap((end) =>
      (chroma > 0 ? CHROMA_SHARES : [1]).map((share) =>
        at(
          bisect(lightness, end, (value) => passes(at(value, chroma * share))),
          chroma * share,
        ),
      ),
    );
}

/** The same color at the lowest whole percent of opacity that passes. */
function byOpacity(color: Color, passes: Test): Color[] {
  for (let percent = Math.ceil(color.alpha * 100); percent <= 100; percent++) {
    // Hex holds alpha in 255ths, so the nearest of those must pass too.
    const [candidate, inHex] = [percent / 100, Math.round(percent * 2.55) / 255].map((alpha) =>
      withAlpha(color, alpha),
    );
    if (passes(candidate) && passes(inHex)) return [candidate];
  }
  return [];
}

/** The 8-bit color of the same hue that passes and looks most like `color` does on `other`. */
export function nearestPassing(color: Color, other: Color, passes: Test): Color | undefined {
  const moreOpaque =
    color.alpha < 1 ? [...byOpacity(color, passes), ...byLightness(withAlpha(color, 1), passes)] : [];
  const behind = flatten(other, WHITE);
  // Making a translucent color opaque changes how it adapts, so that comes last among equals.
  const cost = (candidate: Color): number =>
    oklabDistance(flatten(candidate, behind), flatten(color, behind)) + 0.1 * (candidate.alpha - color.alpha);
  return [...byLightness(color, passes), ...moreOpaque]
    .filter(passes)
    .sort((a, b) => cost(a) - cost(b))
    .at(0);
}
