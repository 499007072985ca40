// The color that a value in an Android resource comes to: hex with alpha first, `@color/name` or `?attr/name`.
import { type Color, clamp, withAlpha } from '../../../color/color';
import { parseHex } from '../../../color/hex';
import type { Span } from '../../../span';
import { type Condition, resourcesIn } from '../../syntax/markup/androidResources';
import type { SourceFile } from '../../syntax/sourceFile';
import { own } from '../code/values';
import { type Definition, type Evaluation, definitionAt } from '../evaluation';
import type { Expression } from '../expression';
import { hexExpression, hexNotation } from '../hexExpression';
import { FRAMEWORK_COLORS } from './baseline';
import { findResource, isStateList } from './resourceFiles';
import { type Use, themeAttribute } from './themes';

const COLOR = /^@(android:)?color\/([\w.]+)$/;
const ATTRIBUTE = /^\?(android:)?(?:attr\/)?(\w+)$/;

/** From Material Components' dimens.xml. */
const LIBRARY_ALPHAS: Readonly<Record<string, number>> = {
  '@dimen/material_emphasis_high_type': 0.87,
  '@dimen/material_emphasis_medium': 0.6,
  '@dimen/material_emphasis_disabled': 0.38,
};

/** The text of a `@dimen/`, through any aliases; any other text as it is. */
export function dimensionOf(text: string, from: string, evaluation: Evaluation): string {
  const key = text.slice(1);
  const defined = text.startsWith('@')
    ? findResource(key, from, evaluation, (file) => resourcesIn(file).values.get(key))
    : undefined;
  return (defined && evaluation.bounded(() => dimensionOf(defined.found.text, from, evaluation), 40)) ?? text;
}

function alphaOf(text: string, use: Use, evaluation: Evaluation): number {
  const value = dimensionOf(text, use.file.path, evaluation);
  return Number(own(LIBRARY_ALPHAS, value) ?? value);
}

/** The name of the theme's attribute that a text refers to. */
export const attributeNamedBy = (text: string): string | undefined => ATTRIBUTE.exec(text)?.slice(1).join('');

/** The first item that holds at rest is the default, as on a device. */
export function stateFor<State extends Condition>(
  states: readonly State[],
  evaluation: Evaluation,
): State | undefined {
  const resting = states.find(({ isAtRest }) => isAtRest) ?? states.at(-1);
  const labelOf = (state: State): string => state.label || 'otherwise';
  const others = states.filter((state) => state !== resting);
  for (const state of others) evaluation.offer(labelOf(state));
  return others.find((state) => labelOf(state) === evaluation.variant) ?? resting;
}

/** Material Components' `material_on_surface_emphasis_medium` and its kin: a theme's color at a level of emphasis. */
function libraryColor(name: string, use: Use, evaluation: Evaluation): Color | undefined {
  const level = /^material_on_surface_(?:emphasis_(high_type|medium)|(disabled))$/
    .exec(name)
    ?.slice(1)
    .join('');
  const color = level ? resourceColor('?attr/colorOnSurface', use, evaluation) : undefined;
  return (
    color && withAlpha(color, color.alpha * alphaOf(`@dimen/material_emphasis_${level}`, use, evaluation))
  );
}

function colorResource(name: string, use: Use, evaluation: Evaluation): Color | undefined {
  const key = `color/${name}`;
  const defined = findResource(key, use.file.path, evaluation, (file) => {
    const { values, states } = resourcesIn(file);
    return isStateList(file.path) ? states : values.get(key);
  });
  if (!defined) return libraryColor(name, use, evaluation);
  const { file, found } = defined;
  if (!Array.isArray(found))
    return follow(found.text, definitionAt(file, `@${key}`, found.offset), use, evaluation);
  const state = stateFor(found, evaluation);
  if (!state || state.hasLightness) return undefined;
  const color = follow(state.color.text, definitionAt(file, `@${key}`, state.color.offset), use, evaluation);
  const alpha = alphaOf(state.alpha ?? '1', use, evaluation);
  return color && !Number.isNaN(alpha) ? withAlpha(color, color.alpha * clamp(alpha)) : undefined;
}

function follow(
  text: string,
  definition: Definition | undefined,
  use: Use,
  evaluation: Evaluation,
): Color | undefined {
  const read = (): Color | undefined => resourceColor(text, use, evaluation);
  return definition ? evaluation.follow(definition, read) : evaluation.bounded(read);
}

export function resourceColor(text: string, use: Use, evaluation: Evaluation): Color | undefined {
  const color = COLOR.exec(text);
  if (color)
    return color[1]
      ? parseHex(own(FRAMEWORK_COLORS, color[2]) ?? '', 'argb')
      : colorResource(color[2], use, evaluation);
  const attribute = attributeNamedBy(text);
  if (!attribute) return parseHex(text, (use.file.path.endsWith('.xml') && use.file.alphaOrder) || 'argb');
  const found = themeAttribute(attribute, use, evaluation);
  return found && follow(found.text, found.definition, use, evaluation);
}

/** An attribute's value or an element's text. */
export function resourceExpression(file: SourceFile, { start, end }: Span): Expression | undefined {
  const text = file.textOf({ start, end });
  const order = file.alphaOrder ?? 'argb';
  if (!COLOR.test(text) && !ATTRIBUTE.test(text)) return hexExpression(text, start, order);
  return {
    start,
    end,
    indirect: true,
    evaluate(evaluation) {
      const color = resourceColor(text, { file, offset: start }, evaluation);
      return color && { color, clipped: false, notation: hexNotation('#FFFFFF', order) };
    },
  };
}
