import type { Color } from '../color/color';
import { contrastRange } from '../color/contrast';
import { nearestPassing } from '../color/nearestPassing';
import { oklabDistance } from '../color/oklab';
import type { ColorInContext, Pair } from './inspect';
import type { Expression } from './model';
import type { Role } from './pairing';

export interface Fix {
  /** Which of the pair changes. */
  readonly role: Role;
  readonly color: Color;
  readonly ratio: number;
  /** Absent where the color cannot be written in place. */
  readonly edit?: { readonly start: number; readonly end: number; readonly text: string };
}

/** The nearest color for one side of a pair that reaches `required`, or undefined if no color does. */
export function suggestFix(
  { expression, pairing, readings }: ColorInContext,
  pair: Pair,
  role: Role,
  required: number,
): Fix | undefined {
  const target: Expression = role === pairing?.role ? expression : pair.other;
  const [own, other] =
    role === 'text' ? [pair.foreground, pair.background] : [pair.background, pair.foreground];
  const ratioOf = (color: Color): number =>
    (role === 'text' ? contrastRange(color, other) : contrastRange(other, color)).min;
  const color = nearestPassing(own, other, (candidate) => ratioOf(candidate) >= required);
  if (!color) return undefined;

  // One color written in place would be wrong for the other themes.
  const notation = readings.length === 1 ? target.notation?.() : undefined;
  const passing = (texts: readonly string[]): Fix[] =>
    texts.flatMap((text) => {
      const written = notation?.read(text);
      const edit = { start: target.start, end: target.end, text };
      return written && ratioOf(written) >= required
        ? [{ role, color: written, ratio: ratioOf(written), edit }]
        : [];
    });
  const presets = passing(notation?.presets ?? []).sort(
    (a, b) => oklabDistance(a.color, own) - oklabDistance(b.color, own),
  );
  return (
    presets.at(0) ??
    passing(notation ? [notation.write(color)] : []).at(0) ?? { role, color, ratio: ratioOf(color) }
  );
}
