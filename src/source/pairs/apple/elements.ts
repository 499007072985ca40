// Views as the elements of one appearance and state.
import { type Color, withAlpha } from '../../../color/color';
import { toHex8 } from '../../../color/hex';
import type { Code } from '../../syntax/code/model';
import { hasSystemColor } from '../../values/apple/systemColors';
import { asNumber } from '../../values/code/values';
import type { Element, Paint, Style } from '../model';
import { paintOfCode } from '../paints';
import { isKeptIn } from './appearance';
import { systemPaint } from './defaults';
import { fontOf } from './fonts';
import { type Fill, type View, inherited, inward, outward } from './model';
import type { State } from './states';

/** The light values of the system's backgrounds have no channel below this. */
const LEAST_PALE_CHANNEL = 0.89;

const SCREEN: Element = {
  label: 'the system background',
  content: 'none',
  isPage: true,
  style: { color: systemPaint('label'), background: systemPaint('systemBackground') },
  parent: () => undefined,
  children: () => [],
};

/** Of two that cannot be told apart, the fuller: the other is for a pressed, disabled or hidden state. */
function opacityOf(code: Code, state: State): number | undefined {
  if (code.kind !== 'choice' || !code.otherwise) return asNumber(state.context().evaluate(code));
  const truth = state.truthOf(code.condition);
  if (truth !== undefined) return opacityOf(truth ? code.then : code.otherwise, state);
  const [first, second] = [code.then, code.otherwise].map((own) => asNumber(state.context().evaluate(own)));
  return first === undefined || second === undefined ? undefined : Math.max(first, second);
}

/** The conditions on the way to it are added to `passed`. */
function paintOf(fill: Fill | undefined, state: State, passed: Code[] = []): Style['background'] {
  if (!fill || fill.kind === 'clear') return undefined;
  if (fill.kind === 'default') return fill.paint;
  if (fill.kind === 'choice') {
    passed.push(fill.condition);
    const truth = state.truthOf(fill.condition);
    return truth === undefined ? 'unknown' : paintOf(truth ? fill.then : fill.otherwise, state, passed);
  }
  if (fill.kind !== 'written') return fill.kind;
  const paint = paintOfCode(state.file, fill.code);
  if (paint === 'unknown' || fill.opacities.length === 0) return paint;
  const opacity = fill.opacities.reduce((product, code) => product * (opacityOf(code, state) ?? NaN), 1);
  const evaluate: Paint['evaluate'] = (evaluation) => {
    const value = paint.evaluate(evaluation);
    return value && { color: withAlpha(value.color, value.color.alpha * opacity), clipped: value.clipped };
  };
  return Number.isNaN(opacity) ? 'unknown' : { ...paint, evaluate };
}

/** A paint's color in the light appearance, and what went into it. */
function natureOf(
  paint: Style['background'],
  state: State,
): { color?: Color; isAdaptive: boolean; isSystem: boolean } {
  const offered = new Set<string>();
  const { evaluation } = state.inLight().context(offered);
  const color = typeof paint === 'object' ? paint.evaluate(evaluation)?.color : undefined;
  return { color, isAdaptive: offered.size > 0, isSystem: hasSystemColor(evaluation) };
}

/**
 * A system color on one of the system's backgrounds, or the secondary label on any that is as pale. Apple itself
 * ships these pairs, and strengthens them for users who ask for more contrast.
 */
function isSystemPair(paint: Style['color'], view: View, state: State): boolean {
  const behind = paint && inherited(view, 'background');
  const ink = behind && natureOf(paint, state);
  if (!ink?.isSystem) return false;
  const { color, isSystem } = natureOf(paintOf(behind, state), state);
  const isPale = !!color && Math.min(color.r, color.g, color.b) >= LEAST_PALE_CHANNEL;
  const secondary = natureOf(systemPaint('secondaryLabel'), state).color;
  return isPale && (isSystem || (!!ink.color && !!secondary && toHex8(ink.color) === toHex8(secondary)));
}

const hasBackground = (view: View): boolean =>
  [...outward(view), ...inward(view)].some(({ background }) => background);

/** `conditions` are those that picked its paints. */
function doubtOf(
  view: View,
  { color, background, isThemed }: Style,
  conditions: readonly Code[],
  state: State,
): string | undefined {
  const open = conditions.filter((condition) => state.byAppearance(condition) === undefined);
  if (open.some((condition) => state.mayConflict(condition)))
    return 'it depends on conditions that may not hold together';
  const mayBeDisabled = ({ disabled }: View): boolean => !!disabled && state.truthOf(disabled) === undefined;
  if (open.length > 0 && !view.branch && [...outward(view), ...inward(view)].some(mayBeDisabled))
    return 'it may be disabled in this state';
  // Where only the screen is behind it, the pair is assumed anyway.
  if ((!color && !background && !isThemed) || !hasBackground(view)) return undefined;
  if (isSystemPair(color, view, state)) return 'the system adjusts its own colors under Increase Contrast';
  const other = state.isDark ? 'light' : 'dark';
  const isOtherwise =
    isKeptIn(other, state.project, state.file) &&
    (isThemed || [color, background].some((paint) => natureOf(paint, state).isAdaptive));
  return isOtherwise ? `the app may always be ${other} here` : undefined;
}

function styleOf(view: View, state: State): Style {
  const { font, disabled, branch, gap } = view;
  const conditions = branch ? [branch.condition] : [];
  const [color, background] = [view.color, view.background].map((fill) => paintOf(fill, state, conditions));
  const opacity =
    typeof view.opacity === 'object' ? (opacityOf(view.opacity, state) ?? 'unknown') : view.opacity;
  const style: Style = {
    isBold: view.isBold,
    ...(typeof font === 'object' ? fontOf(font, state.context()) : { size: font }),
    color: color === 'image' ? 'unknown' : color,
    background,
    opacity,
    gap,
    isExempt:
      !!view.isExempt ||
      opacity === 0 ||
      (disabled && state.truthOf(disabled)) === true ||
      conditions.some((condition) => state.meansDisabled(condition)),
    isThemed: conditions.some((condition) => state.byAppearance(condition) !== undefined),
  };
  return { ...style, doubt: view.doubt ?? doubtOf(view, style, conditions, state) };
}

export function elementOf(view: View, state: State, made = new Map<View, Element>()): Element {
  const isShown = ({ branch }: View): boolean => !branch || state.truthOf(branch.condition) !== !branch.truth;
  const element = made.get(view) ?? {
    label: view.label,
    content: view.content ?? 'none',
    style: styleOf(view, state),
    parent: () => (view.parent ? elementOf(view.parent, state, made) : SCREEN),
    children: () => view.children.filter(isShown).map((child) => elementOf(child, state, made)),
  };
  made.set(view, element);
  return element;
}

/** For a color that only the other appearance shows. */
export const ONLY_THEMED: Element = { ...SCREEN, style: { isThemed: true } };
