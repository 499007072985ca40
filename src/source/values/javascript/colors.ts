// Which of JavaScript's strings and numbers are colors, by where they stand.
import { dependencyOf } from '../../project/packages';
import type { Code } from '../../syntax/code/model';
import {
  type Recipient,
  ancestorsOf,
  dottedPath,
  entryNamed,
  lastName,
  recipientOf,
} from '../../syntax/code/walk';
import { isColorKey, isColorName } from '../../syntax/cssVocabulary';
import { hasColorCue, isAmbiguousHex } from '../../syntax/text/prose';
import type { ColorValue, Context, Platform, Value } from '../code/model';
import { asString, memberAt } from '../code/values';
import { evaluateCss } from '../css/substitution';
import { packedColor } from '../native/constructors';
import { scripts } from './platform';
import { importOf } from './providers';
import { projectTheme } from './themes';

/** three.js, PixiJS and Phaser take 0xRRGGBB. */
const TAKES_NUMBER =
  /^(?:emissive|specular|\w*Light|Color|Fog(?:Exp2)?|set(?:Clear|Background)Color|setHex|setTint|beginFill)$/;
const SYSTEM_PROP = /^(?:color|bgcolor|backgroundColor|border(?:Top|Right|Bottom|Left)?Color|outlineColor)$/;

/** The palette path that a string means in MUI's `sx`, or in a component's prop. */
function palettePath(text: string, code: Code, { name, holder }: Recipient): string[] | undefined {
  if (!SYSTEM_PROP.test(name)) return undefined;
  if (/^text[A-Z]/.test(text)) return ['text', text.slice('text'.length).toLowerCase()];
  if (holder.kind === 'element') {
    const isMui = /^@(?:mui|material-ui)\//.test(importOf(holder.tag)?.specifier ?? '');
    if (text.includes('.')) return text.split('.');
    if (!isMui) return undefined;
    return /^(?:primary|secondary|error|warning|info|success)$/.test(text) ? [text, 'main'] : [text];
  }
  const isInSx = [...ancestorsOf(code)].some(
    (outer) => (outer.kind === 'element' || outer.kind === 'object') && entryNamed(outer, 'sx'),
  );
  return isInSx || text.includes('.') ? text.split('.') : undefined;
}

function fromTheme(text: string, code: Code, recipient: Recipient, context: Context): Value | undefined {
  const path = /^[a-z]\w*(?:\.\w+)*$/i.test(text) ? palettePath(text, code, recipient) : undefined;
  const theme = path && projectTheme(context, 'styled');
  return theme?.kind === 'object' && theme.type === 'MuiTheme' && path
    ? memberAt(theme, 'palette', ...path)
    : undefined;
}

/** A web component's `color="red"` is often the name of a variant; React Native's and an icon's are the color itself. */
function isVariantName(
  text: string,
  recipient: Recipient | undefined,
  { evaluation, file }: Context,
): boolean {
  const tag = recipient?.holder.kind === 'element' ? recipient.holder.tag : undefined;
  if (!tag || /^[a-z]/.test(dottedPath(tag) ?? '') || /^(?:white|black|transparent)$/.test(text))
    return false;
  const isPlain =
    /icon|lucide|^react-native|^recharts/i.test(importOf(tag)?.specifier ?? '') ||
    /^(?:fill|stroke)$/.test(recipient?.name ?? '');
  return !isPlain && !dependencyOf(evaluation.project, file.path, 'react-native');
}

function colorOf(value: Value, code: Code, context: Context): ColorValue | undefined {
  const { file, evaluation } = context;
  const recipient = recipientOf(code);
  const owner = recipient && (recipient.name || lastName(recipient.holder));
  if (value.kind === 'object') {
    // React Native apps keep a color as its two values.
    const isTwoValued = !!owner && isColorKey(owner) && value.keys?.()?.toSorted().join() === 'dark,light';
    const inTheme = isTwoValued ? memberAt(value, evaluation.isDark() ? 'dark' : 'light') : undefined;
    const color =
      inTheme?.kind === 'color'
        ? inTheme
        : inTheme?.kind === 'string'
          ? colorOf(inTheme, code, context)
          : undefined;
    return color && { ...color, definition: inTheme?.definition };
  }
  if (value.kind === 'number') {
    const isHex =
      /^0x[\da-f]{6}$/i.test(file.textOf(code)) || (code.kind !== 'number' && value.value > 0xffff);
    const isWanted = owner && (isColorKey(owner) || TAKES_NUMBER.test(owner));
    return isHex && isWanted && value.value <= 0xffffff
      ? packedColor(value.value, { file, whole: code, number: code }, true)
      : undefined;
  }
  const text = asString(value)?.trim();
  if (!text) return undefined;
  const themed = recipient && fromTheme(text, code, recipient, context);
  if (themed?.kind === 'color') return themed;
  const css = asString(themed) ?? text;
  const isColorPlace = owner !== undefined && isColorKey(owner);
  if (css === text && (isColorName(css) || isAmbiguousHex(css) || code.kind === 'string')) {
    const isSure = isColorPlace || (code.kind !== 'string' && hasColorCue(file.textOf(code).slice(0, 200)));
    if (!isSure || isVariantName(text, recipient, context)) return undefined;
  }
  evaluation.definition ??= (themed ?? value).definition;
  const color = evaluateCss(css, { path: file.path }, evaluation);
  return color && { kind: 'color', ...color, definition: themed?.definition };
}

export const javascript: Platform = { ...scripts, colorOf };
