// A filter works on every pixel of its region, once for each step, so a few large blurs can take minutes.
import { type Rect, areaOf } from '../../color/bitmap';
import type { XmlElement } from '../../xml';
import { pixelsOf } from './values';

/** The renderer cuts a region to a few times the picture's width and height. */
const MOST_PICTURES = 25;
/** An element's own extent is not known before it is drawn. This share of the picture stands for it. */
const ASSUMED_EXTENT = 0.15;

/** Against a blur; any other step is about a third of one. */
const STEP_COSTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    feGaussianBlur: 1,
    feDropShadow: 1.5,
    feTurbulence: 3,
    feMorphology: 4,
    feConvolveMatrix: 3,
    feDiffuseLighting: 2,
    feSpecularLighting: 2,
  }),
);

/** In blurs of the whole picture. Without `filter`, the cost of a CSS function such as `blur()`. */
export function filterCost(filter: XmlElement | undefined, box: Rect): number {
  if (!filter) return ASSUMED_EXTENT;
  const { filterUnits, width = '120%', height = '120%' } = filter.attributes;
  const [frame, extent] =
    filterUnits === 'userSpaceOnUse' ? [box, 1] : [{ width: 1, height: 1 }, ASSUMED_EXTENT];
  const region = (pixelsOf(width, frame.width) ?? 0) * (pixelsOf(height, frame.height) ?? 0);
  const steps = filter.children.reduce((sum, { name }) => sum + (STEP_COSTS.get(name) ?? 0.3), 0);
  return Math.min((Math.abs(region) / areaOf(frame)) * extent, MOST_PICTURES) * steps;
}
