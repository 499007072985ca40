// A document as plain SVG that the renderer draws as a browser would, with a note for whatever it cannot.
import { InputError } from '../../inputError';
import { type XmlElement, elementsIn, escapeXml, tag } from '../../xml';
import { cascadeOf } from './cascade';
import { filterCost } from './filterCost';
import { NOTES } from './notes';
import { type Inherited, styled } from './style';
import type { Viewport } from './viewport';

export interface PlainSvg {
  /** The root's attributes, but for its size, and what is in it. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly content: string;
  readonly background: string | undefined;
  /** Every color that is written, as `#rrggbb`. */
  readonly colors: ReadonlySet<string>;
  readonly hasText: boolean;
  /** In blurs of the whole picture. */
  readonly filterCost: number;
}

/** Attributes that take the place of an `image` element's link. */
export type EmbeddedImages = ReadonlyMap<XmlElement, Readonly<Record<string, string>>>;

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const UNSEEN = /^(?:style|script|title|desc|metadata)$/;
const ANIMATION = /^(?:animate\w*|set)$/;
const HOLDS_TEXT = /^(?:text|tspan|textPath|a)$/;
/** Each `use` may copy its target, and they nest. */
const MAX_COPIED_ELEMENTS = 200_000;

const EMOJI = /\p{Emoji_Presentation}|\p{Extended_Pictographic}\ufe0f/gu;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** The font has Latin letters only. Any other character becomes a mark of about its width. */
function drawable(text: string, notes: Set<string>): string {
  const plain = text.replace(EMOJI, '');
  if (plain !== text) notes.add(NOTES.emoji);
  return plain
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .normalize('NFC')
    .replace(WIDE, '##')
    .replace(/[^\s!-\xff–—‘’“”•€]/gu, '#');
}

