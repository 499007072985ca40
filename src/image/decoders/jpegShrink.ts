import { type Size, areaOf } from '../../color/bitmap';

/** What a JPEG decoder can skip work for. */
const SHRINKS = [8, 4, 2];

/** The most that the sides can be divided by and leave `leastArea` pixels. */
export function jpegShrink(size: Size, leastArea: number): number {
  const fits = (factor: number): boolean =>
    areaOf(size) / factor ** 2 >= leastArea && Math.min(size.width, size.height) >= factor;
  return SHRINKS.find(fits) ?? 1;
}

/** Without the last column and row, if they stand for fewer pixels than the others. */
export function shrunkSize({ width, height }: Size, shrink: number): Size {
  return { width: Math.floor(width / shrink), height: Math.floor(height / shrink) };
}
