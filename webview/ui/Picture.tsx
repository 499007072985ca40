import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Bitmap, type Size, scaleSize } from '../../src/color/bitmap';
import { imageDataOf, resample } from './resample';

/** Up to this many pixels a side, an image is an icon, and is enlarged without smoothing. */
const ICON_SIDE = 128;

const isIcon = ({ width, height }: Size): boolean => Math.max(width, height) <= ICON_SIDE;

export function drawBitmap(canvas: HTMLCanvasElement, bitmap: Bitmap, isPixelated = isIcon(bitmap)): void {
  const { width, height } = bitmap;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.classList.toggle('pixelated', isPixelated);
  canvas.getContext('2d')?.putImageData(imageDataOf(bitmap), 0, 0);
}

/**
 * A browser that shrinks a canvas to less than half skips pixels, which breaks up text and thin lines.
 * So the bitmap is halved until the browser has less than that left to do. Gives what stops the watching.
 */
function drawAtShownSize(canvas: HTMLCanvasElement, bitmap: Bitmap): () => void {
  let drawnHalvings: number | undefined;
  const draw = (): void => {
    const shown = Math.max(canvas.clientWidth / bitmap.width, canvas.clientHeight / bitmap.height);
    const halvings = shown && Math.max(0, Math.floor(-Math.log2(shown * devicePixelRatio)));
    if (halvings !== drawnHalvings)
      drawBitmap(canvas, resample(bitmap, scaleSize(bitmap, 2 ** -halvings)), false);
    drawnHalvings = halvings;
  };
  draw();
  const observer = new ResizeObserver(draw);
  observer.observe(canvas);
  return () => observer.disconnect();
}

/** Its size must come from CSS. Without a label it is decoration. */
export function Picture({ bitmap, label }: { bitmap: Bitmap; label?: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) return (isIcon(bitmap) ? drawBitmap : drawAtShownSize)(canvas.current, bitmap);
  }, [bitmap]);
  return <canvas ref={canvas} role={label ? 'img' : undefined} aria-label={label} aria-hidden={!label} />;
}
