// <shape>, after the reference of Android's GradientDrawable.
import type { Rect } from '../../color/bitmap';
import { toHex } from '../../color/hex';
import { type Attributes, type XmlElement, tag } from '../../xml';
import type { Canvas } from './canvas';
import { gradientPaint, stopsOf, tinted } from './paint';
import { type Picture, inset } from './picture';

function gradientIn(element: XmlElement, area: Rect, canvas: Canvas): string {
  const { x, y, width, height } = area;
  const [centerX = 0.5, centerY = 0.5] = ['centerX', 'centerY'].map((name) => canvas.number(element, name));
  const center = [x + width * centerX, y + height * centerY] as const;
  const type = canvas.text(element, 'type');
  if (type === 'sweep') return gradientPaint({ type, stops: stopsOf(element, canvas), center, area }, canvas);
  if (type === 'radial') {
    const radius = canvas.number(element, 'gradientRadius', Math.min(width, height)) ?? 0.5;
    return gradientPaint({ type, stops: stopsOf(element, canvas), center, radius }, canvas);
  }
  // Counterclockwise from left-to-right, in steps of 45 degrees, and from corner to corner.
  const angle = ((canvas.number(element, 'angle') ?? 0) * Math.PI) / 180;
  const [across, down] = [Math.round(Math.cos(angle)) / 2, -Math.round(Math.sin(angle)) / 2];
  return gradientPaint(
    {
      type: 'linear',
      stops: stopsOf(element, canvas, centerX === 0.5 ? centerY : centerX),
      from: [x + width * (0.5 - across), y + height * (0.5 - down)],
      to: [x + width * (0.5 + across), y + height * (0.5 + down)],
    },
    canvas,
  );
}

function roundedOutline(
  { x, y, width, height }: Rect,
  corners: XmlElement | undefined,
  canvas: Canvas,
): string {
  const radii = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'].map(
    (corner) =>
      (corners && (canvas.number(corners, `${corner}Radius`) ?? canvas.number(corners, 'radius'))) ?? 0,
  );
  // Radii that do not fit shrink together.
  const fits = radii.map(
    (radius, side) => (side % 2 ? height : width) / (radius + radii[(side + 1) % 4]) || 0,
  );
  const [a, b, c, d] = radii.map((radius) => radius * Math.min(1, ...fits));
  const arc = (radius: number, toX: number, toY: number): string =>
    `A${radius} ${radius} 0 0 1 ${toX} ${toY}`;
  const [right, bottom] = [x + width, y + height];
  return [
    `M${x} ${y + a}${arc(a, x + a, y)}`,
    `H${right - b}${arc(b, right, y + b)}`,
    `V${bottom - c}${arc(c, right - c, bottom)}`,
    `H${x + d}${arc(d, x, bottom - d)}z`,
  ].join('');
}

function outlineOf(element: XmlElement, corners: XmlElement | undefined, area: Rect, canvas: Canvas): string {
  const [x, y] = [area.x + area.width / 2, area.y + area.height / 2];
  const oval = (across: number, down = across): string =>
    `M${x - across} ${y}a${across} ${down} 0 1 0 ${2 * across} 0a${across} ${down} 0 1 0 ${-2 * across} 0z`;
  const length = (name: string, usualRatio: number): number =>
    canvas.number(element, name) ?? area.width / (canvas.number(element, `${name}Ratio`) ?? usualRatio);
  switch (canvas.text(element, 'shape')) {
    case 'oval':
      return oval(area.width / 2, area.height / 2);
    case 'line':
      return `M${area.x} ${y}h${area.width}`;
    case 'ring':
      return oval(length('innerRadius', 3)) + oval(length('innerRadius', 3) + length('thickness', 9));
    default:
      return roundedOutline(area, corners, canvas);
  }
}

function strokeOf(stroke: XmlElement, canvas: Canvas): Attributes {
  const color = canvas.color(stroke, 'color');
  const dash = canvas.number(stroke, 'dashWidth');
  return {
    stroke: color && toHex(color),
    'stroke-dasharray': dash ? `${dash} ${canvas.number(stroke, 'dashGap') ?? 0}` : undefined,
  };
}

export function shape(element: XmlElement, canvas: Canvas): Picture {
  const part = (...names: string[]): XmlElement | undefined =>
    element.children.findLast(({ name }) => names.includes(name));
  const [size, stroke, fill] = [part('size'), part('stroke'), part('solid', 'gradient')];
  if (!fill && !stroke) canvas.notes.add('A <shape> without a fill or a stroke draws nothing.');
  const strokeWidth = (stroke && canvas.number(stroke, 'width')) ?? 0;
  return {
    width: size && canvas.number(size, 'width'),
    height: size && canvas.number(size, 'height'),
    draw(bounds) {
      const area = inset(bounds, strokeWidth / 2);
      const solid = fill?.name === 'solid' ? canvas.color(fill, 'color') : undefined;
      const outline = tag('path', {
        d: outlineOf(element, part('corners'), area, canvas),
        fill: fill?.name === 'gradient' ? gradientIn(fill, area, canvas) : solid ? toHex(solid) : 'none',
        'fill-rule': 'evenodd',
        'stroke-width': strokeWidth,
        ...(stroke && strokeOf(stroke, canvas)),
      });
      return tinted(outline, element, bounds, canvas);
    },
  };
}
