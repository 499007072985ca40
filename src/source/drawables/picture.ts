import type { Rect } from '../../color/bitmap';

/** A drawable that is ready to draw. Lengths are in dp. */
export interface Picture {
  /** Its own size; a color or a plain shape has none, and fills what it is given. */
  readonly width?: number;
  readonly height?: number;
  /** SVG elements. */
  draw(bounds: Rect): string;
}

export const NOTHING: Picture = { draw: () => '' };

export function inset(
  { x, y, width, height }: Rect,
  left: number,
  top = left,
  right = left,
  bottom = top,
): Rect {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}
