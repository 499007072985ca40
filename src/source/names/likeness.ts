// Named colors that look alike, or like some other color. Distances are in OKLab, where about 0.02 is just noticeable.
import type { Color } from '../../color/color';
import { toHex } from '../../color/hex';
import { oklabDistance } from '../../color/oklab';
import { packageOf } from '../project/packages';
import type { Project } from '../project/project';
import { type NamedColor, isRestatement } from './catalog';

const NEAR_DUPLICATE = 0.012;
/** Leaves room for a screenshot's compression, and for a palette's averaging. */
const CLOSE = 0.025;
/** Each is compared with all the others. */
const MOST_COMPARED = 1500;

/** Neighbors in a ramp, such as `gray-50` and `gray-100`, are close on purpose. */
const rampOf = ({ name }: NamedColor): string => name.replace(/\d+|Low(?:est)?|High(?:est)?/g, '');

/** Groups of colors of one app and one theme that differ, but not so that anyone would see it. */
export function nearDuplicates(project: Project, colors: readonly NamedColor[]): NamedColor[][] {
  const scopeOf = ({ definition, theme, color }: NamedColor): string =>
    `${packageOf(project, definition.path)?.folder} ${theme ?? /dark/i.test(definition.name)} ${color.alpha}`;
  const seen = new Set<string>();
  const distinct = colors
    .filter(({ aliasOf }) => !aliasOf)
    .map((named) => ({ named, scope: scopeOf(named) }))
    .filter(
      ({ named, scope }) => !seen.has(scope + toHex(named.color)) && seen.add(scope + toHex(named.color)),
    );
  const left = new Set(distinct.slice(0, MOST_COMPARED));
  const groups: NamedColor[][] = [];
  for (const first of left) {
    left.delete(first);
    const near = [...left].filter(
      ({ named, scope }) =>
        scope === first.scope &&
        Math.abs(named.color.g - first.named.color.g) < 0.1 &&
        oklabDistance(named.color, first.named.color) <= NEAR_DUPLICATE &&
        rampOf(named) !== rampOf(first.named),
    );
    for (const other of near) left.delete(other);
    if (near.length > 0) groups.push([first, ...near].map(({ named }) => named));
  }
  return groups;
}

/** All that have the nearest value, those of the default theme first. None unless it is close. */
export function nearestNames(colors: readonly NamedColor[], color: Color): NamedColor[] {
  const measured = colors
    .filter((named) => !isRestatement(named))
    .flatMap((named) => [named, ...(named.dark ? [{ ...named, theme: 'dark', color: named.dark }] : [])])
    .filter((named) => named.color.alpha === 1)
    .map((named) => ({ named, distance: oklabDistance(named.color, color) }))
    .filter(({ distance }) => distance <= CLOSE)
    .sort((a, b) => a.distance - b.distance);
  return measured
    .map(({ named }) => named)
    .filter((named) => toHex(named.color) === toHex(measured[0].named.color))
    .sort((a, b) => Number(!!a.theme) - Number(!!b.theme));
}
