import { type Color, toBytes, withAlpha } from '../../../color/color';
import { coordinatesIn, parseCssColor } from '../../../color/css';
import { alphaSuffix, formatAlpha, hslCoordinates, shortestExact } from '../../../color/format';
import { toHex } from '../../../color/hex';
import { type Notation, notationOf } from '../expression';

const read = (text: string): Color | undefined => parseCssColor(text)?.color;

/** A call with nothing but numbers in it: its name, its color space if it names one, and its arguments. */
const PLAIN_CALL = /^(rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(\s*([a-z][\w-]+\s)?([^()$@#]*)\)$/i;

function writeCoordinates(name: string, space: string, args: string, color: Color): string | undefined {
  const coordinates = coordinatesIn(space.trim().toLowerCase() || name.toLowerCase(), color);
  if (!coordinates) return undefined;
  const lightnessInPercent = /^(?:ok)?l/i.test(name) && /^[\d.]+%/.test(args);
  const scale = lightnessInPercent && /^ok/i.test(name) ? 100 : 1;
  const units = /^hwb$/i.test(name) ? ['', '%', '%'] : [lightnessInPercent ? '%' : '', '', ''];
  const call = (values: number[], alpha = ''): string =>
    `${name}(${space}${values.map((value, i) => value + units[i]).join(' ')}${alpha})`;
  const values = coordinates.map((value, i) => (i === 0 ? value * scale : value));
  const least = space
    ? [2, 2, 2]
    : /^ok/i.test(name)
      ? [scale === 1 ? 2 : 0, 2, /b$/i.test(name) ? 2 : 0]
      : undefined;
  return call(
    shortestExact(color, values, (rounded) => read(call(rounded)) ?? color, least),
    alphaSuffix(color),
  );
}

/** The same function and comma style as `original`. A name, a variable or a mix gives way to hex. */
export function cssNotation(original: string): Notation {
  const [, name = '', space = '', args = ''] = PLAIN_CALL.exec(original) ?? [];
  const write = (color: Color): string => {
    if (!name || read(original) === undefined || /^from/i.test(space)) return toHex(color);
    if (!/^(?:rgb|hsl)/i.test(name)) return writeCoordinates(name, space, args, color) ?? toHex(color);
    const values = /^rgb/i.test(name)
      ? toBytes(color).slice(0, 3)
      : hslCoordinates(color).map((value, i) => (i > 0 ? `${value}%` : value));
    if (!args.includes(',')) return `${name}(${values.join(' ')}${alphaSuffix(color)})`;
    const hasAlpha = color.alpha < 1 || args.split(',').length > 3;
    return `${name}(${[...values, ...(hasAlpha ? [formatAlpha(color.alpha)] : [])].join(args.includes(', ') ? ', ' : ',')})`;
  };
  return notationOf(write, read);
}

const SASS_ALPHA_CALL = /^(rgba?)\(([^,()]+),\s*([\d.]+)\)$/;

/** Sass's `rgba($ink, 0.5)`, which keeps its first argument if only the alpha changes. */
export function sassAlphaNotation(original: string, current: Color): Notation | undefined {
  const [, name, base] = SASS_ALPHA_CALL.exec(original) ?? [];
  if (!name) return undefined;
  const opaqueHex = (color: Color): string => toHex(withAlpha(color, 1));
  return notationOf(
    (color) =>
      `${name}(${opaqueHex(color) === opaqueHex(current) ? base : opaqueHex(color)}, ${formatAlpha(color.alpha)})`,
    (text) => {
      const [, , written, alpha] = SASS_ALPHA_CALL.exec(text) ?? [];
      const color = written === base ? current : read(written);
      return color && withAlpha(color, Number(alpha));
    },
  );
}
