import type { Rect, Size } from '../../color/bitmap';
import { InputError } from '../../inputError';
import type { XmlElement } from '../../xml';
import { pixelsOf } from './values';

export interface Viewport {
  /** In CSS pixels. */
  readonly size: Size;
  readonly box: Rect;
  /** False if the file gives no size, so that its content has to. */
  readonly isGiven: boolean;
}

/** What a browser gives an image that has no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };

export function viewportOf({ attributes }: XmlElement): Viewport {
  const [x, y, ...sides] = (attributes.viewBox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const box = sides[0] > 0 && sides[1] > 0 ? { x, y, width: sides[0], height: sides[1] } : undefined;
  const [width, height] = [attributes.width, attributes.height].map((side) => pixelsOf(side));
  const ratio = box && box.width / box.height;
  const size = {
    width: width ?? (ratio && height ? height * ratio : (box ?? DEFAULT_SIZE).width),
    height: height ?? (ratio && width ? width / ratio : (box ?? DEFAULT_SIZE).height),
  };
  if (![size.width, size.height].every((side) => side > 0 && side < Infinity))
    throw new InputError('This SVG has a width or height of zero, so it shows nothing.');
  const isGiven = box !== undefined || (width !== undefined && height !== undefined);
  return { size, box: box ?? { x: 0, y: 0, ...size }, isGiven };
}
