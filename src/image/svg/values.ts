// CSS values in the terms of SVG 1.1, which is all that the renderer reads. It paints any other color black.
import valueParser from 'postcss-value-parser';
import type { Rect } from '../../color/bitmap';
import { parseCssColor } from '../../color/css';
import { toHex } from '../../color/hex';
import { NOTES } from './notes';
import { PX_PER_UNIT } from '../../cssUnits';

/** Definitions can double at each step. */
const MAX_VALUE_LENGTH = 10_000;

/** In a light scheme. */
const SYSTEM_COLORS: ReadonlyMap<string, string> = new Map([
  ['canvas', '#ffffff'],
  ['canvastext', '#000000'],
  ['window', '#ffffff'],
  ['windowtext', '#000000'],
  ['linktext', '#0000ee'],
  ['graytext', '#808080'],
]);

const PIXELS_PER_UNIT: ReadonlyMap<string, number> = new Map(
  Object.entries({
    '': 1,
    ...PX_PER_UNIT,
    em: 16,
    rem: 16,
    ex: 8,
  }),
);
const DEGREES_PER_UNIT: Readonly<Record<string, number>> = {
  deg: 1,
  grad: 0.9,
  rad: 180 / Math.PI,
  turn: 360,
};

/** Undefined for what is not a length, and for a percentage without `whole`. */
export function pixelsOf(length = '', whole?: number): number | undefined {
  const parts = valueParser.unit(length.trim().toLowerCase());
  if (!parts) return undefined;
  const unit = parts.unit === '%' ? whole && whole / 100 : PIXELS_PER_UNIT.get(parts.unit);
  return unit === undefined ? undefined : Number(parts.number) * unit;
}

/** Puts in variables, and the light half of `light-dark()`. Undefined if a variable has no value and no fallback. */
export function substitute(
  value: string,
  variable: (name: string) => string | undefined,
  notes: Set<string>,
): string | undefined {
  if (!/(?:var|light-dark)\(/i.test(value)) return value;
  let isValid = true;
  const result = valueParser.stringify(valueParser(value).nodes, (node) => {
    if (node.type !== 'function' || !/^(?:var|light-dark)$/i.test(node.value)) return undefined;
    const comma = node.nodes.findIndex(({ type, value: text }) => type === 'div' && text === ',');
    const first = valueParser.stringify(comma < 0 ? node.nodes : node.nodes.slice(0, comma)).trim();
    const isVariable = node.value.toLowerCase() === 'var';
    const fallback = comma < 0 ? undefined : valueParser.stringify(node.nodes.slice(comma + 1));
    const found = isVariable
      ? (variable(first) ?? (fallback && substitute(fallback, variable, notes)))
      : substitute(first, variable, notes);
    if (isVariable && found === undefined) notes.add(NOTES.undefinedVariable(first));
    isValid &&= found !== undefined;
    return found ?? '';
  });
  return isValid && result.length <= MAX_VALUE_LENGTH ? result.trim() : undefined;
}

/** As hex; undefined if it is no color. `current` is the hex that `currentcolor` stands for. */
export function plainColor(value: string, current: string): string | undefined {
  const written = value.replace(/currentcolor/gi, current).replace(/\sicc-color\(.*/s, '');
  const color = parseCssColor(SYSTEM_COLORS.get(written.toLowerCase()) ?? written)?.color;
  return color && toHex(color);
}

/** The colors among the words of a value, such as a shadow's or a background's, become hex. */
export function withPlainColors(value: string, current: string): string {
  return valueParser.stringify(valueParser(value).nodes, (node) =>
    node.type === 'function' && node.value === 'url'
      ? `url(${node.nodes.at(0)?.value ?? ''})`
      : plainColor(valueParser.stringify(node), current),
  );
}

/** A CSS transform as the attribute has it. Undefined if it has three dimensions or a computed length. */
export function plainTransform(value: string, box: Rect): string | undefined {
  const calls = valueParser(value).nodes.flatMap((node) => (node.type === 'function' ? node : []));
  const plain = calls.map(({ value: name, nodes }) => {
    const [, kind, axis] = /^(translate|scale|rotate|skew|matrix)([xyz]|3d)?$/.exec(name.toLowerCase()) ?? [];
    const numbers = nodes
      .filter(({ type }) => type !== 'div' && type !== 'space')
      .map(({ value: word }, index) => {
        const angle = /deg|g?rad|turn/.exec(word)?.[0];
        const whole = kind === 'scale' ? 1 : axis === 'y' || index === 1 ? box.height : box.width;
        return angle ? parseFloat(word) * DEGREES_PER_UNIT[angle] : (pixelsOf(word, whole) ?? NaN);
      });
    if (!kind || numbers.some(Number.isNaN)) return undefined;
    const rest = kind === 'scale' ? 1 : 0;
    if (kind === 'skew')
      return numbers.length > 1 ? undefined : `skew${axis === 'y' ? 'Y' : 'X'}(${numbers[0]})`;
    if (!axis || (kind === 'rotate' && axis === 'z')) return `${kind}(${numbers.join(' ')})`;
    if (kind === 'rotate' || kind === 'matrix') return undefined;
    const pair =
      { x: [numbers[0], rest], y: [rest, numbers[0]], z: [rest, rest] }[axis] ?? numbers.slice(0, 2);
    return `${kind}(${pair.join(' ')})`;
  });
  return plain.includes(undefined) ? undefined : plain.join(' ');
}

const ORIGIN_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }),
);

export function aroundOrigin(transform: string, origin: string, box: Rect): string {
  const [first, second = 'center'] = origin.toLowerCase().split(/\s+/);
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const [x, y] = words.map(
    (word, index) => pixelsOf(ORIGIN_WORDS.get(word) ?? word, index === 0 ? box.width : box.height) ?? 0,
  );
  return `translate(${x} ${y}) ${transform} translate(${-x} ${-y})`;
}
