// What a widget, or a style on its own, sets.
import type { Call } from '../../syntax/code/model';
import { entryNamed } from '../../syntax/code/walk';
import { either, truthOf } from '../../values/code/choices';
import type { Context, Value } from '../../values/code/model';
import { asNumber, asString, isNull } from '../../values/code/values';
import type { Style } from '../model';
import type { Given, Scene } from './scene';
import { calleeOf } from './tree';
import { type Default, PRIMARY_SURFACE, type Sources, type Widget } from './widgets';

/** Flutter's own contrast guideline takes 18 logical pixels, or 14 in bold, for large text. */
export const CSS_PIXELS = 4 / 3;

export const TEXT = /^(?:(?:Selectable|AutoSize)?Text(?:\.rich)?|TextSpan)$/;

/** Leaves out what is not set, so that styles can be spread over each other. */
const defined = (style: Style): Style =>
  Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));

export function textStyle(style: Given | undefined, scene: Scene): Style {
  const [color, background, size, weight, foreground, shadows] = [
    'color',
    'backgroundColor',
    'fontSize',
    'fontWeight',
    'foreground',
    'shadows',
  ].map((key) => scene.property(style, key));
  // A style that cannot be read seldom has any of the rarer properties.
  const isSet = (given: Given | undefined): given is Given => !!(given?.code ?? scene.valueOf(given));
  const [pixels, weightName] = [asNumber(scene.valueOf(size)), asString(scene.valueOf(weight))];
  return defined({
    color: color && scene.paint(color),
    background: isSet(background) ? scene.paint(background) : undefined,
    size: size && (pixels === undefined ? 'unknown' : pixels * CSS_PIXELS),
    isBold: weight && !/\.(?:normal|w[1-6]00)$/.test(weightName ?? ''),
    isExempt: isSet(foreground) || undefined,
    doubt: isSet(shadows) ? 'the text has a shadow' : undefined,
  });
}

export function decorationStyle(decoration: Given | undefined, scene: Scene): Style {
  const color = scene.property(decoration, 'color');
  const picture = scene.property(decoration, 'gradient', 'image');
  if (picture) return { background: picture.code || scene.valueOf(decoration) ? 'image' : 'unknown' };
  return color ? { background: scene.paint(color) } : {};
}

/** Whether a widget's part of the theme has its properties in a ButtonStyle. */
const hasButtonStyle = ({ isButton, theme }: Widget): boolean => !!isButton && !theme?.startsWith('floating');

function defaultColor(paths: Default, call: Call, scene: Scene): Given {
  const valueIn = (context: Context): Value | undefined => {
    const at = (path: string): Value | undefined => scene.themed(call, path).valueIn(context);
    const path = typeof paths === 'string' ? paths : paths[truthOf(at('useMaterial3')) ? 0 : 1];
    if (path !== PRIMARY_SURFACE) return path ? at(path) : undefined;
    // Before Flutter 2.5 it was `primaryColor`, so it is known only where the two agree.
    const role = asString(at('brightness')) === 'Brightness.dark' ? 'surface' : 'primary';
    return either(at(`colorScheme.${role}`), at('primaryColor'));
  };
  return { valueIn };
}

function colorFrom(
  { keys, otherwise }: Sources,
  widget: Widget,
  call: Call,
  scene: Scene,
): Given | undefined {
  const isStyle = calleeOf(call).endsWith('.styleFrom');
  const style = widget.isButton && !isStyle ? scene.argument(call, 'style') : undefined;
  const theme = `${widget.theme}${hasButtonStyle(widget) ? '.style' : ''}`;
  const argument = (path: string): Given | undefined => {
    const [key, ...inner] = path.split('.');
    return inner.length > 0 ? scene.property(scene.argument(call, key), ...inner) : scene.argument(call, key);
  };
  const own = scene.property(style, ...keys) ?? keys.map(argument).find(Boolean);
  if (own) return own;
  const themed = (widget.theme ? keys : [])
    .map((key) => scene.themed(call, `${theme}.${key}`))
    .find((given) => !isNull(scene.valueOf(given)));
  // Where the theme cannot be read, a widget that is clear by default is taken to stay so.
  if (themed && (otherwise !== undefined || scene.valueOf(themed))) return themed;
  return otherwise === undefined ? undefined : defaultColor(otherwise, call, scene);
}

function opacityOf(call: Call, scene: Scene): Style {
  const given = scene.argument(call, 'opacity');
  const opacity = asNumber(scene.valueOf(given));
  // A transition is taken to end with its child in full view.
  if (!given || calleeOf(call) === 'FadeTransition') return {};
  return opacity === 0 ? { isExempt: true } : { opacity: opacity ?? 'unknown' };
}

function isDisabled(call: Call, { isButton }: Widget, scene: Scene): boolean {
  const enabled = scene.valueOf(scene.argument(call, 'enabled'));
  if (enabled?.kind === 'constant') return !enabled.value;
  return !!isButton && !!entryNamed(call, 'onPressed') && !scene.argument(call, 'onPressed', 'onLongPress');
}

export function widgetStyle(call: Call, widget: Widget, scene: Scene): Style {
  const name = calleeOf(call);
  const isClear =
    name === 'Material' &&
    scene.file.textOf(entryNamed(call, 'type')?.value ?? call.callee).endsWith('transparency');
  const [background, color] = [isClear ? undefined : widget.background, widget.color].map(
    (sources) => sources && colorFrom(sources, widget, call, scene),
  );
  const cover = widget.covers?.find((key) => scene.argument(call, key));
  const hasTextStyle = TEXT.test(name) || name.includes('DefaultTextStyle');
  const label = widget.isButton && scene.property(scene.argument(call, 'style'), 'textStyle');
  const labelStyle = label || scene.argument(call, 'textStyle', 'labelStyle');
  const { size, isBold, color: labelColor } = textStyle(labelStyle, scene);
  return {
    ...defined({
      background: background && scene.paint(background),
      color: (!widget.isButton && labelColor) || (color && scene.paint(color)),
      size: size ?? (typeof widget.size === 'number' ? widget.size * CSS_PIXELS : widget.size),
      isBold,
      isExempt: isDisabled(call, widget, scene) || undefined,
      doubt: cover && `its ${cover} may hide its background`,
    }),
    ...decorationStyle(scene.argument(call, 'decoration'), scene),
    ...(cover && /image/i.test(cover) ? { background: 'image' } : {}),
    ...(hasTextStyle ? textStyle(scene.argument(call, 'style'), scene) : {}),
    ...opacityOf(call, scene),
  };
}

export const TEXT_KEYS = ['foregroundColor', 'textColor', 'labelColor', 'titleColor', 'fontColor'];
export const FILL_KEYS = ['backgroundColor', 'bgColor', 'fillColor'];

/** A widget or a style that is not Flutter's, or not listed, as far as the names of its arguments say. */
export function guessedStyle(call: Call, scene: Scene): Style {
  const [color, background] = [TEXT_KEYS, FILL_KEYS].map((keys) => scene.argument(call, ...keys));
  const reason = `${calleeOf(call).replace(/^\./, '')} may paint a background of its own`;
  return defined({
    color: color && scene.paint(color),
    background: background && scene.paint(background),
    doubt: calleeOf(call) === 'ButtonStyle' && color && background ? undefined : reason,
  });
}
