// Colors, gradients and tints as SVG.
import type { Rect } from '../../color/bitmap';
import { type Color, clamp, withAlpha } from '../../color/color';
import { toHex } from '../../color/hex';
import { type Attributes, type XmlElement, tag } from '../../xml';
import { conditionOf } from '../syntax/markup/androidResources';
import { type Canvas, inlined, written } from './canvas';
import { xmlOf } from './files';

export interface Stop {
  /** 0 to 1. */
  readonly offset: number;
  readonly color: Color;
}

type Point = readonly [x: number, y: number];

export type Gradient = { readonly stops: readonly Stop[]; readonly tileMode?: string } & (
  | { readonly type: 'linear'; readonly from: Point; readonly to: Point }
  | { readonly type: 'radial'; readonly center: Point; readonly radius: number }
  /** `area` is what has to be covered. */
  | { readonly type: 'sweep'; readonly center: Point; readonly area: Rect }
);

const CLEAR: Color = { r: 0, g: 0, b: 0, alpha: 0 };
/** SVG has no sweep gradient, so one is made of wedges. */
const WEDGES = 180;

/** Each Porter-Duff mode as a filter step, with the tint as source. */
const TINT_STEPS: ReadonlyMap<string, [string, Attributes]> = new Map([
  ['src_in', ['feComposite', { operator: 'in' }]],
  ['src_over', ['feComposite', { operator: 'over' }]],
  ['src_atop', ['feComposite', { operator: 'atop' }]],
  ['multiply', ['feComposite', { operator: 'arithmetic', k1: 1 }]],
  ['screen', ['feComposite', { operator: 'arithmetic', k1: -1, k2: 1, k3: 1 }]],
  ['add', ['feComposite', { operator: 'arithmetic', k2: 1, k3: 1 }]],
]);

/** From `<item>` elements, or else from the start, center and end colors. `middle` is where the center color stands. */
export function stopsOf(gradient: XmlElement, canvas: Canvas, middle = 0.5): Stop[] {
  const stop = (element: XmlElement, name: string, offset: number): Stop => ({
    offset,
    color: canvas.color(element, name) ?? CLEAR,
  });
  if (gradient.children.length > 0)
    return gradient.children.map((item) => stop(item, 'color', canvas.number(item, 'offset') ?? 0));
  const center = written(gradient, 'centerColor') ? [stop(gradient, 'centerColor', middle)] : [];
  return [stop(gradient, 'startColor', 0), ...center, stop(gradient, 'endColor', 1)];
}

function colorAt(stops: readonly Stop[], offset: number): Color {
  const from = stops.findLast((stop) => stop.offset <= offset) ?? stops[0];
  const to = stops.find((stop) => stop.offset > offset) ?? from;
  const part = to === from ? 0 : clamp((offset - from.offset) / (to.offset - from.offset));
  const mix = (key: keyof Color): number => from.color[key] + (to.color[key] - from.color[key]) * part;
  return { r: mix('r'), g: mix('g'), b: mix('b'), alpha: mix('alpha') };
}

/** Clockwise from three o'clock. */
function sweep(stops: readonly Stop[], [x, y]: Point, area: Rect, canvas: Canvas): string {
  const reach = 2 * Math.hypot(Math.abs(x - area.x) + area.width, Math.abs(y - area.y) + area.height);
  const [left, top] = [x - area.x, y - area.y];
  const rim = (step: number): string => {
    const angle = (2 * Math.PI * step) / WEDGES;
    return `${left + reach * Math.cos(angle)},${top + reach * Math.sin(angle)}`;
  };
  // Opaque wedges overlap, so that smoothing leaves no seams.
  const overlap = stops.every(({ color }) => color.alpha === 1) ? 2 : 1;
  const wedges = Array.from({ length: WEDGES }, (_, step) =>
    tag('path', {
      d: `M${left},${top}L${rim(step)}L${rim(Math.min(step + overlap, WEDGES))}z`,
      fill: toHex(colorAt(stops, (step + 0.5) / WEDGES)),
    }),
  );
  return canvas.define('pattern', { ...area, patternUnits: 'userSpaceOnUse' }, wedges.join(''));
}

