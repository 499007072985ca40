// The size and weight of a Font or a UIFont.
import type { Code } from '../../syntax/code/model';
import { entryNamed, lastName } from '../../syntax/code/walk';
import type { Context } from '../../values/code/model';
import { asNumber, asString, own } from '../../values/code/values';
import type { Style } from '../model';
import { chainOf, mainArgument } from './chains';

const PIXELS_PER_POINT = 4 / 3;

/** In points, at iOS's default Dynamic Type size. */
const TEXT_STYLES: Readonly<Record<string, number>> = {
  largeTitle: 34,
  title: 28,
  title1: 28,
  title2: 22,
  title3: 20,
  headline: 17,
  body: 17,
  callout: 16,
  subheadline: 15,
  footnote: 13,
  caption: 12,
  caption1: 12,
  caption2: 11,
};

const SYSTEM_FONT = /^(?:system|preferredFont|\w*[sS]ystemFont)$/;
const NAMED_FONT = /^(?:custom|UIFont|NSFont)$/;
const BOLD = /bold|heavy|black|^headline$/i;

/** A weight that cannot be told counts as bold, of which less contrast is asked. */
export const isBoldWeight = (weight: Code | undefined): boolean =>
  !/^(?:ultraLight|thin|light|regular|medium)$/.test(lastName(weight));

export function fontOf(code: Code, context: Context): Pick<Style, 'size' | 'isBold'> {
  const { base, modifiers } = chainOf(code);
  // In `Font.system(…)`, the first call is the font itself.
  const font =
    /^(?:UI|NS)?Font$/.test(lastName(base)) && base.kind === 'name'
      ? (modifiers.shift()?.call ?? base)
      : base;
  const name = lastName(font);
  const argument = (...keys: string[]): Code | undefined =>
    font.kind === 'call'
      ? font.entries.find(({ key = '' }) => keys.some((other) => other === key))?.value
      : undefined;
  const valueOf = (part: Code | undefined): ReturnType<Context['evaluate']> => part && context.evaluate(part);

  const style = SYSTEM_FONT.test(name)
    ? lastName(argument('', 'forTextStyle'))
    : font.kind === 'member'
      ? name
      : '';
  const isSized = SYSTEM_FONT.test(name) || NAMED_FONT.test(name);
  const points =
    own(TEXT_STYLES, style) ??
    (isSized ? asNumber(valueOf(argument('size', 'ofSize', 'fixedSize'))) : undefined);
  const face = NAMED_FONT.test(name) ? (asString(valueOf(argument('', 'name'))) ?? 'bold') : name;
  const weights = [
    font.kind === 'call' ? entryNamed(font, 'weight')?.value : undefined,
    ...modifiers.map((modifier) => (modifier.name === 'weight' ? mainArgument(modifier.call) : undefined)),
  ];
  const isBold =
    [face, style, ...modifiers.map((modifier) => modifier.name)].some((word) => BOLD.test(word)) ||
    weights.some((weight) => weight && isBoldWeight(weight));
  const isResized = modifiers.some((modifier) => /size/i.test(modifier.name));
  return { size: points && !isResized ? points * PIXELS_PER_POINT : 'unknown', isBold: isBold || undefined };
}
