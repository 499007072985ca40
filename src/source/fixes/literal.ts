// A literal for a place in code that has no notation of its own, as `Colors.grey` has none.
import type { Color } from '../../color/color';
import { COLOR_FORMATS } from '../../color/format';
import { toHex, toHex8 } from '../../color/hex';
import { type ColorInContext, colorAt } from '../inspect';
import type { CodeLanguage } from '../syntax/model';
import { type Change, afterChange } from './edits';

const WRITERS: Partial<Record<CodeLanguage, (color: Color) => string>> = {
  kotlin: COLOR_FORMATS.compose.write,
  dart: COLOR_FORMATS.flutter.write,
  swift: COLOR_FORMATS.swiftui.write,
  javascript: (color) => `'${toHex(color)}'`,
};

/** Whether the code that a change writes at `start` is read as `color`. An app may have a `Color` of its own. */
export function readsAs({ project }: ColorInContext, change: Change, start: number, color: Color): boolean {
  const read = afterChange(
    project,
    change,
    (changed) => colorAt(project, changed, start + 1)?.readings[0].color,
  );
  return read !== undefined && toHex8(read) === toHex8(color);
}

/** Undefined if the color follows the theme, since one literal could not. */
export function literalFor(found: ColorInContext, color: Color): Change | undefined {
  const { slot, file, expression, readings } = found;
  const isFixed = readings.every((own) => toHex8(own.color) === toHex8(readings[0].color));
  const isKit =
    /^(?:UI|NS)Color/.test(found.text) ||
    /Color\s*=\s*$/.test(file.text.slice(Math.max(0, slot.start - 20), slot.start));
  if (slot.kind !== 'code' || slot.code.kind === 'string' || !isFixed || (slot.language === 'swift' && isKit))
    return undefined;
  const text = WRITERS[slot.language]?.(color);
  const change = text && { file, edits: [{ start: expression.start, end: expression.end, text }] };
  return change && readsAs(found, change, expression.start, color) ? change : undefined;
}
