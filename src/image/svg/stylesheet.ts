// CSS text to the rules that hold for a still picture on a light screen. Errors are passed over, as in a browser.
import {
  type ComponentValue,
  isCommentNode,
  isSimpleBlockNode,
  parseListOfComponentValues,
} from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import type { Size } from '../../color/bitmap';
import { NOTES } from './notes';

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export interface Rule {
  readonly selector: string;
  readonly declarations: readonly Declaration[];
  /** Its `@layer`, by first mention; Infinity outside any. */
  readonly layer: number;
}

/** What stands before a semicolon or a block. */
interface Statement {
  readonly text: string;
  readonly block?: ComponentValue[];
}

const MEDIA_FEATURES: ReadonlyMap<string, string> = new Map([
  ['prefers-color-scheme', 'light'],
  ['prefers-reduced-motion', 'no-preference'],
  ['prefers-contrast', 'no-preference'],
  ['forced-colors', 'none'],
  ['color-gamut', 'srgb'],
]);

function componentsOf(css: string): ComponentValue[] {
  try {
    return parseListOfComponentValues(tokenize({ css }));
  } catch {
    // The parser throws on nesting beyond its own limit.
    return [];
  }
}

function statementsOf(components: readonly ComponentValue[]): Statement[] {
  const statements: Statement[] = [];
  let text = '';
  for (const component of components) {
    const block =
      isSimpleBlockNode(component) && component.startToken[1] === '{' ? component.value : undefined;
    const written = block || isCommentNode(component) ? '' : component.toString();
    if (block || written === ';') {
      statements.push({ text: text.trim(), block });
      text = '';
    } else if (written !== '<!--' && written !== '-->') text += written;
  }
  return [...statements, { text: text.trim() }];
}

function declarationsOf(statements: readonly Statement[]): Declaration[] {
  return statements.flatMap(({ text, block }) => {
    const [, name, rest] = (!block && /^([\w-]+)\s*:(.*)$/s.exec(text)) || [];
    if (!name) return [];
    const value = rest.replace(/!\s*important$/i, '');
    const property = name.startsWith('--') ? name : name.toLowerCase();
    return { property, value: value.trim(), isImportant: value !== rest };
  });
}

/** Of a `style` attribute. */
export const parseDeclarations = (css: string): Declaration[] =>
  declarationsOf(statementsOf(componentsOf(css)));

function featureHolds(feature: string, size: Size, notes: Set<string>): boolean {
  if (/^(?:all|screen|print|speech)$/.test(feature)) return feature === 'all' || feature === 'screen';
  const [, name = '', value = ''] = /^\(\s*([\w-]+)\s*:\s*([\w.-]+)\s*\)$/.exec(feature) ?? [];
  if (name === 'prefers-color-scheme') notes.add(NOTES.lightScheme);
  if (MEDIA_FEATURES.has(name)) return MEDIA_FEATURES.get(name) === value;
  const [, bound, side] = /^(min|max)-(width|height)$/.exec(name) ?? [];
  if (!bound) {
    notes.add(NOTES.notApplied('A media query'));
    return false;
  }
  const limit = parseFloat(value) * (value.endsWith('em') ? 16 : 1);
  const actual = side === 'width' ? size.width : size.height;
  return bound === 'min' ? actual >= limit : actual <= limit;
}

export function mediaHolds(queries: string, size: Size, notes: Set<string>): boolean {
  return queries.split(',').some((written) => {
    const [, prefix, query = ''] = /^(?:(not|only)\s+)?(.*)$/s.exec(written.trim().toLowerCase()) ?? [];
    const holds = !query || query.split(/\sand\s/).every((part) => featureHolds(part.trim(), size, notes));
    return holds !== (prefix === 'not');
  });
}

/** Nested selectors multiply in length. */
const MAX_SELECTOR_LENGTH = 100_000;

function nested(selector: string, outer: string | undefined): string {
  if (outer === undefined) return selector;
  const parent = `:is(${outer})`;
  if (selector.split(/[&,]/).length * parent.length > MAX_SELECTOR_LENGTH) return '';
  return selector
    .split(/,(?![^(]*\))/)
    .map((part) => (part.includes('&') ? part.replaceAll('&', () => parent) : `${parent} ${part}`))
    .join(',');
}

/** `size` is the picture's own, for media queries. */
export function parseRules(sheets: readonly string[], size: Size, notes: Set<string>): Rule[] {
  const rules: Rule[] = [];
  const layers = new Map<unknown, number>();
  const layerNamed = (name: unknown): number => {
    if (!layers.has(name)) layers.set(name, layers.size);
    return layers.get(name) ?? 0;
  };
  const read = (components: ComponentValue[], selector: string | undefined, layer: number): void => {
    const statements = statementsOf(components);
    if (selector) rules.push({ selector, layer, declarations: declarationsOf(statements) });
    for (const { text, block } of statements) {
      const [, keyword, prelude = ''] = /^@([\w-]+)\s*(.*)$/s.exec(text) ?? [];
      if (keyword === 'import' && !/font/i.test(prelude)) notes.add(NOTES.linkedFiles);
      if (keyword === 'layer' && !block) for (const name of prelude.split(',')) layerNamed(name.trim());
      if (!block) continue;
      if (!keyword) read(block, nested(text, selector), layer);
      else if (keyword === 'layer') read(block, selector, layerNamed(prelude || block));
      else if (keyword === 'media') {
        if (mediaHolds(prelude, size, notes)) read(block, selector, layer);
      } else if (keyword === 'supports') {
        if (!/^not\b/.test(prelude)) read(block, selector, layer);
      } else if (keyword.endsWith('keyframes')) notes.add(NOTES.animated);
      else if (/^(?:container|scope|property)$/.test(keyword)) notes.add(NOTES.notApplied(`@${keyword}`));
    }
  };
  for (const sheet of sheets) read(componentsOf(sheet), undefined, Infinity);
  return rules;
}
