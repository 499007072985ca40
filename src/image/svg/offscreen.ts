// resvg stops at a layer that lies far outside the picture. Such parts show nothing, so they can be taken out.
import type { Rect } from '../../color/bitmap';
import { type XmlElement, parseXml, tag } from '../../xml';

/** As in SVG's `matrix()`. */
type Matrix = readonly number[];

const numbersIn = (text = ''): number[] => (text.match(/-?[\d.]+(?:e-?\d+)?/g) ?? []).map(Number);

const applied = ([a, b, c, d, e, f]: Matrix, x: number, y: number): number[] => [
  a * x + c * y + e,
  b * x + d * y + f,
];

function within(outer: Matrix, { attributes }: XmlElement): Matrix {
  if (!attributes.transform) return outer;
  const [a, b, c, d, e, f] = numbersIn(attributes.transform);
  const linear = [...outer.slice(0, 4), 0, 0];
  return [...applied(linear, a, b), ...applied(linear, c, d), ...applied(outer, e, f)];
}

/** Whether all its points lie beyond one side of `area`. */
function isOutside({ name, attributes }: XmlElement, matrix: Matrix, area: Rect): boolean {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => Number(attributes[key]));
  const numbers =
    name === 'path' ? numbersIn(attributes.d) : [x, y, x + width, y, x, y + height, x + width, y + height];
  const points = Array.from({ length: numbers.length / 2 }, (_, at) =>
    applied(matrix, numbers[2 * at], numbers[2 * at + 1]),
  );
  const isBeyond = (axis: number, from: number, length: number): boolean =>
    points.every((point) => point[axis] < from) || points.every((point) => point[axis] > from + length);
  return isBeyond(0, area.x, area.width) || isBeyond(1, area.y, area.height);
}

const whole = ({ name, attributes, children }: XmlElement): string =>
  tag(name, attributes, children.map(whole).join(''));

/** `normalized` is resvg's own output: groups with matrices, absolute paths and images. */
export function withoutOffscreen(normalized: string, box: Rect): string {
  // Strokes and shadows reach in from beyond the edge.
  const area = {
    x: box.x - box.width / 2,
    y: box.y - box.height / 2,
    width: 2 * box.width,
    height: 2 * box.height,
  };
  const kept = (element: XmlElement, outer: Matrix): string => {
    const { name, attributes, children } = element;
    const matrix = within(outer, element);
    if (name === 'path' || name === 'image') return isOutside(element, matrix, area) ? '' : whole(element);
    if (name !== 'g' && name !== 'svg') return whole(element);
    const content = children.map((child) => kept(child, matrix)).join('');
    return content || name === 'svg' ? tag(name, attributes, content) : '';
  };
  return kept(parseXml(normalized, 'SVG'), [1, 0, 0, 1, 0, 0]);
}
