// What a text and its background come to on the screen.
import { type Color, displayed } from '../../color/color';
import { contrastRange } from '../../color/contrast';
import type { Evaluation } from '../values/evaluation';
import type { Resolved } from '../values/expression';
import type { Element, Paint, Pair, Source } from './model';
import type { Layer, Sighting } from './sightings';

const CLEAR: Color = { r: 0, g: 0, b: 0, alpha: 0 };
/** A background at least this opaque says more, as a range, than a guess at what is behind it. */
const NEARLY_OPAQUE = 0.8;
/** Nobody puts text on a background so like it. An assumption that leads there is wrong. */
export const LEAST_PLAUSIBLE_RATIO = 1.25;

function over(top: Color, bottom: Color): Color {
  const alpha = top.alpha + bottom.alpha * (1 - top.alpha);
  const channel = (key: 'r' | 'g' | 'b'): number =>
    alpha && (top[key] * top.alpha + bottom[key] * bottom.alpha * (1 - top.alpha)) / alpha;
  return { r: channel('r'), g: channel('g'), b: channel('b'), alpha };
}

const faded = (color: Color, opacity: number): Color => ({ ...color, alpha: color.alpha * opacity });

export interface Composite extends Omit<Pair, 'origin' | 'isOwn'> {
  readonly text: Layer;
  /** The nearest that paints anything. */
  readonly behind: Layer;
  /** Whether the background is nearer to the text than what sets its color. */
  readonly isBackgroundNearer: boolean;
}

interface Painted {
  readonly value: Resolved;
  readonly source?: Source;
  readonly doubt?: string;
}

function painted(paint: Paint, element: Element, evaluation: Evaluation): Painted | undefined {
  const own = evaluation.fork(element.variables);
  const value = paint.evaluate(own);
  return (
    value && {
      value,
      source: paint.place && { place: paint.place, notation: value.notation },
      doubt: own.guessed ? 'a name in it may have another value here' : undefined,
    }
  );
}

/** Undefined if either color cannot be known. */
export function composite(sighting: Sighting, evaluation: Evaluation): Composite | 'image' | undefined {
  const { layers, colorAt, subject, isExempt } = sighting;
  const text = layers.at(colorAt);
  const color = colorAt >= 0 && text?.element.style.color;
  const ink = typeof color === 'object' && text && painted(color, text.element, evaluation);
  if (!ink || !text) return undefined;

  // The pixel of a letter and the pixel beside it, each built up from the inside out.
  let [letter, beside] = [ink.value.color, CLEAR];
  let doubt = text.doubt ?? ink.doubt;
  let behind: { layer: Layer; index: number; source?: Source } | undefined;
  let isFaded = false;
  for (const [index, layer] of layers.entries()) {
    const { background, opacity } = layer.element.style;
    if (background !== undefined && beside.alpha < 1) {
      const fill =
        typeof background === 'object' ? painted(background, layer.element, evaluation) : undefined;
      const isEnough = !isFaded && beside.alpha >= NEARLY_OPAQUE;
      if (isEnough && (!fill || (layer.doubt && !doubt))) break;
      if (!fill) return background === 'image' ? background : undefined;
      const { color: shade } = fill.value;
      if (shade.alpha > 0) {
        behind = behind ? { ...behind, source: undefined } : { layer, index, source: fill.source };
        doubt ??= layer.doubt ?? fill.doubt;
        [letter, beside] = [over(letter, shade), over(beside, shade)];
      }
    }
    if (opacity === 'unknown') doubt ??= 'its opacity is not known';
    else if (opacity !== undefined && opacity < 1) {
      isFaded = true;
      [letter, beside] = [faded(letter, opacity), faded(beside, opacity)];
    }
  }
  if (!behind || (isFaded && beside.alpha < 1)) return undefined;

  const [foreground, background] = [isFaded ? displayed(letter) : ink.value.color, displayed(beside)];
  const [own, other] = [color, behind.layer.element.style.background].map((paint) =>
    typeof paint === 'object' ? (paint.rank ?? 0) : 0,
  );
  const ratio = contrastRange(foreground, background);
  // Two rules that together would hide the text most often have a third beside them, which only markup would show.
  const isFromTwoRules = behind.index === colorAt && own > 0 && other > 0 && own !== other;
  if (isFromTwoRules && text.element.content === 'maybe' && ratio.max < LEAST_PLAUSIBLE_RATIO)
    doubt ??= 'another rule may set one of its colors';
  return {
    foreground,
    background,
    ratio,
    subject,
    doubt,
    isExempt,
    written: isFaded ? {} : { text: ink.source, background: behind.source },
    text,
    behind: behind.layer,
    isBackgroundNearer: behind.index < colorAt || (behind.index === colorAt && other > own),
  };
}
