import tailwindColors from 'tailwindcss/colors';
import { type Color, withAlpha } from '../../../color/color';
import { parseCssColor } from '../../../color/css';
import { toHex } from '../../../color/hex';
import type { Expression, Notation } from '../../model';
import { cssNotation } from '../../values/cssNotation';
import { hexNotation } from '../../values/hexExpression';
import { evaluateNodes, parseNodes } from '../../values/substitute';
import type { Place } from '../../values/variables';

/** "red-500" and "white" to CSS, from the tailwindcss package that the build bundled. */
const PALETTE = new Map(
  Object.entries(tailwindColors).flatMap(([name, value]): [string, string][] =>
    typeof value === 'string'
      ? value.startsWith('#')
        ? [[name, value]]
        : []
      : Object.entries(value).map(([shade, css]) => [`${name}-${shade}`, css]),
  ),
);

const UTILITIES =
  'bg|text|border(?:-[trblxyse])?|ring(?:-offset)?|outline|fill|stroke|from|via|to|decoration|divide|accent|caret|shadow|placeholder';
const COLOR_CLASS = new RegExp(
  String.raw`^(${UTILITIES})-([a-z]+(?:-\d+)?|\[.+?\]|\(--.+?\))(?:/(\d+|\[[\d.]+%?\]))?$`,
);

/** A quick test of whether text is worth reading as a class list. */
export const MENTIONS_COLOR_CLASS = new RegExp(
  String.raw`(?<![\w/.-])(?:${UTILITIES})-(?:[a-z]{3,8}-\d\d|white\b|black\b|\[|\(--)`,
);

interface ColorClass {
  readonly utility: string;
  /** The part that names the color. */
  readonly value: string;
  readonly css: string;
  /** "/50", or empty. */
  readonly modifier: string;
  readonly opacity: number;
}

function parseClass(name: string): ColorClass | undefined {
  const [, utility, value = '', amount] = (COLOR_CLASS.exec(name) ?? []) as (string | undefined)[];
  const inner = value.slice(1, -1).replace(/^color:/, '');
  const css = value.startsWith('[')
    ? inner.replace(/^--.*/, 'var($&)').replaceAll('_', ' ')
    : value.startsWith('(')
      ? `var(${inner})`
      : PALETTE.get(value);
  if (!utility || !css) return undefined;
  const opacity =
    amount === undefined ? 1 : parseFloat(amount.replace('[', '')) / (/^\d|%/.test(amount) ? 100 : 1);
  return { utility, value, css, modifier: amount === undefined ? '' : `/${amount}`, opacity };
}

const faded = (color: Color, opacity: number): Color => withAlpha(color, color.alpha * Math.min(1, opacity));

function read(name: string): Color | undefined {
  const parsed = parseClass(name);
  const color = parsed && parseCssColor(parsed.css)?.color;
  return color && faded(color, parsed.opacity);
}

function classNotation({ utility, value, css, modifier, opacity }: ColorClass): Notation {
  const inner =
    PALETTE.has(value) || css.startsWith('#')
      ? hexNotation(css.startsWith('#') ? css : '#000000', 'rgba')
      : cssNotation(css);
  const family = /^[a-z]+-/.exec(value)?.[0];
  return {
    read,
    write(color) {
      const base = parseCssColor(css)?.color;
      if (base?.alpha === 1 && toHex(base) === toHex(withAlpha(color, 1)))
        return `${utility}-${value}/${Math.round(color.alpha * 100)}`;
      const keepsModifier = Math.abs(color.alpha - opacity) < 1e-6;
      return `${utility}-[${inner.write(keepsModifier ? withAlpha(color, 1) : color).replaceAll(' ', '_')}]${keepsModifier ? modifier : ''}`;
    },
    presets: [...PALETTE.keys()]
      .filter((name) => family && name.startsWith(family))
      .map((name) => `${utility}-${name}${modifier}`),
  };
}

/** `name` is a class without its variants, written at `place`. Undefined if it cannot be a color. */
export function classExpression(name: string, place: Place): Expression | undefined {
  const parsed = parseClass(name);
  return (
    parsed && {
      start: place.offset,
      end: place.offset + name.length,
      indirect: parsed.css.includes('var(') || PALETTE.has(parsed.value),
      remark: /\d$/.test(parsed.value) ? "From Tailwind 4's palette, or the project's @theme." : undefined,
      notation: () => classNotation(parsed),
      evaluate(evaluation) {
        // The project's own @theme overrides the default palette.
        const variable = `--color-${parsed.value}`;
        const { local, shared } = evaluation.scope;
        const isOverridden =
          PALETTE.has(parsed.value) && local(variable).length + shared(variable).length > 0;
        const value = evaluateNodes(
          parseNodes(isOverridden ? `var(${variable})` : parsed.css),
          { place, preprocessed: false },
          evaluation,
        );
        return value && { color: faded(value.color, parsed.opacity), clipped: value.clipped };
      },
    }
  );
}
