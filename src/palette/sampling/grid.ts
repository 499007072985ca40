import { type Bitmap, type Rect, type Size, createBitmap, shrinkToArea } from '../../color/bitmap';
import type { Raster, RowReader } from './raster';

export function positions(count: number, positionAt: (index: number) => number): Int32Array {
  return Int32Array.from({ length: count }, (_, index) => positionAt(index));
}

/** Picks the pixels where the given columns and rows cross. */
export function gridReader({ channels }: Raster, columns: Int32Array, rows: Int32Array): RowReader<Bitmap> {
  const size: Size = { width: columns.length, height: rows.length };
  const bitmap = createBitmap(size);
  const { data } = bitmap;
  const targetsOfRow = new Map<number, number[]>();
  rows.forEach((y, target) => targetsOfRow.set(y, [...(targetsOfRow.get(y) ?? []), target]));
  return {
    visit(row, y) {
      for (const target of targetsOfRow.get(y) ?? []) {
        for (let i = 0, to = target * size.width * 4; i < columns.length; i++, to += 4) {
          const from = columns[i] * channels;
          data[to] = row[from];
          data[to + 1] = row[from + 1];
          data[to + 2] = row[from + 2];
          data[to + 3] = channels === 4 ? row[from + 3] : 255;
        }
      }
    },
    result: () => bitmap,
  };
}

const GOLDEN_RATIO = 0.6180339887498949;

/** One position in each of `count` equal cells, at an offset that never repeats, so stripes cannot alias. */
function scattered(start: number, length: number, count: number): Int32Array {
  return positions(count, (cell) => {
    const first = Math.floor((cell * length) / count);
    const cellLength = Math.floor(((cell + 1) * length) / count) - first;
    return start + first + Math.floor(((cell * GOLDEN_RATIO) % 1) * cellLength);
  });
}

/** About `area` real pixels of a region. Nothing is averaged, so flat colors stay exact. */
export function sampleReader(raster: Raster, region: Rect, area: number): RowReader<Bitmap> {
  const { width, height } = shrinkToArea(region, area);
  return gridReader(
    raster,
    scattered(region.x, region.width, width),
    scattered(region.y, region.height, height),
  );
}
