// What SwiftUI's own views show and paint, and what is known of any other.
import type { Call, Code } from '../../syntax/code/model';
import { dottedPath, entryNamed, lastName } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import { type Modifier, mainArgument } from './chains';
import { accentFill, systemFill } from './defaults';
import { type Traits, type View, inherited } from './model';
import {
  BUTTON,
  CONTAINER,
  FIELD,
  LIST,
  PICTURE,
  SCREEN,
  SETS_COLOR,
  SHAPE,
  TEXT,
  WITHOUT_TEXT,
} from './vocabulary';

/** An emoji has colors of its own. */
const SHOWS_NO_INK = /^[\s\p{Emoji_Presentation}]*$/u;

function titleContent(call: Call, parent: View): Traits['content'] {
  const title = mainArgument(call) ?? entryNamed(call, 'verbatim')?.value;
  const hasIcon = entryNamed(call, 'systemImage') !== undefined;
  if (hasIcon && inherited(parent, 'labelStyle') === 'icononly') return 'icon';
  if (title?.kind === 'string' && SHOWS_NO_INK.test(title.value)) return hasIcon ? 'icon' : 'none';
  return title?.kind === 'function' || (!title && lastName(call) !== 'Text') ? 'none' : 'text';
}

function buttonTraits(call: Call, parent: View, file: SourceFile): Traits {
  const hasRole = entryNamed(call, 'role') !== undefined;
  const tint = inherited(parent, 'tint') ?? (hasRole ? systemFill('systemRed') : accentFill(file));
  const [tinted, white] = inherited(parent, 'color') ? [] : [tint, systemFill('white')];
  const style = inherited(parent, 'buttonStyle');
  switch (style) {
    case 'borderedprominent':
      return { color: white, background: tint };
    case 'bordered':
      return {
        color: tinted,
        background: systemFill('secondarySystemFill'),
        doubt: 'the system shades a bordered button',
      };
    case 'plain':
      return {};
    case undefined:
    case 'automatic':
    case 'borderless':
      // In a list, a link's label keeps the color of the rows.
      return { color: lastName(call) === 'NavigationLink' ? undefined : tinted };
    default:
      return { font: 'unknown', gap: "the button's style may paint it otherwise" };
  }
}

function imageTraits(call: Call, modifiers: readonly Modifier[]): Traits {
  const has = (pattern: RegExp, value = /(?:)/): boolean =>
    modifiers.some((own) => pattern.test(own.name) && value.test(lastName(mainArgument(own.call))));
  if (has(/[rR]enderingMode$/, /^(?:original|multicolor)$/)) return {};
  // What is hidden from VoiceOver is an ornament.
  const icon: Traits = { content: 'icon', isExempt: has(/^accessibilityHidden$/) };
  if (entryNamed(call, 'systemName') || has(/^renderingMode$/)) return icon;
  return has(SETS_COLOR) ? { ...icon, doubt: 'the image may have colors of its own' } : {};
}

/** `modifiers` are those in its own chain. */
export function traitsOfView(
  code: Code,
  modifiers: readonly Modifier[],
  parent: View,
  file: SourceFile,
): Traits {
  const name = lastName(code);
  // A button style's label may be text of any size, or an icon.
  if (dottedPath(code) === 'configuration.label') return { content: 'text', font: 'unknown' };
  if (/^Color\b/.test(dottedPath(code) ?? '') || modifiers.some((own) => own.name === 'fill')) return {};
  if (code.kind !== 'call') return { content: 'maybe', font: 'unknown' };
  if (name === 'Image') return imageTraits(code, modifiers);
  if (TEXT.test(name)) return { content: titleContent(code, parent) };
  if (BUTTON.test(name)) return { content: titleContent(code, parent), ...buttonTraits(code, parent, file) };
  if (FIELD.test(name)) {
    const isBare = name !== 'TextEditor' && (inherited(parent, 'textFieldStyle') ?? 'plain') === 'plain';
    return { content: 'text', gap: isBare ? undefined : 'the field may have a background of its own' };
  }
  if (LIST.test(name) || SCREEN.test(name)) {
    const background = systemFill(LIST.test(name) ? 'secondarySystemGroupedBackground' : 'systemBackground');
    return { background, doubt: `the system paints the background of a ${name}` };
  }
  if ([CONTAINER, SHAPE, WITHOUT_TEXT, PICTURE].some((kind) => kind.test(name)) || name === 'ZStack')
    return {};
  return { content: 'maybe', font: 'unknown', gap: `${name} may paint it otherwise` };
}
