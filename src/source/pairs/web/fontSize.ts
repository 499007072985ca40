import { calc } from '@csstools/css-calc';
import { PX_PER_UNIT } from '../../../cssUnits';

/** CSS Fonts 4's table, for a medium of 16 px. */
const KEYWORDS = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    initial: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
);
const RELATIVE = new Map(Object.entries({ smaller: 1 / 1.2, larger: 1.2, inherit: 1, unset: 1 }));

export const MEDIUM = 16;

export interface FontContext {
  readonly parent: number | 'unknown';
  readonly root: number | 'unknown';
  /** Of the window. */
  readonly width: number;
}

/** A font size in pixels. A bare number is in pixels, as in a style object. */
export function pixelsOf(value: string, { parent, root, width }: FontContext): number | 'unknown' {
  const css = value.trim().toLowerCase();
  const [, amount, unit] = /^([\d.]+)(px|rem|)$/.exec(css) ?? [];
  if (amount && root !== 'unknown') return Number(amount) * (unit === 'rem' ? root : 1);
  const units: Readonly<Record<string, number>> = {
    ...PX_PER_UNIT,
    em: Number(parent),
    '%': Number(parent) / 100,
    rem: Number(root),
    vw: width / 100,
  };
  const inPixels = css.replace(
    /([\d.]+)([a-z]+|%)/g,
    (_, count: string, name: string) => `${Number(count) * units[name]}px`,
  );
  const computed = /^[\d.]+(?:px)?$/.exec(
    inPixels.includes('(') && !inPixels.includes('NaN') ? calc(inPixels) : inPixels,
  )?.[0];
  const pixels =
    KEYWORDS.get(css) ?? (computed ? parseFloat(computed) : (RELATIVE.get(css) ?? NaN) * Number(parent));
  return Number.isFinite(pixels) ? pixels : 'unknown';
}
