import type { Color } from '../color/color';
import { contrastRange } from '../color/contrast';
import { nearestPassing } from '../color/nearestPassing';
import { oklabDistance } from '../color/oklab';
import type { ColorInContext, Pair } from './inspect';
import type { Role } from './pairs/pairing';
import type { Written } from './values/expression';

export interface Fix {
  /** Which of the pair changes. */
  readonly role: Role;
  readonly color: Color;
  readonly ratio: number;
  /** How far it is from the present color, in OKLab. */
  readonly change: number;
  /** Absent where the color cannot be written in place. */
  readonly edit?: { readonly start: number; readonly end: number; readonly text: string };
}

/** The nearest color for one side of a pair that reaches `required`, or undefined if no color does. */
function suggestFix(
  { expression, pairing, readings }: ColorInContext,
  pair: Pair,
  role: Role,
  required: number,
): Fix | undefined {
  const isOwn = role === pairing?.role;
  const target = isOwn ? expression : pair.other;
  const [own, other] =
    role === 'text' ? [pair.foreground, pair.background] : [pair.background, pair.foreground];
  const ratioOf = (color: Color): number =>
    (role === 'text' ? contrastRange(color, other) : contrastRange(other, color)).min;
  const color = nearestPassing(own, other, (candidate) => ratioOf(candidate) >= required);
  if (!color) return undefined;

  // One color written in place would be wrong for the other themes.
  const notation = readings.length > 1 ? undefined : isOwn ? readings[0].notation : pair.otherNotation;
  const fixTo = (to: Color, edit?: Fix['edit']): Fix => ({
    role,
    color: to,
    ratio: ratioOf(to),
    change: oklabDistance(to, own),
    edit,
  });
  const passing = (candidates: readonly Written[]): Fix[] =>
    candidates.flatMap(({ text, color: written }) =>
      written && ratioOf(written) >= required
        ? [fixTo(written, { start: target.start, end: target.end, text })]
        : [],
    );
  const presets = passing(notation?.presets?.() ?? []).sort((a, b) => a.change - b.change);
  return presets.at(0) ?? passing(notation ? [notation.write(color)] : []).at(0) ?? fixTo(color);
}

/** White on a blue that just fails would have to turn black; darkening the blue a little is the better fix. */
const MUCH_LESS = 1 / 4;

/** For the color in hand, then for the other; the other comes first if it needs much less change. */
export function suggestFixes(color: ColorInContext, pair: Pair, required: number): Fix[] {
  const roles: Role[] =
    color.pairing?.role === 'background' ? ['background', 'text'] : ['text', 'background'];
  const fixes = roles.flatMap((role) => suggestFix(color, pair, role, required) ?? []);
  return fixes.length === 2 && fixes[1].change < fixes[0].change * MUCH_LESS ? fixes.reverse() : fixes;
}
