// The same color in the other notations that its place accepts.
import { type Color, toBytes } from '../../color/color';
import { COLOR_FORMATS, formatAlpha, trimNumber } from '../../color/format';
import { toHex, toHex8 } from '../../color/hex';
import type { ColorInContext } from '../inspect';
import { dependencyOf } from '../project/packages';
import { cssNotation } from '../values/css/cssNotation';
import type { Change } from './edits';
import { readsAs } from './literal';

export interface Conversion extends Change {
  readonly label: string;
  readonly text: string;
}

type Forms = [label: string, text: string][];

/** Canvases, React Native and most color libraries know only the syntax with commas. */
function cssForms({ slot, project, path }: ColorInContext, color: Color): Forms {
  const isBrowsers = slot.kind === 'css' && !dependencyOf(project, path, 'react-native');
  const withCommas = (name: string): string =>
    cssNotation(`${name}${color.alpha < 1 ? 'a' : ''}(0, 0${name === 'hsl' ? '%, 0%' : ', 0'})`).write(color)
      .text;
  const modern = (['rgb', 'hsl', 'oklch'] as const).map((name): Forms[number] => [
    name,
    COLOR_FORMATS[name].write(color),
  ]);
  return [
    ['hex', toHex(color)],
    ...(isBrowsers
      ? modern
      : ([
          ['rgb', withCommas('rgb')],
          ['hsl', withCommas('hsl')],
        ] satisfies Forms)),
  ];
}

function dartForms(text: string, color: Color): Forms {
  const [red, green, blue, alpha] = toBytes(color);
  const keyword = /^const\s+/.exec(text)?.[0] ?? '';
  return [
    ['hex', keyword + COLOR_FORMATS.compose.write(color)],
    ['ARGB', `${keyword}Color.fromARGB(${alpha}, ${red}, ${green}, ${blue})`],
    ['RGBO', `${keyword}Color.fromRGBO(${red}, ${green}, ${blue}, ${formatAlpha(color.alpha)})`],
  ];
}

function composeForms(color: Color): Forms {
  const named = (values: readonly unknown[]): string =>
    `Color(${['red', 'green', 'blue', 'alpha']
      .slice(0, color.alpha < 1 ? 4 : 3)
      .map((name, index) => `${name} = ${values[index]}`)
      .join(', ')})`;
  return [
    ['hex', COLOR_FORMATS.compose.write(color)],
    ['bytes', named(toBytes(color))],
    ['fractions', named([color.r, color.g, color.b, color.alpha].map((value) => `${trimNumber(value, 3)}f`))],
  ];
}

function androidForms(color: Color): Forms {
  const [red, green, blue, alpha] = toBytes(color);
  return [
    ['hex', `Color.parseColor("${toHex(color, 'argb').toUpperCase()}")`],
    [
      'bytes',
      alpha < 255
        ? `Color.argb(${alpha}, ${red}, ${green}, ${blue})`
        : `Color.rgb(${red}, ${green}, ${blue})`,
    ],
  ];
}

function swiftForms(type: string, color: Color): Forms {
  const alpha =
    type === 'Color'
      ? color.alpha < 1
        ? `, opacity: ${formatAlpha(color.alpha)}`
        : ''
      : `, alpha: ${formatAlpha(color.alpha)}`;
  const call = ([red, green, blue]: readonly string[]): string =>
    `${type}(red: ${red}, green: ${green}, blue: ${blue}${alpha})`;
  return [
    ['fractions', call([color.r, color.g, color.b].map((value) => trimNumber(value, 3)))],
    ['bytes', call(toBytes(color).map((byte) => `${byte} / 255`))],
  ];
}

function formsOf(found: ColorInContext, color: Color): Forms {
  const { slot, text, file } = found;
  if (slot.kind === 'class')
    return cssForms(found, color).map(([label, css]) => [
      label,
      text.replace(/\[.*/, `[${css.replaceAll(' ', '')}]`),
    ]);
  if (slot.kind === 'css' || (slot.kind === 'hex' && slot.order === 'rgba' && !file.alphaOrder))
    return cssForms(found, color);
  const type = /^(?:const\s+)?((?:UI|NS)?Color)(\.\w+)?\(/.exec(text);
  if (slot.kind !== 'code' || !type) return [];
  if (slot.language === 'dart') return dartForms(text, color);
  if (slot.language === 'swift') return swiftForms(type[1], color);
  if (slot.language !== 'kotlin' && slot.language !== 'java') return [];
  if (!type[2]) return slot.language === 'kotlin' ? composeForms(color) : [];
  return /^\.(?:a?rgb|parseColor)$/.test(type[2]) ? androidForms(color) : [];
}

/** None for a name, or for a color outside sRGB, which would lose by it. */
export function conversionsOf(found: ColorInContext): Conversion[] {
  const { file, expression, readings } = found;
  const [{ color, clipped }] = readings;
  if (expression.indirect || clipped || readings.some((other) => toHex8(other.color) !== toHex8(color)))
    return [];
  const { start, end } = expression;
  const bare = (text: string): string => text.replace(/\s/g, '').toLowerCase();
  return formsOf(found, color)
    .filter(([, text]) => bare(text) !== bare(found.text))
    .map(([label, text]) => ({ label, text, file, edits: [{ start, end, text }] }))
    .filter((change) => found.slot.kind !== 'code' || readsAs(found, change, start, color));
}
