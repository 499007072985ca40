import type { Color } from '../../color/color';
import { contrastRange } from '../../color/contrast';
import { toHex8 } from '../../color/hex';
import { nearestPassing } from '../../color/nearestPassing';
import { oklabDistance } from '../../color/oklab';
import type { ColorInContext } from '../inspect';
import type { Pair, Source } from '../pairs/model';
import type { Written } from '../values/expression';
import type { Edit } from './edits';

export type Side = 'text' | 'background';

export interface Fix {
  /** Which of the pair changes. */
  readonly role: Side;
  readonly color: Color;
  readonly ratio: number;
  /** How far it is from the present color, in OKLab. */
  readonly change: number;
  /** Absent where the color cannot be written in place. */
  readonly edit?: Edit;
  /** Set if the edit puts a literal in the place of this name. */
  readonly replacedName?: string;
}

/** A pair's least ratio with another color on one side. */
export function ratioWith({ foreground, background }: Pair, side: Side, own: Color): number {
  return (side === 'text' ? contrastRange(own, background) : contrastRange(foreground, own)).min;
}

/** The nearest color for one side of a pair that reaches `required`, or undefined if no color does. */
function suggestFix(pair: Pair, role: Side, required: number, source: Source | undefined): Fix | undefined {
  const [own, other] =
    role === 'text' ? [pair.foreground, pair.background] : [pair.background, pair.foreground];
  const ratioOf = (color: Color): number => ratioWith(pair, role, color);
  const color = nearestPassing(own, other, (candidate) => ratioOf(candidate) >= required);
  if (!color) return undefined;

  const fixTo = (to: Color, edit?: Fix['edit']): Fix => ({
    role,
    color: to,
    ratio: ratioOf(to),
    change: oklabDistance(to, own),
    edit,
  });
  if (!source?.notation) return fixTo(color);
  const { place, notation } = source;
  const passing = (candidates: readonly Written[]): Fix[] =>
    candidates.flatMap(({ text, color: written }) =>
      written && ratioOf(written) >= required
        ? [fixTo(written, { start: place.start, end: place.end, text })]
        : [],
    );
  const presets = passing(notation.presets?.() ?? []).sort((a, b) => a.change - b.change);
  return presets.at(0) ?? passing([notation.write(color)]).at(0) ?? fixTo(color);
}

/** White on a blue that just fails would have to turn black; darkening the blue a little is the better fix. */
const MUCH_LESS = 1 / 4;

/** For `first`, then for the other side; the other comes first if it needs much less change. `sourceOf` may rule an edit out. */
export function nearestFixes(
  pair: Pair,
  required: number,
  first: Side = 'text',
  sourceOf: (side: Side) => Source | undefined = () => undefined,
): Fix[] {
  const sides: Side[] = first === 'text' ? ['text', 'background'] : ['background', 'text'];
  const fixes = sides.flatMap((side) => suggestFix(pair, side, required, sourceOf(side)) ?? []);
  return fixes.length === 2 && fixes[1].change < fixes[0].change * MUCH_LESS ? fixes.reverse() : fixes;
}

/** A variable, a resource, or a class without brackets. What takes its place keeps a name, or is hex. */
const HAS_NAME = /[$@?]|--|theme\(|^[a-z]+-[^[]+$/;

/** For the color in hand first. Only its own file is edited, and no name that has another value in another theme. */
export function suggestFixes(
  { readings, file, path, role }: ColorInContext,
  pair: Pair,
  required: number,
): Fix[] {
  const sourceOf = (side: Side): Source | undefined => {
    const source = pair.written[side];
    const values = readings
      .flatMap(({ pairs }) => pairs)
      .filter(({ written }) => written[side]?.place.start === source?.place.start)
      .map((other) => toHex8(side === 'text' ? other.foreground : other.background));
    const own = side === role ? readings.map(({ color }) => toHex8(color)) : [];
    return source?.place.path === path && new Set([...values, ...own]).size === 1 ? source : undefined;
  };
  return nearestFixes(pair, required, role === 'background' ? 'background' : 'text', sourceOf).map((fix) =>
    fix.edit?.text.includes('#') && HAS_NAME.test(file.textOf(fix.edit))
      ? { ...fix, replacedName: file.textOf(fix.edit) }
      : fix,
  );
}
