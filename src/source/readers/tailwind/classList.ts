import { maskInterpolations } from '../../interpolation';
import { type Block, type Declaration, type Outline, type Span, createBlock } from '../../model';
import { MENTIONS_COLOR_CLASS, classExpression } from './colorClass';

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
  /^(?:text-(?:left|center|right|justify|start|end|wrap|nowrap|balance|pretty|ellipsis|clip|shadow)|bg-(?:auto|cover|contain|center|top|bottom|left|right|fixed|local|scroll|repeat|no-repeat|clip|origin|blend|none))\b/;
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
  const text = outline.text.slice(span.start, span.end);
  if (!MENTIONS_COLOR_CLASS.test(text)) return false;
  const blocks = new Map<string, Block>();
  const blockOf = (variants: readonly string[]): Block => {
    const header = variants.join(':');
    const parent = variants.length > 0 ? blockOf(variants.slice(0, -1)) : undefined;
    const relation = OTHER_BOX.test(variants.at(-1) ?? '') ? 'unrelated' : 'same';
    const block = blocks.get(header) ?? createBlock('class list', span, { header, parent, relation });
    blocks.set(header, block);
    return block;
  };

  // The branches of a template's `${a ? b : c}` never apply together.
  for (const { 0: token, index } of maskInterpolations(text).matchAll(/\S+/g)) {
    if (token.length > MAX_CLASS_LENGTH) continue;
    const variants = partsOf(token);
    const marked = variants.pop() ?? '';
    const name = marked.replace(/^!|!$/g, '');
    const block = blockOf(variants);
    const expression = classExpression(name, {
      path: outline.path,
      offset: span.start + index + token.lastIndexOf(name),
    });
    const slot = expression && {
      start: expression.start,
      end: expression.end,
      block,
      expressions: () => [expression],
    };
    if (slot) outline.slots.push(slot);
    const meaning = meaningOf(name);
    // Version 3's bg-opacity-50 changes a color wherever it stands in the list.
    if (meaning)
      block.declarations.push({ ...meaning, slot, important: marked !== name || name.includes('-opacity-') });
  }
  return true;
}