export function gradientPaint(gradient: Gradient, canvas: Canvas): string {
  if (gradient.type === 'sweep') return sweep(gradient.stops, gradient.center, gradient.area, canvas);
  const stops = gradient.stops.map(({ offset, color }) =>
    tag('stop', { offset, 'stop-color': toHex(color) }),
  );
  const spreadMethod =
    gradient.tileMode === 'mirror' ? 'reflect' : gradient.tileMode === 'repeat' ? 'repeat' : 'pad';
  const place =
    gradient.type === 'linear'
      ? { x1: gradient.from[0], y1: gradient.from[1], x2: gradient.to[0], y2: gradient.to[1] }
      : { cx: gradient.center[0], cy: gradient.center[1], r: gradient.radius };
  return canvas.define(
    `${gradient.type}Gradient`,
    { gradientUnits: 'userSpaceOnUse', spreadMethod, ...place },
    stops.join(''),
  );
}

function vectorGradient(element: XmlElement, viewport: Rect, canvas: Canvas): string {
  const number = (name: string): number => canvas.number(element, name) ?? 0;
  const point = (name: string): Point => [number(`${name}X`), number(`${name}Y`)];
  const common = { stops: stopsOf(element, canvas), tileMode: canvas.text(element, 'tileMode') };
  const type = canvas.text(element, 'type');
  return gradientPaint(
    type === 'radial'
      ? { ...common, type, center: point('center'), radius: number('gradientRadius') }
      : type === 'sweep'
        ? { ...common, type, center: point('center'), area: viewport }
        : { ...common, type: 'linear', from: point('start'), to: point('end') },
    canvas,
  );
}

/** The first item of a selector that holds for a view that is enabled and nothing else. */
export function restingItem({ children }: XmlElement): XmlElement | undefined {
  const items = children.filter(({ name }) => name === 'item');
  const isAtRest = ({ attributes }: XmlElement): boolean =>
    conditionOf({ attributes: Object.entries(attributes).map(([name, value = '']) => ({ name, value })) })
      .isAtRest;
  return items.find(isAtRest) ?? items.at(-1);
}

/** A vector's fill or stroke: a color, a state list or a gradient, by reference or inline. */
export function vectorPaint(path: XmlElement, name: string, viewport: Rect, canvas: Canvas): string {
  const reference = written(path, name) ?? '';
  const file = reference.startsWith('@') ? canvas.fileOf(reference) : undefined;
  const inline = inlined(path, name);
  const complex = inline ?? (file?.endsWith('.xml') ? xmlOf(canvas.project, file) : undefined);
  if (complex?.name === 'gradient') return vectorGradient(complex, viewport, canvas);
  const item = inline && restingItem(inline);
  const color = item ? canvas.color(item, 'color') : canvas.color(path, name);
  return color ? toHex(item ? canvas.faded(item, color) : color) : 'none';
}

/** Applies an element's `tint` and `alpha` to what it draws in `bounds`. */
export function tinted(content: string, element: XmlElement, bounds: Rect, canvas: Canvas): string {
  const opacity = canvas.number(element, 'alpha');
  const color = canvas.color(element, 'tint');
  if (!color) return tag('g', { opacity }, content);
  const mode = canvas.text(element, 'tintMode') ?? 'src_in';
  const step = TINT_STEPS.get(mode) ?? canvas.leaveOut(mode);
  const filter =
    step &&
    canvas.define(
      'filter',
      { ...bounds, filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' },
      tag('feFlood', {
        'flood-color': toHex(withAlpha(color, 1)),
        'flood-opacity': color.alpha,
        result: 'tint',
      }) + tag(step[0], { in: 'tint', in2: 'SourceGraphic', ...step[1] }),
    );
  return tag('g', { opacity, filter }, content);
}
