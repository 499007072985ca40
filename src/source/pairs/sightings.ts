// The walk through the tree: from a color down to the texts that it bears on, and from each up to what lies behind it.
import type { Element, Paint, Pair, TextSize } from './model';

/** WCAG's large text is 18 pt, or 14 pt bold. */
const LARGE_PX = 24;
const LARGE_BOLD_PX = 18.66;
/** Bounds for a color that is set on a whole page. */
const MAX_VISITED = 5000;
const MAX_DEPTH = 200;

export interface Layer {
  readonly element: Element;
  /** The first reason for doubt between the text and this element's paint. */
  readonly doubt?: string;
}

/** A text, and the elements around it. Nothing here is evaluated yet. */
export interface Sighting {
  /** From the text outward: those that set the text's color, a background or an opacity. */
  readonly layers: readonly Layer[];
  /** The index of the layer that gives the text its color. */
  readonly colorAt: number;
  readonly subject: Pair['subject'];
  readonly isExempt: boolean;
  readonly isThemed: boolean;
}

function sizeOf(chain: readonly Element[]): TextSize {
  const size = chain.find(({ style }) => style.size !== undefined)?.style.size ?? 0;
  if (size === 'unknown') return size;
  const isBold = chain.find(({ style }) => style.isBold !== undefined)?.style.isBold;
  return size >= (isBold ? LARGE_BOLD_PX : LARGE_PX) ? 'large' : 'normal';
}

export function sightingOf(text: Element): Sighting {
  const chain: Element[] = [];
  for (
    let element: Element | undefined = text;
    element && chain.length < MAX_DEPTH;
    element = element.parent()
  )
    chain.push(element);

  const layers: Layer[] = [];
  let colorAt = -1;
  let doubt = text.content === 'none' ? 'no text in it is in sight' : undefined;
  for (const element of chain) {
    const { color, background, opacity, gap } = element.style;
    const givesColor = color !== undefined && colorAt < 0;
    doubt ??= element.style.doubt;
    if (givesColor) colorAt = layers.length;
    if (givesColor || background !== undefined || opacity !== undefined) layers.push({ element, doubt });
    doubt ??= gap;
    if (element === text && text.content === 'maybe' && !givesColor) doubt ??= 'it may hold no text';
  }
  return {
    layers,
    colorAt,
    subject: text.content === 'icon' ? 'icon' : sizeOf(chain),
    isExempt: chain.some(({ style }) => style.isExempt),
    isThemed: chain.some(({ style }) => style.isThemed),
  };
}

/** The elements in and under `from` that show something, except under those for which `isCovered` holds; or else itself. */
export function textsUnder(from: Element, isCovered: (element: Element) => boolean): Element[] {
  const texts: Element[] = [];
  const pending = [from];
  for (const [index, element] of pending.entries()) {
    if (index >= MAX_VISITED) break;
    if (element !== from && isCovered(element)) continue;
    if (element.content !== 'none') texts.push(element);
    for (const child of element.children()) pending.push(child);
  }
  return texts.length > 0 ? texts : [from];
}

const paintKey = (paint: Paint | string | undefined): string =>
  typeof paint === 'object' ? `${paint.place?.path}:${paint.place?.start}` : `${paint}`;

/** A page repeats few combinations many times. Where colors are variables, each element may have its own. */
export function distinct(sightings: readonly Sighting[]): Sighting[] {
  const scopes = new Map<unknown, number>();
  const scopeOf = ({ variables }: Element): number | undefined =>
    scopes.get(variables) ?? scopes.set(variables, scopes.size).get(variables);
  const keyOf = ({ layers, colorAt, subject, isExempt }: Sighting): string =>
    [
      colorAt,
      subject,
      isExempt,
      ...layers.flatMap(({ element, doubt }) => [
        scopeOf(element),
        paintKey(element.style.color),
        paintKey(element.style.background),
        element.style.opacity,
        !doubt,
        element.style.background && element.label,
      ]),
    ].join();
  return [...new Map(sightings.map((sighting) => [keyOf(sighting), sighting])).values()];
}
