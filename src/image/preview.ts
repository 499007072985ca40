import { type Bitmap, createBitmap, shrinkToArea } from '../color/bitmap';
import { positions } from '../palette/sampling/grid';
import type { Raster, RowReader } from '../palette/sampling/raster';

/** Sharp on a dense screen, and 4 MB to send. */
export const PREVIEW_AREA = 1_000_000;

/** A smooth copy for showing: each pixel is the mean, weighted by alpha, of those that it covers. */
export function previewReader(raster: Raster, area = PREVIEW_AREA): RowReader<Bitmap> {
  const bitmap = createBitmap(shrinkToArea(raster, area));
  const { width, height, data } = bitmap;
  const { channels } = raster;
  const columnEnds = positions(width, (x) => Math.floor(((x + 1) * raster.width) / width) * channels);
  const sums = new Float64Array(width * 4);
  let targetRow = 0;
  let rowsSummed = 0;

  function finishRow(): void {
    for (let x = 0, to = targetRow * width * 4; x < width; x++, to += 4) {
      const alphaSum = sums[x * 4 + 3];
      if (alphaSum === 0) continue;
      for (let channel = 0; channel < 3; channel++)
        data[to + channel] = sums[x * 4 + channel] / alphaSum + 0.5;
      data[to + 3] =
        (alphaSum * channels) / (rowsSummed * (columnEnds[x] - (x > 0 ? columnEnds[x - 1] : 0))) + 0.5;
    }
    sums.fill(0);
    rowsSummed = 0;
    targetRow++;
  }

  return {
    visit(row, y) {
      for (let x = 0, from = 0; x < width; x++) {
        for (const end = columnEnds[x]; from < end; from += channels) {
          const alpha = channels === 4 ? row[from + 3] : 255;
          sums[x * 4] += row[from] * alpha;
          sums[x * 4 + 1] += row[from + 1] * alpha;
          sums[x * 4 + 2] += row[from + 2] * alpha;
          sums[x * 4 + 3] += alpha;
        }
      }
      rowsSummed++;
      if (y + 1 === Math.floor(((targetRow + 1) * raster.height) / height)) finishRow();
    },
    result: () => bitmap,
  };
}
