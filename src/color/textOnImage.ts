import type { Bitmap, Rect } from './bitmap';
import { type Color, toByte, toLinear, withAlpha } from './color';
import { flatten, inkFor, luminanceOfLinear, luminanceRatio } from './contrast';

export interface TextContrast {
  readonly worst: number;
  /** The median. */
  readonly typical: number;
  /** For each pixel of the box, row by row. */
  readonly ratios: Float64Array;
}

type RatioAt = (red: number, green: number, blue: number) => number;

/** Compositing treats each channel alone, so two tables a channel serve every pixel. */
function ratioFunction(text: Color, scrim: Color, roundsToBytes: boolean): RatioAt {
  const surfaces = Array.from({ length: 256 }, (_, byte) => {
    const { r, g, b } = flatten(scrim, { r: byte / 255, g: byte / 255, b: byte / 255, alpha: 1 });
    const stored = (value: number): number => (roundsToBytes ? toByte(value) / 255 : value);
    return { r: stored(r), g: stored(g), b: stored(b), alpha: 1 };
  });
  const tables = (colors: Color[]): Float64Array[] =>
    (['r', 'g', 'b'] as const).map((key) => Float64Array.from(colors, (color) => toLinear(color[key])));
  const [underR, underG, underB] = tables(surfaces);
  const [overR, overG, overB] = tables(surfaces.map((surface) => flatten(text, surface)));
  return (r, g, b) =>
    luminanceRatio(
      luminanceOfLinear(overR[r], overG[g], overB[b]),
      luminanceOfLinear(underR[r], underG[g], underB[b]),
    );
}

/** Red, green and blue of each pixel in the box. Where the image is translucent, a white page shows through. */
export function pixelsUnder({ data, width }: Bitmap, box: Rect): Uint8Array {
  const rgb = new Uint8Array(box.width * box.height * 3);
  for (let y = box.y, to = 0; y < box.y + box.height; y++) {
    for (let from = (y * width + box.x) * 4, end = from + box.width * 4; from < end; from += 4) {
      for (let channel = 0; channel < 3; channel++)
        rgb[to++] = 255.5 - ((255 - data[from + channel]) * data[from + 3]) / 255;
    }
  }
  return rgb;
}

/** The median is found to a hundredth, which is all that is shown, without sorting. */
function medianOf(ratios: Float64Array): number {
  const counts = new Uint32Array(2101);
  for (const ratio of ratios) counts[Math.floor(ratio * 100 + 1e-9)]++;
  let seen = 0;
  return counts.findIndex((count) => (seen += count) >= ratios.length / 2) / 100;
}

export function textContrast(rgb: Uint8Array, text: Color, scrim: Color = withAlpha(text, 0)): TextContrast {
  const ratioAt = ratioFunction(text, scrim, false);
  const ratios = new Float64Array(rgb.length / 3);
  let worst = Infinity;
  for (let i = 0; i < ratios.length; i++)
    worst = Math.min(worst, (ratios[i] = ratioAt(rgb[i * 3], rgb[i * 3 + 1], rgb[i * 3 + 2])));
  return { worst, typical: medianOf(ratios), ratios };
}

/**
 * Black or white at the lowest whole percent at which every pixel reaches `required`, both exactly and as a
 * browser rounds it; undefined if none does. Each percent is tried, as a scrim may first bring a pixel nearer to the text.
 */
export function leastScrim(rgb: Uint8Array, text: Color, required: number): Color | undefined {
  let lastFailure = 0;
  const passes = (ratioAt: RatioAt): boolean => {
    // Starting at the pixel that failed last time makes a failing step cheap.
    for (let step = 0; step < rgb.length; step += 3) {
      const at = (lastFailure + step) % rgb.length;
      if (ratioAt(rgb[at], rgb[at + 1], rgb[at + 2]) >= required) continue;
      lastFailure = at;
      return false;
    }
    return true;
  };
  for (let percent = 0; percent <= 100; percent++) {
    const scrim = withAlpha(inkFor(text), percent / 100);
    if (
      passes(ratioFunction(text, scrim, false)) &&
      passes(ratioFunction(text, withAlpha(scrim, toByte(scrim.alpha) / 255), true))
    )
      return scrim;
  }
  return undefined;
}
