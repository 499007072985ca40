import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Bitmap } from '../../src/color/bitmap';
import { imageDataOf } from './resample';

/** Below this many pixels a side, an image is an icon, and is enlarged without smoothing. */
const ICON_SIDE = 128;

export function drawBitmap(canvas: HTMLCanvasElement, bitmap: Bitmap): void {
  const { width, height } = bitmap;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.classList.toggle('pixelated', Math.max(width, height) <= ICON_SIDE);
  canvas.getContext('2d')?.putImageData(imageDataOf(bitmap), 0, 0);
}

/** Without a label it is decoration. */
export function Picture({ bitmap, label }: { bitmap: Bitmap; label?: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) drawBitmap(canvas.current, bitmap);
  }, [bitmap]);
  return <canvas ref={canvas} role={label ? 'img' : undefined} aria-label={label} aria-hidden={!label} />;
}
