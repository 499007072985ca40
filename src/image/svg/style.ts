// An element's attributes once the cascade is written into them. The renderer does the inheriting.
import type { Rect } from '../../color/bitmap';
import type { XmlElement } from '../../xml';
import { NOTES } from './notes';
import type { Declaration } from './stylesheet';
import { aroundOrigin, plainColor, plainTransform, substitute, withPlainColors } from './values';

/** What has to be inherited here, as the renderer cannot. */
export interface Inherited {
  readonly variables: ReadonlyMap<string, string | undefined>;
  /** Hex; undefined where nothing sets it. */
  readonly color?: string;
}

const PAINT = /^(?:fill|stroke)$/;
const COLOR = /^(?:(?:stop|flood|lighting|background)-)?color$/;
const PRESENTATION =
  /^(?:(?:fill|stroke|stop|flood|marker|clip|mask|font|text|background|color|transform)(?:-[a-z-]+)?|opacity|display|visibility|overflow|filter|lighting-color|paint-order|isolation|mix-blend-mode|vector-effect|direction|writing-mode|(?:letter|word)-spacing|(?:dominant|alignment)-baseline|baseline-shift|rotate|scale|translate)$/;
const GEOMETRY = /^(?:[cr]?[xy]|r|width|height|d)$/;
const SHAPES = /^(?:rect|circle|ellipse|path|image)$/;
/** The renderer reads these only from a `style`. */
const ONLY_IN_STYLE = ['mix-blend-mode', 'isolation'];
/** Each is decided for the whole picture. */
const OVERRIDDEN = ['class', 'style', 'font-family', 'shape-rendering', 'text-rendering', 'image-rendering'];

const INITIAL: ReadonlyMap<string, string> = new Map(
  Object.entries({
    fill: '#000000',
    color: '#000000',
    stroke: 'none',
    visibility: 'visible',
    'stroke-width': '1',
    'fill-opacity': '1',
    'stroke-opacity': '1',
  }),
);

