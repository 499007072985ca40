// <vector>, after the reference of Android's VectorDrawable.
import type { Rect } from '../../color/bitmap';
import { InputError } from '../../inputError';
import { type XmlElement, tag } from '../../xml';
import type { Canvas } from './canvas';
import { tinted, vectorPaint } from './paint';
import type { Picture } from './picture';

const ruleOf = (element: XmlElement, canvas: Canvas): string =>
  canvas.text(element, 'fillType')?.toLowerCase() === 'evenodd' ? 'evenodd' : 'nonzero';

/** Android reads a path that starts without a move from the origin, and passes over spare commas. */
function outlineOf(element: XmlElement, canvas: Canvas): string {
  const data = (canvas.text(element, 'pathData') ?? '').replace(/,|\\n/g, ' ').trim();
  return /^m/i.test(data) ? data : `M0 0${data}`;
}

function path(element: XmlElement, viewport: Rect, canvas: Canvas): string {
  const number = (name: string): number | undefined => canvas.number(element, name);
  const [start, end] = [number('trimPathStart') ?? 0, number('trimPathEnd') ?? 1];
  if (start === end) return '';
  if (start !== 0 || end !== 1) canvas.notes.add('A trimmed path is drawn whole.');
  const strokeWidth = number('strokeWidth') ?? 0;
  return tag('path', {
    d: outlineOf(element, canvas),
    fill: vectorPaint(element, 'fillColor', viewport, canvas),
    'fill-opacity': number('fillAlpha'),
    'fill-rule': ruleOf(element, canvas),
    ...(strokeWidth > 0 && {
      stroke: vectorPaint(element, 'strokeColor', viewport, canvas),
      'stroke-width': strokeWidth,
      'stroke-opacity': number('strokeAlpha'),
      'stroke-linecap': canvas.text(element, 'strokeLineCap'),
      'stroke-linejoin': canvas.text(element, 'strokeLineJoin'),
      'stroke-miterlimit': number('strokeMiterLimit'),
    }),
  });
}

function transformOf(group: XmlElement, canvas: Canvas): string {
  const number = (name: string, usual = 0): number => canvas.number(group, name) ?? usual;
  const [x, y] = [number('pivotX'), number('pivotY')];
  return [
    `translate(${x + number('translateX')} ${y + number('translateY')})`,
    `rotate(${number('rotation')})`,
    `scale(${number('scaleX', 1)} ${number('scaleY', 1)})`,
    `translate(${-x} ${-y})`,
  ].join(' ');
}

/** A clip path holds for what follows it in its group. */
function contentOf({ children }: XmlElement, viewport: Rect, canvas: Canvas): string {
  return children.reduceRight((later, child) => {
    if (child.name === 'path') return path(child, viewport, canvas) + later;
    if (child.name === 'group')
      return tag('g', { transform: transformOf(child, canvas) }, contentOf(child, viewport, canvas)) + later;
    if (child.name !== 'clip-path') return later;
    const outline = tag('path', { d: outlineOf(child, canvas), 'clip-rule': ruleOf(child, canvas) });
    return tag('g', { 'clip-path': canvas.define('clipPath', {}, outline) }, later);
  }, '');
}

export function vector(element: XmlElement, canvas: Canvas): Picture {
  const [width = 0, height = 0] = ['viewportWidth', 'viewportHeight'].map((name) =>
    canvas.number(element, name),
  );
  if (!(width > 0 && height > 0))
    throw new InputError('A <vector> needs a viewportWidth and a viewportHeight above zero.');
  const content = contentOf(element, { x: 0, y: 0, width, height }, canvas);
  const clip = canvas.define('clipPath', {}, tag('rect', { width, height }));
  const fitted = (bounds: Rect): string => {
    const transform = `translate(${bounds.x} ${bounds.y}) scale(${bounds.width / width} ${bounds.height / height})`;
    return tag('g', { transform, 'clip-path': clip }, content);
  };
  return {
    width: canvas.number(element, 'width') ?? width,
    height: canvas.number(element, 'height') ?? height,
    draw: (bounds) => tinted(fitted(bounds), element, bounds, canvas),
  };
}
