// The color of a class such as `bg-primary/50`.
import { type Color, withAlpha } from '../../../color/color';
import { parseCssColor } from '../../../color/css';
import { toHex } from '../../../color/hex';
import type { ClassSlot } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import { COLOR_UTILITIES } from '../../syntax/text/classList';
import { cssNotation } from '../css/cssNotation';
import { evaluateCss } from '../css/substitution';
import { type Definition, Evaluation } from '../evaluation';
import type { Notation, Resolved, Written } from '../expression';
import { hexNotation } from '../hexExpression';
import { type Setup, tailwindSetup } from './setup';
import { classPrefix, themeColor, themeVariable } from './theme';

const COLOR_CLASS = new RegExp(
  String.raw`^([a-z]+-)??(${COLOR_UTILITIES})-([\w-]+|\[.+?\]|\(.+?\))(?:/([\d.]+|\[[\d.]+%?\]))?$`,
);
const SHADES = ['50', '100', '200', '300', '400', '500', '600', '700', '800', '900', '950'];

/** The config's key for a utility's colors, where it is not the utility's own name with "Color". */
const SECTIONS: Readonly<Record<string, string>> = {
  bg: 'backgroundColor',
  fill: 'fill',
  stroke: 'stroke',
  from: 'gradientColorStops',
  via: 'gradientColorStops',
  to: 'gradientColorStops',
  decoration: 'textDecorationColor',
  shadow: 'boxShadowColor',
};

export interface ColorClass {
  /** What a config puts before every class, such as `tw-`. */
  readonly prefix: string;
  readonly utility: string;
  /** The part that names the color. */
  readonly value: string;
  /** "/50", or empty. */
  readonly modifier: string;
}

export function parseClass(name: string): ColorClass | undefined {
  const [, prefix = '', utility, value = '', amount] = (COLOR_CLASS.exec(name) ?? []) as (
    string | undefined
  )[];
  return utility ? { prefix, utility, value, modifier: amount === undefined ? '' : `/${amount}` } : undefined;
}

const shareOf = (amount: string): number =>
  parseFloat(amount.replace('[', '')) / (/^\d|%/.test(amount) ? 100 : 1);

function arbitraryCss(value: string): string | undefined {
  const inner = value.slice(1, -1).replace(/^color:/, '');
  if (value.startsWith('(')) return `var(${inner})`;
  return value.startsWith('[') ? inner.replace(/^--[\w-]+$/, 'var($&)').replaceAll('_', ' ') : undefined;
}

function cssOf(
  { utility, value }: ColorClass,
  setup: Setup | undefined,
  evaluation: Evaluation,
): string | undefined {
  const family = utility.replace(/-[trblxyse]$/, '');
  const section =
    SECTIONS[family] ?? `${family.replace(/-(\w)/, (_, letter: string) => letter.toUpperCase())}Color`;
  return arbitraryCss(value) ?? (setup && themeColor(setup, section, value, evaluation));
}

/** A theme's variables are those that its own stylesheet sees, which in a monorepo may be another package's. */
function colorOf(
  css: string | undefined,
  setup: Setup | undefined,
  path: string,
  evaluation: Evaluation,
): Resolved | undefined {
  const from = (place: string | undefined): Resolved | undefined =>
    css && place ? evaluateCss(css, { path: place }, evaluation) : undefined;
  return from(setup?.stylesheets.at(-1)) ?? from(path) ?? from(setup?.config);
}

/** Version 3's `bg-opacity-40`, under the same variants. */
function separateOpacity({ prefix, utility }: ColorClass, { variants, list }: ClassSlot): string | undefined {
  const name = `${prefix}${utility.replace(/-[trblxyse]$/, '')}-opacity-`;
  const start = [...variants, name].join(':');
  return list.findLast((other) => other.startsWith(start))?.slice(start.length);
}

function classNotation(
  parsed: ColorClass,
  base: Color,
  opacity: number,
  read: (value: string) => Color | undefined,
): Notation {
  const { prefix, utility, value, modifier } = parsed;
  const css = arbitraryCss(value) ?? '#000000';
  const inner = css.startsWith('#') ? hexNotation(css, 'rgba') : cssNotation(css);
  const written = (name: string, ending: string, color: Color | undefined, alpha: number): Written => ({
    text: `${prefix}${utility}-${name}${ending}`,
    color: color && withAlpha(color, color.alpha * alpha),
  });
  const family = /^[\w-]+-(?=\d+$)/.exec(value)?.[0];
  return {
    write(color) {
      const percent = Math.round(color.alpha * 100);
      if (base.alpha === 1 && toHex(base) === toHex(withAlpha(color, 1)))
        return written(value, `/${percent}`, base, percent / 100);
      const keepsOpacity = Math.abs(color.alpha - opacity) < 1e-6;
      const { text } = inner.write(keepsOpacity ? withAlpha(color, 1) : color);
      return written(
        `[${text.replaceAll(' ', '_')}]`,
        keepsOpacity ? modifier : '',
        parseCssColor(text)?.color,
        keepsOpacity ? opacity : 1,
      );
    },
    presets: () =>
      family ? SHADES.map((shade) => written(family + shade, modifier, read(family + shade), opacity)) : [],
  };
}

export function tailwindColor(
  file: SourceFile,
  slot: ClassSlot,
  parsed: ColorClass,
  evaluation: Evaluation,
): Resolved | undefined {
  const { project } = evaluation;
  const setup = tailwindSetup(project, file.path);
  if (parsed.prefix !== (setup ? classPrefix(setup, project) : '')) return undefined;
  const before = evaluation.followed.length;
  const css = cssOf(parsed, setup, evaluation);
  const base = colorOf(css, setup, file.path, evaluation);
  if (!css || !base) return undefined;
  // A theme's entry that only names a variable is the same in every theme; the variable is where the color is.
  const isAlias = ({ name }: Definition): boolean =>
    !!setup && !!themeVariable(project, setup, name)?.value.includes('var(');
  evaluation.definition =
    evaluation.followed.slice(before).find((own) => !isAlias(own)) ?? evaluation.definition;
  // Version 3 adds its opacity variable only to an opaque color whose channels it can see.
  const takesOpacity = setup?.version === 3 && base.color.alpha === 1 && !css.startsWith('var(');
  const opacity = Math.min(
    1,
    shareOf(parsed.modifier.slice(1) || (takesOpacity && separateOpacity(parsed, slot)) || '100'),
  );
  const read = (value: string): Color | undefined => {
    const apart = new Evaluation(project, evaluation.variant, new Set());
    return colorOf(cssOf({ ...parsed, value }, setup, apart), setup, file.path, apart)?.color;
  };
  return {
    color: withAlpha(base.color, base.color.alpha * opacity),
    clipped: base.clipped,
    notation: classNotation(parsed, base.color, opacity, read),
  };
}