function backgroundOf(values: ReadonlyMap<string, string>, notes: Set<string>): string | undefined {
  const shorthand = values.get('background') ?? '';
  if (`${shorthand}${values.get('background-image') ?? ''}`.includes('('))
    notes.add(NOTES.notApplied('A background image or gradient'));
  const color = values.get('background-color') ?? /(?:^|\s)(#\w+)(?![^(]*\))/.exec(shorthand)?.[1];
  return color === 'currentColor' ? (values.get('color') ?? '#000000') : color;
}

export function simplify(
  root: XmlElement,
  { size, box }: Viewport,
  images: EmbeddedImages,
  notes: Set<string>,
): PlainSvg {
  const elements = elementsIn(root);
  const cascade = cascadeOf(elements, size, notes);
  const byId = new Map(elements.toReversed().map((element) => [`#${element.attributes.id}`, element]));
  const colors = new Set(['#000000']);
  const copies: string[] = [];
  const copying = new Set<XmlElement>();
  /** Notes on elements that only a `use` shows, where variables may be set that are not set here. */
  const unused = new Set<string>();
  const found = { hasText: false, filterCost: 0, copied: 0, usesCurrentColor: false, setsColor: false };

  const valuesOf = (element: XmlElement, outer: Inherited, said: Set<string>): ReturnType<typeof styled> => {
    const result = styled(element, cascade(element), outer, box, said);
    for (const [key, value] of result.values) {
      if (/^(?:fill|stroke|.*color)$/.test(key) && value.startsWith('#')) colors.add(value.slice(0, 7));
      found.usesCurrentColor ||= value === 'currentColor';
      found.setsColor ||= key === 'color';
      if (/^(?:fill|stroke|filter|mask|clip-path)$/.test(key) && /^url\((?!#)/.test(value))
        said.add(NOTES.linkedFiles);
      if (key === 'filter' && value !== 'none')
        found.filterCost += filterCost(byId.get(value.slice(4, -1)), box);
    }
    return result;
  };

  const needsCopy = new Map<XmlElement, boolean>();
  const usesVariables = (target: XmlElement): boolean => {
    if (!needsCopy.has(target)) {
      const isDependent = (element: XmlElement): boolean =>
        element.name === 'use' ||
        [...Object.values(element.attributes), ...cascade(element).map(({ value }) => value)].some((value) =>
          value?.includes('var('),
        );
      needsCopy.set(target, elementsIn(target).some(isDependent));
    }
    return needsCopy.get(target) === true;
  };

  /** What a `use` shows inherits from the `use`, so a target with variables is written again for it. */
  const linkOfUse = (href: string, inherited: Inherited): string => {
    const target = byId.get(href);
    if (!target || copying.has(target) || !usesVariables(target)) return href;
    const id = `huescope-copy-${found.copied}`;
    copying.add(target);
    copies.push(write(target, inherited, notes, id));
    copying.delete(target);
    return `#${id}`;
  };

  /** Blurring one color gives the same in any color space; but in linear light, 8 bits shift the color. */
  const keepColorInBlur = (values: Map<string, string>): void => {
    const filter = byId.get(values.get('filter')?.slice(4, -1) ?? '');
    const isOneColor = values.get('fill')?.startsWith('#') && (values.get('stroke') ?? 'none') === 'none';
    if (
      !filter ||
      !isOneColor ||
      filter.children.length !== 1 ||
      filter.children[0].name !== 'feGaussianBlur'
    )
      return;
    const id = `huescope-blur-${copies.length}`;
    const plain = (element: XmlElement): Record<string, string> => ({
      ...Object.fromEntries(styled(element, [], { variables: new Map() }, box, notes).values),
      'color-interpolation-filters': 'sRGB',
    });
    copies.push(tag('filter', { ...plain(filter), id }, tag('feGaussianBlur', plain(filter.children[0]))));
    values.set('filter', `url(#${id})`);
  };

  const contentOf = ({ name, nodes }: XmlElement, inherited: Inherited, said: Set<string>): string =>
    nodes
      .map((node) => {
        if (typeof node !== 'string') return write(node, inherited, said);
        if (!HOLDS_TEXT.test(name)) return '';
        found.hasText ||= node.trim() !== '';
        return escapeXml(drawable(node, said));
      })
      .join('');

  function write(element: XmlElement, outer: Inherited, said: Set<string>, copyId?: string): string {
    const { name, namespace, attributes } = element;
    if ((namespace ?? SVG_NAMESPACE) !== SVG_NAMESPACE || UNSEEN.test(name)) return '';
    if (ANIMATION.test(name)) notes.add(NOTES.animated);
    // A browser, too, skips Illustrator's private data.
    if (name === 'foreignObject' && (attributes.requiredExtensions ?? 'xhtml').includes('xhtml'))
      notes.add(NOTES.foreignObject);
    if (ANIMATION.test(name) || name === 'foreignObject') return '';
    if (copying.size > 0 && ++found.copied > MAX_COPIED_ELEMENTS)
      throw new InputError(
        `The SVG repeats its parts into more than ${MAX_COPIED_ELEMENTS.toLocaleString('en-US')} elements.`,
      );

    const { values, inherited } = valuesOf(element, outer, said);
    if (element.children.length === 0 && name !== 'use') keepColorInBlur(values);
    if (copying.size > 0) values.delete('id');
    if (copyId) values.set('id', copyId);
    const href = values.get('href')?.trim();
    if (href && /^(?:use|image|feImage)$/.test(name)) {
      values.delete('href');
      if (href.startsWith('#') && name !== 'image')
        values.set('href', name === 'use' ? linkOfUse(href, inherited) : href);
      else if (name === 'use' || !href.startsWith('data:')) notes.add(NOTES.linkedFiles);
    }
    const content = contentOf(element, inherited, name === 'symbol' && !copyId ? unused : said);
    return tag(name, { ...Object.fromEntries(values), ...images.get(element) }, content);
  }

  const { values, inherited } = valuesOf(root, { variables: new Map() }, notes);
  const content = contentOf(root, inherited, notes) + tag('defs', {}, copies.join(''));
  for (const note of unused) if (!note.includes('--')) notes.add(note);
  if (found.hasText) notes.add(NOTES.text);
  if (found.usesCurrentColor && !found.setsColor) notes.add(NOTES.currentColor);
  const background = backgroundOf(values, notes);
  if (background) colors.add(background.slice(0, 7));
  return {
    attributes: Object.fromEntries(values),
    content,
    background,
    colors,
    hasText: found.hasText,
    filterCost: found.filterCost,
  };
}
