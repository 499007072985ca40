// Which numbers and strings are colors, by where they stand.
import { parseHex } from '../../../color/hex';
import type { Code } from '../../syntax/code/model';
import { dottedPath, lastName, recipientOf } from '../../syntax/code/walk';
import { hasColorCue, isAmbiguousHex } from '../../syntax/text/prose';
import type { ColorValue, Context, Value } from '../code/model';
import { colorValue } from '../code/values';
import { digitsOf, packedColor } from '../native/constructors';

const TAKES_COLOR_INT =
  /(?:^|\.)(?:(?:set|draw|erase)\w*Color|setTint|setColorFilter|setColorSchemeColors|ColorDrawable|\w+ColorSpan|PorterDuffColorFilter|ColorStateList\.valueOf)$/;
const NAMES_COLOR = /(?:colou?rs?|tint)(?:_?int)?$|^colou?r/i;
const NAMES_OTHER = /mask|flag|count|format|mode|type|(?:id|res)$/i;

const namesColor = (name: string): boolean => NAMES_COLOR.test(name) && !NAMES_OTHER.test(name);

function packedIn(value: number, code: Code, { file }: Context): ColorValue | undefined {
  const recipient = recipientOf(code);
  const callee = recipient?.holder.kind === 'call' ? recipient.holder.callee : undefined;
  const path = callee && (dottedPath(callee) ?? lastName(callee));
  // There the whole call is the color.
  if (path && /(?:^|\.)Color(?:\.valueOf)?$/.test(path)) return undefined;
  const isWanted = recipient?.type === 'ColorInt' || TAKES_COLOR_INT.test(path ?? '');
  const isNamed = namesColor(recipient?.name ?? '') || namesColor(lastName(code));
  const digits = digitsOf(code, file)?.text.replaceAll('_', '') ?? '';
  // Below this the alpha is 0: an index or a size, unless it is plainly written as a color.
  const hasAlpha = value > 0xffffff || value < -0xffff;
  const isColor = isWanted
    ? hasAlpha || /^0x.{6}/i.test(digits)
    : isNamed && (hasAlpha || /^0x.{8}/i.test(digits));
  return isColor ? packedColor(value, { file, whole: code, number: code }) : undefined;
}

export function colorOf(value: Value, code: Code, context: Context): ColorValue | undefined {
  if (value.kind === 'number') return value.isFloat ? undefined : packedIn(value.value, code, context);
  if (value.kind !== 'string' || !value.value.startsWith('#')) return undefined;
  if (isAmbiguousHex(value.value) && !hasColorCue(lastName(code))) return undefined;
  const color = parseHex(value.value, context.file.alphaOrder ?? 'argb');
  return color && colorValue(color);
}
