import { namedColors } from '@csstools/color-helpers';

const NAMES = new Set([...Object.keys(namedColors), 'transparent']);

export function isColorName(word: string): boolean {
  return NAMES.has(word.toLowerCase());
}

/** As a piece of a pattern. */
export const COLOR_FUNCTION_NAMES =
  'rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|contrast-color|light-dark';

const COLOR_FUNCTION = new RegExp(`^(?:${COLOR_FUNCTION_NAMES})$`, 'i');

export function isColorFunction(name: string): boolean {
  return COLOR_FUNCTION.test(name);
}

const COLOR_PROPERTY =
  /color$|^(?:-\w+-)?(?:background|border|outline|mask|column-rule|caret|(?:backdrop-)?filter|text-(?:decoration|emphasis|stroke))|shadow$|^(?:fill|stroke|initial-value)$/;

/** Whether a bare word such as `tan` is a color in this property, rather than a name of a font or animation. */
export function takesColor(property: string): boolean {
  if (/^(?:--|[$@])/.test(property))
    return /colou?r/i.test(property) || !/font|family|anim|name|area|weight/i.test(property);
  return COLOR_PROPERTY.test(property);
}

export const kebabCase = (key: string): string => key.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase();

const COLOR_KEY = /^(?:[bf]g|foreground|tint|(?:fill|stroke)-style|[a-z-]*colou?rs?)$/;

/** Whether what a program's property, argument or variable of this name holds is a color. */
export function isColorKey(name: string): boolean {
  const key = kebabCase(name);
  return COLOR_KEY.test(key) || (takesColor(key) && key !== 'filter' && key !== 'mask');
}

/** The properties that decide what a text and its background look like. */
export const CONTRAST_PROPERTIES = new Set([
  'color',
  'background',
  'background-color',
  'background-image',
  'background-clip',
  '-webkit-background-clip',
  '-webkit-text-fill-color',
  'font',
  'font-size',
  'font-weight',
  'text-shadow',
  'mix-blend-mode',
  'position',
  'opacity',
  'display',
  'visibility',
  'content',
  'filter',
  'clip',
  'color-scheme',
  'width',
  'height',
  'inset',
  'top',
  'bottom',
  'text-indent',
  '-webkit-text-stroke',
  '-webkit-text-stroke-width',
]);
