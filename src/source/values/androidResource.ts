import type { CssColor } from '../../color/css';
import { type AlphaOrder, parseHex } from '../../color/hex';
import type { Evaluation } from '../evaluation';
import type { Expression, Outline, Span } from '../model';
import { hexExpression, hexNotation } from './hexExpression';
import { type Place, findDefinition } from './variables';

/** Those of android.R.color that no device changes. */
const FRAMEWORK_COLORS = new Map([
  ['@android:color/white', '#ffffff'],
  ['@android:color/black', '#000000'],
  ['@android:color/transparent', '#00000000'],
  ['@android:color/darker_gray', '#aaaaaa'],
]);

function evaluate(
  value: string,
  order: AlphaOrder,
  place: Place,
  evaluation: Evaluation,
): CssColor | undefined {
  const color = parseHex(FRAMEWORK_COLORS.get(value) ?? value, order);
  if (color) return { color, clipped: false };
  const definition = value.startsWith('@color/') ? findDefinition(value, place, evaluation) : undefined;
  return (
    definition && evaluation.follow(definition, () => evaluate(definition.value, order, place, evaluation))
  );
}

/** An attribute's value or an element's text in an Android resource: hex with alpha first, or a reference. */
export function androidExpressions(
  { text, path, alphaOrder = 'argb' }: Outline,
  { start, end }: Span,
): Expression[] {
  const value = text.slice(start, end);
  if (!/^@(?:android:)?color\/[\w.]+$/.test(value))
    return [hexExpression(value, start, alphaOrder)].filter((hex) => hex !== undefined);
  return [
    {
      start,
      end,
      indirect: true,
      evaluate: (evaluation) => evaluate(value, alphaOrder, { path, offset: start }, evaluation),
      notation: () => hexNotation('#FFFFFF', alphaOrder),
    },
  ];
}
