// Where a drawable stands within another: layers, insets and gravity.
import type { Rect } from '../../color/bitmap';
import type { XmlElement } from '../../xml';
import type { Canvas } from './canvas';
import { type Picture, inset } from './picture';

/** Along an axis that `gravity` does not name, it fills `bounds`, unless `isSized`. Text runs left to right. */
export function placed(
  bounds: Rect,
  { width, height }: Pick<Picture, 'width' | 'height'>,
  gravity: string,
  isSized: readonly [across: boolean, down: boolean] = [false, false],
): Rect {
  const flags = gravity.split('|').map((flag) => flag.trim());
  const along = (
    axis: string,
    [first, last]: RegExp[],
    room: number,
    own: number | undefined,
    keeps: boolean,
  ): number[] => {
    const has = (pattern: RegExp): boolean => flags.some((flag) => pattern.test(flag));
    const isCentered = flags.includes('center') || flags.includes(`center_${axis}`);
    const fills = flags.includes('fill') || flags.includes(`fill_${axis}`) || (has(first) && has(last));
    if (own === undefined || fills || !(keeps || isCentered || has(first) || has(last))) return [0, room];
    return [has(last) ? room - own : isCentered && !has(first) ? (room - own) / 2 : 0, own];
  };
  const [x, across] = along(
    'horizontal',
    [/^(?:left|start)$/, /^(?:right|end)$/],
    bounds.width,
    width,
    isSized[0],
  );
  const [y, down] = along('vertical', [/^top$/, /^bottom$/], bounds.height, height, isSized[1]);
  return { x: bounds.x + x, y: bounds.y + y, width: across, height: down };
}

/** `margin` gives a side's inset by its name, in a space of some length. */
function within(picture: Picture, margin: (side: string, whole: number) => number): Picture {
  const outer = (own: number | undefined, first: string, last: string): number | undefined => {
    const [fixed, inOne] = [0, 1].map((whole) => margin(first, whole) + margin(last, whole));
    return own && own / Math.max(0.01, 1 - (inOne - fixed)) + fixed;
  };
  return {
    width: outer(picture.width, 'left', 'right'),
    height: outer(picture.height, 'top', 'bottom'),
    draw(bounds) {
      const { width, height } = bounds;
      const area = inset(
        bounds,
        margin('left', width),
        margin('top', height),
        margin('right', width),
        margin('bottom', height),
      );
      return area.width > 0 && area.height > 0 ? picture.draw(area) : '';
    },
  };
}

/** `<inset>` around `picture`. */
export function insetBy(element: XmlElement, picture: Picture, canvas: Canvas): Picture {
  return within(picture, (side, whole) => {
    const name = `inset${side[0].toUpperCase()}${side.slice(1)}`;
    return canvas.number(element, name, whole) ?? canvas.number(element, 'inset', whole) ?? 0;
  });
}

/** An `<item>` of a layer list that holds `picture`. */
export function layer(item: XmlElement, picture: Picture, canvas: Canvas): Picture {
  const [width, height] = ['width', 'height'].map((name) => canvas.number(item, name));
  const size = { width: width ?? picture.width, height: height ?? picture.height };
  const gravity = canvas.text(item, 'gravity') ?? '';
  const draw = (bounds: Rect): string =>
    picture.draw(placed(bounds, size, gravity, [width !== undefined, height !== undefined]));
  return within({ ...size, draw }, (side) => {
    const relative = side === 'left' ? 'start' : side === 'right' ? 'end' : side;
    return canvas.number(item, relative) ?? canvas.number(item, side) ?? 0;
  });
}

/** The first is at the bottom. */
export function stacked(pictures: readonly Picture[]): Picture {
  const largest = (side: 'width' | 'height'): number | undefined =>
    Math.max(0, ...pictures.map((picture) => picture[side] ?? 0)) || undefined;
  return {
    width: largest('width'),
    height: largest('height'),
    draw: (bounds) => pictures.map((picture) => picture.draw(bounds)).join(''),
  };
}
