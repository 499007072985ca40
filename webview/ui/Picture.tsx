import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Bitmap } from '../../src/color/bitmap';

/** Below this many pixels a side, an image is an icon, and is enlarged without smoothing. */
const ICON_SIDE = 128;

export function drawBitmap(canvas: HTMLCanvasElement, { width, height, data }: Bitmap): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.classList.toggle('pixelated', Math.max(width, height) <= ICON_SIDE);
  const clamped = new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length);
  canvas.getContext('2d')?.putImageData(new ImageData(clamped, width, height), 0, 0);
}

/** Without a label it is decoration. */
export function Picture({ bitmap, label }: { bitmap: Bitmap; label?: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) drawBitmap(canvas.current, bitmap);
  }, [bitmap]);
  return <canvas ref={canvas} role={label ? 'img' : undefined} aria-label={label} aria-hidden={!label} />;
}
