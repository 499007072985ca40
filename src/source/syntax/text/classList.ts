import { maskInterpolations } from '../interpolation';
import { type Block, type ClassSlot, type Declaration, type Outline, createBlock } from '../model';
import type { Span } from '../span';

/** Those that take a color, as a piece of a pattern. */
export const COLOR_UTILITIES =
  'bg|text-shadow|text|border(?:-[trblxyse])?|(?:inset-)?ring(?:-offset)?|outline|fill|stroke|from|via|to|decoration|divide|accent|caret|(?:inset-|drop-)?shadow|placeholder';
/** Which names are colors is the project's to say. */
const MAY_BE_COLOR = new RegExp(String.raw`^(?:[a-z]+-)?(?:${COLOR_UTILITIES})-[\w[(]`);
const MENTIONS_UTILITY = new RegExp(String.raw`(?:^|[\s:!]|tw-)(?:${COLOR_UTILITIES})-[\w[(]`);
/** Declarations, markup and sentences have these; classes do only inside brackets. */
const NOT_CLASSES = /[;<]|[,.] |^\s*[\w-]+ ?: /;

const MAX_CLASS_LENGTH = 200;

/** Tailwind's default scale, in pixels; every size from 2xl up is large text. */
const TEXT_SIZES = new Map([
  ['xs', 12],
  ['sm', 14],
  ['base', 16],
  ['lg', 18],
  ['xl', 20],
]);
const FONT_WEIGHT = /^font-(?:thin|extralight|light|normal|medium|semibold|(bold|extrabold|black))$/;
const NOT_A_COLOR =
  /^(?:text-(?:left|center|right|justify|start|end|wrap|nowrap|balance|pretty|ellipsis|clip|shadow|opacity)|bg-(?:opacity|auto|cover|contain|center|top|bottom|left|right|fixed|local|scroll|repeat|no-repeat|clip|origin|blend|none))\b/;
const IMAGE = /^bg-(?:gradient|linear|radial|conic|\[(?:image:|url|[\w-]*gradient))/;
/** Variants that style another box than the element's own. */
const OTHER_BOX = /^(?:before|after|file|marker|selection|backdrop|\*+|\[.*\]|prose-.*)$/;

/** What a class means for contrast. A color from the project's own theme still hides those beneath it. */
function meaningOf(name: string): Pick<Declaration, 'property' | 'value'> | undefined {
  if (name === 'bg-clip-text') return { property: 'background-clip', value: 'text' };
  if (NOT_A_COLOR.test(name)) return undefined;
  if (IMAGE.test(name)) return { property: 'background-image', value: name };
  if (name.startsWith('bg-'))
    return { property: 'background-color', value: name === 'bg-transparent' ? 'transparent' : name };
  const weight = FONT_WEIGHT.exec(name);
  if (weight) return { property: 'font-weight', value: weight[1] ? 'bold' : 'normal' };
  if (!name.startsWith('text-')) return undefined;
  const [size] = name.slice('text-'.length).split('/');
  const pixels = TEXT_SIZES.get(size) ?? (/^\dxl$/.test(size) ? 24 : undefined);
  const length = pixels ? `${pixels}px` : /^\[(?:length:)?([\d.]+\w*|(?:clamp|calc)\(.*)\]$/.exec(size)?.[1];
  return length ? { property: 'font-size', value: length } : { property: 'color', value: name };
}

/** Splits at colons outside brackets. */
const partsOf = (token: string): string[] => token.match(/(?:\[[^\]]*\]|\([^)]*\)|[^:])+/g) ?? [token];

/** One list styles one element; each chain of variants, such as `dark:hover:`, is a block within it. */
export function readClassList(outline: Outline, span: Span): boolean {
  // The branches of a template's `${a ? b : c}` never apply together.
  const text = maskInterpolations(outline.text.slice(span.start, span.end));
  if (!MENTIONS_UTILITY.test(text) || NOT_CLASSES.test(text.replace(/\[[^\]]{0,200}\]/g, ''))) return false;
  const list = text.split(/\s+/);
  const blocks = new Map<string, Block>();
  const blockOf = (variants: readonly string[]): Block => {
    const header = variants.join(':');
    const parent = variants.length > 0 ? blockOf(variants.slice(0, -1)) : undefined;
    const relation = OTHER_BOX.test(variants.at(-1) ?? '') ? 'unrelated' : 'same';
    const block = blocks.get(header) ?? createBlock('class list', span, { header, parent, relation });
    blocks.set(header, block);
    return block;
  };

  for (const { 0: token, index } of text.matchAll(/\S+/g)) {
    if (token.length > MAX_CLASS_LENGTH) continue;
    const variants = partsOf(token);
    const marked = variants.pop() ?? '';
    const name = marked.replace(/^!|!$/g, '');
    const block = blockOf(variants);
    const start = span.start + index + token.lastIndexOf(name);
    const slot: ClassSlot | undefined = MAY_BE_COLOR.test(name)
      ? { kind: 'class', start, end: start + name.length, block, variants, list }
      : undefined;
    if (slot) outline.slots.push(slot);
    const meaning = meaningOf(name);
    if (meaning) block.declarations.push({ ...meaning, slot, important: marked !== name });
  }
  return true;
}
