import type { Bitmap } from '../../color/bitmap';
import { pack } from '../../color/color';
import { ColorCounter, LEAST_ALPHA, channelDistance, heaviestFirst } from './colorCounts';

const MOST_SOLID_COLORS = 32;

function hasTranslucency(data: Bitmap['data']): boolean {
  for (let i = 3; i < data.length; i += 4) if (data[i] !== 255 && data[i] !== 0) return true;
  return false;
}

/**
 * Clears the pixels that are too faint to see, unless there are no others. A translucent pixel was most likely
 * stored premultiplied, which leaves its color uncertain by 255 / alpha levels: it takes a solid color that near.
 */
export function settleTranslucency(sample: Bitmap): Bitmap {
  if (!hasTranslucency(sample.data)) return sample;
  const data = sample.data.slice();
  const solidity = new ColorCounter(data.length / 4);
  let mostAlpha = 0;
  for (let i = 0; i < data.length; i += 4) {
    const alpha = data[i + 3];
    if (alpha > 0) solidity.add(pack(data[i], data[i + 1], data[i + 2]), alpha * alpha * alpha * alpha);
    if (alpha > mostAlpha) mostAlpha = alpha;
  }
  const counts = solidity.counts();
  const leastWeight = counts.weights.slice().sort().at(-MOST_SOLID_COLORS);
  const solids = heaviestFirst(counts, leastWeight).slice(0, MOST_SOLID_COLORS);

  const leastAlpha = mostAlpha < LEAST_ALPHA ? 1 : LEAST_ALPHA;
  for (let i = 0; i < data.length; i += 4) {
    const alpha = data[i + 3];
    if (alpha < leastAlpha) data[i + 3] = 0;
    if (alpha < LEAST_ALPHA || alpha === 255) continue;
    const own = pack(data[i], data[i + 1], data[i + 2]);
    const rgb = solids.find((solid) => channelDistance(solid.rgb, own) * alpha <= 255 + alpha)?.rgb ?? own;
    data[i] = rgb >> 16;
    data[i + 1] = (rgb >> 8) & 255;
    data[i + 2] = rgb & 255;
  }
  return { ...sample, data };
}
