// What each modifier sets for the view that it wraps.
import { lastName } from '../../syntax/code/walk';
import { type Modifier, mainArgument } from './chains';
import { UNKNOWN, fillOf, hasOwnSize } from './fills';
import { isBoldWeight } from './fonts';
import type { Fill, Traits } from './model';
import { FILTER, NEUTRAL } from './vocabulary';

export function backdrop(background: Fill, covers: boolean): Traits {
  if (background.kind === 'clear') return {};
  return { background, doubt: covers ? undefined : 'the shape behind it may be smaller than the text' };
}

export function traitsOf({ name, call }: Modifier): Traits {
  const argument = mainArgument(call);
  const fill = (): Fill => (argument ? fillOf(argument) : UNKNOWN);
  switch (name) {
    case 'foregroundColor':
    case 'foregroundStyle':
      if (argument?.kind === 'constant') return {};
      return {
        color: fill(),
        doubt: call.entries.length > 1 ? 'a symbol has layers in other colors' : undefined,
      };
    case 'background':
    case 'listRowBackground':
    case 'containerBackground':
      return backdrop(fill(), !hasOwnSize(argument));
    case 'tint':
    case 'accentColor':
      return { tint: fill() };
    case 'buttonStyle':
    case 'labelStyle':
    case 'textFieldStyle':
      return {
        [name]: lastName(argument)
          .replace(/(?:Button|Label|TextField)Style$/, '')
          .toLowerCase(),
      };
    case 'font':
      return { font: argument };
    case 'bold':
      return { isBold: true };
    case 'fontWeight':
      return { isBold: isBoldWeight(argument) };
    case 'opacity':
      return { opacity: argument };
    case 'disabled':
      return { disabled: argument };
    case 'hidden':
      return { isExempt: true };
    case 'overlay':
      return {};
    case 'offset':
    case 'position':
      return { gap: 'it is moved from its place' };
    default:
      if (FILTER.test(name)) return { opacity: 'unknown' };
      return NEUTRAL.test(name) ? {} : { font: 'unknown', gap: `.${name} may paint it otherwise` };
  }
}
