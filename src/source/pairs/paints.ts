import type { Color } from '../../color/color';
import type { Code } from '../syntax/code/model';
import { lastAtOrBefore } from '../syntax/lines';
import type { Slot } from '../syntax/model';
import type { SourceFile } from '../syntax/sourceFile';
import { expressionsIn } from '../values/slots';
import type { Paint } from './model';

/** A platform's default. */
export function fixedPaint(color: Color): Paint {
  return { evaluate: () => ({ color, clipped: false }) };
}

/** The one color that a slot gives as a whole. Of two variables in a shorthand, one may be an image. */
export function paintOfSlot(file: SourceFile, slot: Slot | undefined, rank?: number): Paint | 'unknown' {
  const whole = slot ? expressionsIn(file, slot).filter(({ nested }) => !nested) : [];
  if (whole.length !== 1) return 'unknown';
  const [expression] = whole;
  return {
    place: { path: file.path, start: expression.start, end: expression.end },
    rank,
    evaluate: (evaluation) => expression.evaluate(evaluation),
  };
}

/** The slots that start at an offset. */
export function slotsFrom({ slots }: SourceFile, start: number): Slot[] {
  const found: Slot[] = [];
  for (let index = lastAtOrBefore(slots, (slot) => slot.start, start); slots[index]?.start === start; index--)
    found.unshift(slots[index]);
  return found;
}

/** The color that a piece of code gives: a name, a call, or a string that holds one. */
export function paintOfCode(file: SourceFile, code: Code, rank?: number): Paint | 'unknown' {
  const whole = slotsFrom(file, code.start).find((slot) => slot.kind === 'code' && slot.code === code);
  return paintOfSlot(
    file,
    whole ?? (code.kind === 'string' ? slotsFrom(file, code.content.start).at(0) : undefined),
    rank,
  );
}
