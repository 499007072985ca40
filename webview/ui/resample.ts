import { type Bitmap, type Size, createBitmap } from '../../src/color/bitmap';

export function imageDataOf({ width, height, data }: Bitmap): ImageData {
  return new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
    height,
  );
}

/** What `draw` paints on a clear canvas. */
export function drawn(
  { width, height }: Size,
  draw: (context: OffscreenCanvasRenderingContext2D) => void,
): Bitmap {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) return createBitmap({ width, height });
  draw(context);
  return { width, height, data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer) };
}

/** Smooth when shrinking; an enlarged icon keeps its hard pixels. */
export function resample(bitmap: Bitmap, size: Size): Bitmap {
  if (bitmap.width === size.width && bitmap.height === size.height) return bitmap;
  const source = new OffscreenCanvas(bitmap.width, bitmap.height);
  source.getContext('2d', { willReadFrequently: true })?.putImageData(imageDataOf(bitmap), 0, 0);
  return drawn(size, (context) => {
    context.imageSmoothingEnabled = size.width < 3 * bitmap.width;
    // When Chromium 122 shrinks, "high" skips pixels and "medium" averages them. Later ones average with both.
    context.imageSmoothingQuality = size.width < bitmap.width ? 'medium' : 'high';
    context.drawImage(source, 0, 0, size.width, size.height);
  });
}
