// How each library shrinks an image before it counts pixels.
import { type Rect, areaOf, boundsOf, createBitmap } from '../../color/bitmap';
import { clamp } from '../../color/color';
import { gridReader, positions } from '../sampling/grid';
import { type Raster, rasterOf, read } from '../sampling/raster';

/** Gives the pixels to count, and the part of them that stands for `region`. */
export type Scaling = (raster: Raster, region: Rect, area: number) => { raster: Raster; region: Rect };

/** Bitmap.createScaledBitmap without filtering. Android scales the region by the width ratio on both axes. */
export const scaleLikeAndroid: Scaling = (raster, region, area) => {
  if (areaOf(raster) <= area) return { raster, region };
  const ratio = Math.sqrt(area / areaOf(raster));
  const nearest = (length: number): Int32Array => {
    const count = Math.ceil(length * ratio);
    return positions(count, (index) => Math.floor(((2 * index + 1) * length - 1) / (2 * count)));
  };
  const scaled = read(raster, gridReader(raster, nearest(raster.width), nearest(raster.height)));
  if (areaOf(region) === areaOf(raster)) return { raster: rasterOf(scaled), region: boundsOf(scaled) };

  const scale = scaled.width / raster.width;
  const x = Math.floor(region.x * scale);
  const y = Math.min(Math.floor(region.y * scale), scaled.height - 1);
  const right = Math.min(Math.ceil((region.x + region.width) * scale), scaled.width);
  const bottom = Math.min(Math.ceil((region.y + region.height) * scale), scaled.height);
  return { raster: rasterOf(scaled), region: { x, y, width: right - x, height: bottom - y } };
};

/** For each output position, its two source positions and how far it lies toward the second (0 to 1). */
function bilinearTaps(start: number, length: number, count: number): { taps: Int32Array; shares: number[] } {
  const centers = Array.from({ length: count }, (_, i) =>
    clamp((i + 0.5) * (length / count) - 0.5, 0, length - 1),
  );
  return {
    taps: positions(
      count * 2,
      (tap) => start + Math.min(Math.floor(centers[tap >> 1]) + (tap & 1), length - 1),
    ),
    shares: centers.map((center) => center % 1),
  };
}

/** Crops, then interpolates between four neighbors in 16 bits, as Go's image packages do. */
export const scaleLikeGo: Scaling = (raster, region, area) => {
  if (areaOf(region) <= area) return { raster, region };
  const ratio = Math.sqrt(area / areaOf(region));
  const [width, height] = [region.width, region.height].map((side) => Math.max(1, Math.floor(side * ratio)));
  const columns = bilinearTaps(region.x, region.width, width);
  const rows = bilinearTaps(region.y, region.height, height);
  const { data } = read(raster, gridReader(raster, columns.taps, rows.taps));
  const scaled = createBitmap({ width, height });
  const stride = width * 8;
  for (let y = 0, to = 0; y < height; y++) {
    const down = rows.shares[y];
    for (let x = 0; x < width; x++) {
      const across = columns.shares[x];
      for (let from = y * 2 * stride + x * 8, end = from + 4; from < end; from++) {
        const upper = data[from] + (data[from + 4] - data[from]) * across;
        const lower = data[from + stride] + (data[from + stride + 4] - data[from + stride]) * across;
        scaled.data[to++] = ((upper + (lower - upper) * down) * 257) >> 8;
      }
    }
  }
  return { raster: rasterOf(scaled), region: boundsOf(scaled) };
};
