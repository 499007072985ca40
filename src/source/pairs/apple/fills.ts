// What a style or a view paints, where it lies behind another.
import type { Code } from '../../syntax/code/model';
import { startOfView } from '../../syntax/code/swift/views';
import { entryNamed, lastName } from '../../syntax/code/walk';
import { type Modifier, chainOf, definitionOf, mainArgument, statementsOf } from './chains';
import type { Branch, Fill, Written } from './model';
import { NEUTRAL, PICTURE, SETS_COLOR, SHAPE, STROKES } from './vocabulary';

const MAX_DEPTH = 6;
/** In points. A shape this thin is a line or a dot. */
const THINNEST = 10;

export const UNKNOWN: Fill = { kind: 'unknown' };
const CLEAR: Fill = { kind: 'clear' };

const sidesOf = ({ name, call }: Modifier): Code[] =>
  name === 'frame'
    ? ['width', 'height', 'maxHeight'].flatMap((key) => entryNamed(call, key)?.value ?? [])
    : [];

/** Whether it is only a color or a shape, without anything drawn over it but a border. */
function isPlain({ name, call }: Modifier, depth: number): boolean {
  if (name === 'overlay') return fillOf(mainArgument(call), depth + 1) === CLEAR;
  return (
    name === 'fill' || name === 'opacity' || [NEUTRAL, SETS_COLOR, STROKES].some((kind) => kind.test(name))
  );
}

function faded(fill: Fill, opacities: readonly Code[]): Fill {
  if (fill.kind === 'choice')
    return { ...fill, then: faded(fill.then, opacities), otherwise: faded(fill.otherwise, opacities) };
  return fill.kind === 'written' ? { ...fill, opacities: [...fill.opacities, ...opacities] } : fill;
}

function shapeFill(modifiers: readonly Modifier[], depth: number): Fill {
  const drawn = modifiers.find(({ name }) => name === 'fill' || STROKES.test(name));
  if (drawn && drawn.name !== 'fill') return modifiers.some(({ name }) => name === 'fill') ? UNKNOWN : CLEAR;
  const painter = drawn ?? modifiers.find(({ name }) => SETS_COLOR.test(name));
  const style = painter && mainArgument(painter.call);
  return style ? fillOf(style, depth + 1) : UNKNOWN;
}

function chainFill(code: Code, depth: number): Fill {
  const { base, modifiers } = chainOf(code);
  if (PICTURE.test(lastName(base))) return { kind: 'image' };
  if (modifiers.flatMap(sidesOf).some((side) => side.kind === 'number' && side.value < THINNEST))
    return CLEAR;
  const isShape =
    SHAPE.test(lastName(base)) || modifiers.some(({ name }) => name === 'fill' || STROKES.test(name));
  const inner = definitionOf(base) ?? (base.kind === 'choice' ? base : undefined);
  const start = isShape || inner ? base : startOfView(code);
  const applied = modifiers.filter(({ call }) => call.end > start.end);
  let fill: Fill = { kind: 'written', code: start, opacities: [] };
  if (isShape) fill = shapeFill(modifiers, depth);
  else if (inner) fill = fillOf(inner, depth + 1);
  if (fill === CLEAR && !applied.some(({ name }) => name === 'background' || name === 'overlay')) return fill;
  if (!applied.every((modifier) => isPlain(modifier, depth))) return UNKNOWN;
  return faded(
    fill,
    applied.flatMap(({ name, call }) => (name === 'opacity' && mainArgument(call)) || []),
  );
}

/** Code that is no color after all is still `written`, and then has no value. */
export function fillOf(code: Code | undefined, depth = 0): Fill {
  const [only, ...others] = statementsOf(code);
  if (!only || lastName(only) === 'EmptyView') return CLEAR;
  if (others.length > 0 || depth > MAX_DEPTH) return UNKNOWN;
  if (only.kind !== 'choice') return chainFill(only, depth);
  const [then, otherwise] = [only.then, only.otherwise].map((branch) => fillOf(branch, depth + 1));
  return { kind: 'choice', condition: only.condition, then, otherwise };
}

/** Whether a view has a size or margins of its own, and so may not lie behind all of another. */
export const hasOwnSize = (code: Code | undefined): boolean =>
  statementsOf(code).some((own) =>
    chainOf(own).modifiers.some((modifier) => modifier.name === 'padding' || sidesOf(modifier).length > 0),
  );

/** The colors that are written in a fill, each with the way to it. */
export function writtenIn(
  fill: Fill | undefined,
  branches: readonly Branch[] = [],
): [Written, readonly Branch[]][] {
  if (fill?.kind !== 'choice') return fill?.kind === 'written' ? [[fill, branches]] : [];
  const { condition, then, otherwise } = fill;
  return [
    ...writtenIn(then, [...branches, { condition, truth: true }]),
    ...writtenIn(otherwise, [...branches, { condition, truth: false }]),
  ];
}
