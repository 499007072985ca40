// What a view paints behind its own content.
import { withAlpha } from '../../../../color/color';
import { type Use, themeBaseAt } from '../../../values/android/themes';
import type { Evaluation } from '../../../values/evaluation';
import type { Paint, Style } from '../../model';
import { paintOfSlot, slotsFrom } from '../../paints';
import type { Survey } from '../survey';
import type { Attributes, Setting } from './attributes';
import { fillOf } from './drawables';
import type { Kind } from './widgets';

type Background = Pick<Style, 'background' | 'doubt' | 'gap'>;

const HAS_NO_FILL = /TextButton|Outlined|Borderless|IconButton|ButtonBar/i;

/** `use` is the view, whose theme a style's value is read in. */
export function paintOf(setting: Setting | string, use: Use): Paint {
  const text = typeof setting === 'string' ? setting : setting.text;
  const evaluate: Paint['evaluate'] = (evaluation) => {
    const color = fillOf(text, use, evaluation);
    return typeof color === 'object' ? { color, clipped: false } : undefined;
  };
  if (typeof setting === 'string') return { evaluate };
  const { file, offset } = setting;
  const literal = text.startsWith('#') && paintOfSlot(file, slotsFrom(file, offset).at(0));
  return typeof literal === 'object'
    ? literal
    : { place: { path: file.path, start: offset, end: offset + text.length }, evaluate };
}

/** The one that has a value. */
export function firstOf(paint: Paint, fallback: Paint): Paint {
  return { evaluate: (evaluation) => paint.evaluate(evaluation) ?? fallback.evaluate(evaluation) };
}

export const windowPaint = (use: Use): Paint =>
  firstOf(paintOf('?android:attr/windowBackground', use), paintOf('?android:attr/colorBackground', use));

/** A tint replaces the drawable's color and keeps its alpha. */
function tinted(drawable: Setting, tint: Setting, use: Use): Paint {
  const paint = paintOf(tint, use);
  const evaluate = (evaluation: Evaluation): ReturnType<Paint['evaluate']> => {
    const [shape, value] = [fillOf(drawable.text, use, evaluation), paint.evaluate(evaluation)];
    if (shape === 'image') evaluation.assume('The tinted picture may not fill the view.');
    const alpha = shape === 'image' ? 1 : shape?.alpha;
    return value && alpha !== undefined
      ? { ...value, color: withAlpha(value.color, value.color.alpha * alpha) }
      : undefined;
  };
  return { ...paint, evaluate };
}

function drawn(drawable: Setting, attributes: Attributes, survey: Survey): Background {
  const { use } = attributes;
  const tint = attributes.get('backgroundTint');
  if (tint && tint.text !== '@null') {
    const isPlain = (attributes.get('backgroundTintMode')?.text ?? 'src_in') === 'src_in';
    return { background: isPlain ? tinted(drawable, tint, use) : 'unknown' };
  }
  const isImage =
    !/^#|^@color/.test(drawable.text) && fillOf(drawable.text, use, survey.evaluation()) === 'image';
  return { background: isImage ? 'image' : paintOf(drawable, use) };
}

const isMaterialTheme = (use: Use, survey: Survey): boolean =>
  /^Theme\.Material(?!.*Bridge)/.test(themeBaseAt(use, survey.evaluation()));

/** Under Material's themes a `Button` is a MaterialButton, which tints even a drawable of its own. */
function buttonBackground(attributes: Attributes, survey: Survey): Background {
  const { use, base } = attributes;
  const [drawable, tint] = [attributes.get('background'), attributes.get('backgroundTint')];
  if (drawable) {
    const isSettled = tint ?? (HAS_NO_FILL.test(base) || !isMaterialTheme(use, survey));
    return {
      ...drawn(drawable, attributes, survey),
      doubt: isSettled ? undefined : 'a Material theme tints buttons',
    };
  }
  if (tint) return { background: paintOf(tint, use) };
  if (HAS_NO_FILL.test(base)) return {};
  if (
    !/^(?:Widget\.Material\w+\.Button(?:\.UnelevatedButton)?(?:\.Icon)?)?$/.test(base) ||
    !isMaterialTheme(use, survey)
  )
    return { background: 'unknown' };
  return { background: paintOf('?attr/colorPrimary', use), doubt: 'the theme may restyle its buttons' };
}

export function backgroundOf(kind: Kind, attributes: Attributes, survey: Survey): Background {
  const { use } = attributes;
  if (kind === 'button') return buttonBackground(attributes, survey);
  // A card and a chip ignore `android:background`.
  const fill = ['cardBackgroundColor', 'chipBackgroundColor', 'boxBackgroundColor']
    .map((name) => attributes.get(name))
    .find(Boolean);
  if (fill) return { background: paintOf(fill, use) };
  if (kind === 'card')
    return { background: paintOf('?attr/colorSurface', use), doubt: "the card's color is the theme's" };
  if (kind === 'chip') return { background: 'unknown' };
  const drawable = attributes.get('background');
  if (drawable) return drawn(drawable, attributes, survey);
  if (kind === 'painted') return { background: 'unknown' };
  // With no drawable, a tint colors only a text field's underline, or a library's background that is not in sight.
  const isCovered =
    attributes.base !== '' && !/[tT]extAppearance|Text(?:View)?$|^(?:android:)?Widget$/.test(attributes.base);
  return { gap: isCovered ? `${attributes.base} may have a background` : undefined };
}