/** Properties that the renderer lacks, with the values that make a difference. */
const NOT_DRAWN: readonly [property: string, value: RegExp][] = [
  ['vector-effect', /^non-/],
  ['clip-path', /^(?!none|url\()/],
  ['mask-image', /^(?!none)/],
  ['mix-blend-mode', /^plus-/],
  ['fill', /^context-/],
  ['stroke', /^context-/],
];

function variablesOf(
  declarations: readonly Declaration[],
  outer: Inherited['variables'],
  notes: Set<string>,
): Inherited['variables'] {
  const pending = new Map(
    declarations.flatMap(({ property, value }) =>
      property.startsWith('--') && value !== 'inherit' ? [[property, value] as const] : [],
    ),
  );
  if (pending.size === 0) return outer;
  const variables = new Map(outer);
  const valueOf = (name: string): string | undefined => {
    const value = pending.get(name);
    if (value !== undefined) {
      // Without a value while it is worked out, so that a cycle ends.
      pending.delete(name);
      variables.delete(name);
      if (value !== 'initial') variables.set(name, substitute(value, valueOf, notes));
    }
    return variables.get(name);
  };
  for (const name of pending.keys()) valueOf(name);
  return variables;
}

/** Undefined for a value that a browser would drop. `currentColor` stays, as it is inherited as a keyword. */
function plainValue(property: string, value: string, current: string): string | undefined {
  if (property === 'color') return plainColor(value, current);
  if (PAINT.test(property) || COLOR.test(property)) {
    if (/^currentcolor$/i.test(value)) return 'currentColor';
    if (PAINT.test(property) && /^(?:none$|context-)/i.test(value)) return value.toLowerCase();
    return /^url\(/.test(value) ? withPlainColors(value, current) : plainColor(value, current);
  }
  if (/^(?:filter|background|clip-path|mask|marker.*)$/.test(property))
    return withPlainColors(value, current);
  if (property === 'font-size') return value.replace(/^([\d.]+)rem$/, (_, size) => `${Number(size) * 16}`);
  return property === 'd' ? value.replace(/^path\(\s*["'](.*)["']\s*\)$/s, '$1') : value;
}

function longhands({ property, value }: Declaration): [string, string][] {
  if (property === 'marker') return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
  if (property !== 'font') return [[property, value]];
  const size = /[\d.]+(?:px|pt|r?em|%)/.exec(value)?.[0];
  const weight = /\b(?:bold|[1-9]00)(?=\s)/.exec(value)?.[0] ?? 'normal';
  return size
    ? [
        ['font-size', size],
        ['font-weight', weight],
      ]
    : [];
}

function settleTransform(
  values: Map<string, string>,
  written: string | undefined,
  box: Rect,
  notes: Set<string>,
): void {
  const value = values.get('transform');
  const origin = values.get('transform-origin');
  values.delete('transform-origin');
  if (value === undefined) return;
  const plain = value === written ? value : plainTransform(value, box);
  if (plain === undefined) notes.add(NOTES.notApplied('A CSS transform'));
  if (origin && /fill|stroke|content|border/.test(values.get('transform-box') ?? ''))
    notes.add(NOTES.notApplied('transform-box'));
  values.set('transform', plain && origin ? aroundOrigin(plain, origin, box) : (plain ?? ''));
}

/** `declarations` come weakest first. `box` is the view box, which percentages refer to. */
export function styled(
  { name, attributes }: XmlElement,
  declarations: readonly Declaration[],
  outer: Inherited,
  box: Rect,
  notes: Set<string>,
): { values: Map<string, string>; inherited: Inherited } {
  const variables = variablesOf(declarations, outer.variables, notes);
  const values = new Map<string, string>();
  const given: [string, string][] = [];
  for (const [key, value = ''] of Object.entries(attributes)) {
    if (PRESENTATION.test(key) && !key.startsWith('background')) given.push([key, value.trim()]);
    else if (key.endsWith(':href')) values.set('href', attributes.href ?? value);
    else if (!/:|^xmlns$|^data-/.test(key) || key === 'xml:space') values.set(key, value);
  }
  for (const [property, value] of declarations.flatMap(longhands)) {
    if (/^(?:rotate|scale|translate)$/.test(property))
      notes.add(NOTES.notApplied(`The CSS property ${property}`));
    else if (PRESENTATION.test(property) || (GEOMETRY.test(property) && SHAPES.test(name)))
      given.push([property, value]);
  }
  const apply = ([property, written]: [string, string], current = '#000000'): void => {
    const value = substitute(written, (variable) => variables.get(variable), notes);
    const plain = value === 'initial' ? INITIAL.get(property) : value && plainValue(property, value, current);
    if (value === 'inherit' && property !== 'color') values.set(property, value);
    else if (plain && !/^(?:initial|inherit|unset|revert)/.test(plain)) values.set(property, plain);
    // A value that is wrong only once its variables are in still hides the weaker ones.
    else if (value !== written || /^(?:initial|inherit|unset|revert)/.test(value)) values.delete(property);
    if (plain?.includes('calc(')) notes.add(NOTES.notApplied('A length with calc()'));
  };
  for (const entry of given) if (entry[0] === 'color') apply(entry, outer.color);
  const color = values.get('color') ?? outer.color;
  for (const entry of given) if (entry[0] !== 'color') apply(entry, color);

  settleTransform(values, attributes.transform?.trim(), box, notes);
  for (const [property, pattern] of NOT_DRAWN) {
    const value = values.get(property);
    if (value && pattern.test(value))
      notes.add(NOTES.notApplied(`${property}: ${value.split('(')[0].slice(0, 30)}`));
  }
  for (const key of OVERRIDDEN) values.delete(key);
  const style = ONLY_IN_STYLE.filter((key) => values.has(key)).map((key) => `${key}:${values.get(key)}`);
  if (style.length > 0) values.set('style', style.join(';'));
  return { values, inherited: { variables, color } };
}
