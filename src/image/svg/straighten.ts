import { parseHex } from '../../color/hex';
import { toBytes } from '../../color/color';

/** Each new translucent pixel value is compared with them all. */
const MOST_CANDIDATES = 64;
/** In 8-bit steps: the renderer rounds at a shape's opacity, again at each group's, and at each pass of a filter. */
const ROUNDING = { plain: 1.5, filtered: 4 };

/**
 * Undoes premultiplied alpha in place. At 10% opacity a channel has only 26 levels, and dividing would give a color
 * that is not in the file; so a pixel that one of the `written` colors explains becomes that color.
 */
export function straighten(data: Uint8Array, written: Iterable<string>, isFiltered: boolean): void {
  const candidates = [...written].slice(0, MOST_CANDIDATES).flatMap((hex) => {
    const color = parseHex(hex);
    return color ? [toBytes(color)] : [];
  });
  const straight = (pixel: Uint8Array): readonly number[] => {
    const opacity = pixel[3] / 255;
    let best: readonly number[] = [0, 1, 2].map((channel) =>
      Math.min(255, Math.round(pixel[channel] / opacity)),
    );
    let least = isFiltered ? ROUNDING.filtered : ROUNDING.plain;
    for (const candidate of candidates) {
      let error = 0;
      for (let channel = 0; channel < 3; channel++)
        error = Math.max(error, Math.abs(candidate[channel] * opacity - pixel[channel]));
      if (error < least) [best, least] = [candidate, error];
    }
    return best;
  };
  const known = new Map<number, readonly number[]>();
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0 || data[at + 3] === 255) continue;
    const key = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
    let color = known.get(key);
    if (!color) known.set(key, (color = straight(data.subarray(at, at + 4))));
    data[at] = color[0];
    data[at + 1] = color[1];
    data[at + 2] = color[2];
  }
}
