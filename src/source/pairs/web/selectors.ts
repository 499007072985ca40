// Selectors as text and as tokens: nesting, pseudo-elements and specificity.
import { type Selector, SelectorType, isTraversal, parse } from 'css-what';
import { specificityOf } from '../../../specificity';

/** Nesting multiplies selector lists, and the first few tell all that the rest would. */
const MAX_SELECTORS = 24;
const MAX_LENGTH = 1000;

/** Splits at commas outside brackets. */
function splitList(header: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const char of header) {
    depth += '(['.includes(char) ? 1 : ')]'.includes(char) ? -1 : 0;
    if (char === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** Without comments, and without what CSS modules, Vue, Angular and preprocessors add to CSS. */
function plain(header: string): string {
  return header
    .replace(/\/\*[^]*?\*\/|(?<![:(])\/\/.*/g, ' ')
    .replace(/#\{&\}/g, '&')
    .replace(
      /[#@$]\{[^}]*\}/g,
      (code, offset: number, all: string) =>
        `${/[\w.#&-]/.test(all[offset - 1] ?? '') ? '' : '.'}${code.replace(/\W/g, '_')}`,
    )
    .replace(/::?(?:global|deep|v-deep|slotted)\(((?:[^()]|\([^()]*\))*)\)/g, '$1')
    .replace(/:global\b|::(?:v|ng)-deep\b|>>>|\/deep\//g, ' ')
    .replace(/:host(?![\w(-])|%(?=[a-z])/g, (found) => (found === '%' ? '._' : '._host'))
    .replace(/\s+/g, ' ');
}

/** A header's selectors, within those of the rule around it. */
export function resolveSelectors(header: string, outer: readonly string[]): string[] {
  const own = splitList(plain(header));
  const within = (parent: string): string[] =>
    own.map((selector) =>
      selector.includes('&') ? selector.replace(/&+/g, () => parent) : `${parent} ${selector}`,
    );
  return (outer.length > 0 ? outer.flatMap(within) : own)
    .filter(({ length }) => length <= MAX_LENGTH)
    .slice(0, MAX_SELECTORS);
}

const CLASS_OR_ID = /(?<!\\)[#.](?:[\w\u0080-\uffff-]|\\[^\da-f])+(?![\w\u0080-\uffff\\-])/g;

const namesIn = (selector: string): string[] =>
  (selector.match(CLASS_OR_ID) ?? []).map((name) => name.replace(/\\(.)/g, '$1'));

function withoutBrackets(selector: string): string {
  let bare = selector;
  for (let before = ''; before !== bare; bare = bare.replace(/(?<!\\)(?:\([^()]*\)|\[[^\]]*\])/g, ''))
    before = bare;
  return bare;
}

/** `#id`, `.class`, a tag or `*`: something that every element matched by the selector has. */
export function keyOf(selector: string): string {
  const bare = withoutBrackets(selector);
  const subject = bare.slice(bare.search(/(?:[^\s>+~\\]|\\.)*$/));
  return namesIn(subject).at(0) ?? /^[a-z][\w-]*/i.exec(subject)?.[0].toLowerCase() ?? '*';
}

/** Each `.class` and `#id` that a matched element, or one around it, must have. */
export function namesNeeded(selector: string): string[] {
  const compounds = withoutBrackets(selector).match(/(?:[^\s>+~\\]|\\.)+(?:\s*[+~])?/g) ?? [];
  return compounds.filter((compound) => !/[+~]$/.test(compound)).flatMap(namesIn);
}

export interface ParsedSelector {
  /** Without the pseudo-element. */
  readonly tokens: Selector[];
  readonly pseudo?: string;
  /** Ids, classes and tags, in base 1,000. */
  readonly specificity: number;
}

/** Undefined if it is no selector. */
export function parseSelector(selector: string): ParsedSelector | undefined {
  try {
    const [all] = parse(selector);
    const pseudo = all.find((token) => token.type === SelectorType.PseudoElement)?.name;
    const tokens = all.filter((token) => token.type !== SelectorType.PseudoElement);
    const last = tokens.at(-1);
    if (!last || isTraversal(last)) tokens.push({ type: SelectorType.Universal, namespace: null });
    return { tokens, pseudo, specificity: specificityOf(all) };
  } catch {
    return undefined;
  }
}

/** What a pointer, the keyboard or the history switches on. */
export const STATES = [
  'hover',
  'focus',
  'focus-visible',
  'focus-within',
  'active',
  'visited',
  'target',
  'invalid',
  'placeholder-shown',
];

/** Of `:is(:hover, :focus)`, the first is enough to make the rule apply. */
function writtenStates(tokens: readonly Selector[]): string[] {
  return tokens.flatMap((token) => {
    if (token.type !== SelectorType.Pseudo) return [];
    if (/^(?:is|where)$/.test(token.name) && Array.isArray(token.data))
      return writtenStates(token.data.at(0) ?? []);
    return STATES.includes(token.name) ? token.name : [];
  });
}

export function statesIn({ tokens }: ParsedSelector): string[] {
  const names = writtenStates(tokens);
  // A pressed element is under the pointer, and a visible focus is a focus.
  return [
    ...names,
    ...(names.includes('active') ? ['hover'] : []),
    ...(names.includes('focus-visible') ? ['focus'] : []),
  ];
}
