import { inherited } from './cascade';
import type { Block } from '../syntax/model';

/** `unknown`: the block sets a size that cannot be worked out here. */
export type TextSize = 'normal' | 'large' | 'unknown';

/** WCAG's large text is 18 pt, or 14 pt bold. Android's guidelines read those figures as sp. */
const LARGE_PX = 24;
const LARGE_BOLD_PX = 18.66;
const PX_PER_UNIT: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, sp: 4 / 3, dp: 4 / 3, rem: 16 };
const PX_OF_KEYWORD: Record<string, number> = { 'x-large': 24, 'xx-large': 32, 'xxx-large': 48 };

function pixelsIn(value: string, isShorthand: boolean): number | undefined {
  const keyword = /(?:^|\s)(x{1,3}-large|large|medium|(?:x{1,2}-)?small)(?:[\s/]|$)/.exec(value)?.[1];
  if (keyword) return PX_OF_KEYWORD[keyword] ?? 16;
  const size = (isShorthand ? /(?:^|\s)([\d.]{1,9})(px|pt|rem)\b/ : /^([\d.]{1,9})(px|pt|sp|dp|rem|)$/).exec(
    value,
  );
  return size ? Number(size[1]) * PX_PER_UNIT[size[2]] : undefined;
}

export function textSizeOf(block: Block): TextSize {
  const size = inherited(block, 'font', 'font-size')?.declaration;
  if (!size) return 'normal';
  const pixels = pixelsIn(size.value.toLowerCase(), size.property === 'font');
  // A fraction of the parent's size is small unless the parent's is huge.
  if (pixels === undefined)
    return /^(?:0?\.\d+em|1em|\d\d(?:\.\d+)?%|100%|smaller)$/.test(size.value) ? 'normal' : 'unknown';
  const weight = inherited(block, 'font', 'font-weight')?.declaration.value ?? '';
  const isBold = /(?:^|[\s|])(?:bold|bolder|[789]\d\d)(?:[\s|]|$)/i.test(weight);
  return pixels >= (isBold ? LARGE_BOLD_PX : LARGE_PX) ? 'large' : 'normal';
}
