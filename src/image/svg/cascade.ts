// Which declarations reach each element. The renderer's own CSS knows few selectors, and no media or variables.
import { type Options, compile } from 'css-select';
import { type Selector, SelectorType, isTraversal, parse } from 'css-what';
import type { Size } from '../../color/bitmap';
import { specificityOf } from '../../specificity';
import { type XmlElement, textIn } from '../../xml';
import { NOTES } from './notes';
import { type Declaration, type Rule, mediaHolds, parseDeclarations, parseRules } from './stylesheet';

interface Matcher extends Omit<Rule, 'selector'> {
  readonly matches: (element: XmlElement) => boolean;
  readonly specificity: number;
  readonly order: number;
}

const never = (): boolean => false;

const MATCHING: Options<XmlElement, XmlElement> = {
  xmlMode: true,
  pseudos: { focus: never, 'focus-within': never, 'focus-visible': never, target: never, host: never },
  adapter: {
    isTag: (node): node is XmlElement => 'name' in node,
    getAttributeValue: ({ attributes }, name) => attributes[name],
    hasAttrib: ({ attributes }, name) => attributes[name] !== undefined,
    getChildren: ({ children }) => children,
    getName: ({ name }) => name,
    getParent: ({ parent }) => parent ?? null,
    getSiblings: (element) => element.parent?.children ?? [element],
    getText: textIn,
    removeSubsets: (elements) => elements,
  },
};

/** A class or id that the subject must have, or else empty. Editors write thousands of one-class rules. */
function keyOf(tokens: readonly Selector[]): string {
  for (const token of tokens.slice(tokens.findLastIndex(isTraversal) + 1)) {
    if (token.type === SelectorType.Attribute && token.ignoreCase === 'quirks') return token.value;
  }
  return '';
}

function matchersByKey(rules: readonly Rule[], notes: Set<string>): Map<string, Matcher[]> {
  const matchers = new Map<string, Matcher[]>();
  for (const [order, { selector, ...rule }] of rules.entries()) {
    try {
      for (const tokens of parse(selector)) {
        if (tokens.some(({ type }) => type === SelectorType.PseudoElement)) continue;
        const [key, specificity] = [keyOf(tokens), specificityOf(tokens)];
        const list = matchers.get(key) ?? [];
        list.push({ ...rule, order, specificity, matches: compile([tokens], MATCHING) });
        matchers.set(key, list);
      }
    } catch {
      // Those of one vendor are for form controls.
      if (!selector.includes(':-'))
        notes.add(NOTES.notApplied(`The selector ${selector.replace(/\s+/g, ' ').slice(0, 40)}`));
    }
  }
  return matchers;
}

/** The declarations of stylesheets and of the `style` attribute for an element, the weakest first. */
export function cascadeOf(
  elements: readonly XmlElement[],
  size: Size,
  notes: Set<string>,
): (element: XmlElement) => Declaration[] {
  const sheets = elements
    .filter(({ name, attributes }) => name === 'style' && mediaHolds(attributes.media ?? '', size, notes))
    .map(textIn);
  const matchers = matchersByKey(parseRules(sheets, size, notes), notes);
  const inline = new Map<string, Declaration[]>();
  return (element) => {
    const { id = '', class: classes = '', style = '' } = element.attributes;
    const own = inline.get(style) ?? parseDeclarations(style);
    inline.set(style, own);
    const matched = [...new Set(['', id, ...classes.split(/\s+/)])]
      .flatMap((key) => matchers.get(key) ?? [])
      .filter(({ matches }) => matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order);
    // Among important declarations, the order of layers is reversed.
    const ofKind = (isImportant: boolean): Declaration[] =>
      matched
        .toSorted((a, b) => (a.layer === b.layer ? 0 : a.layer < b.layer === isImportant ? 1 : -1))
        .flatMap(({ declarations }) => declarations)
        .concat(own)
        .filter((declaration) => declaration.isImportant === isImportant);
    return [...ofKind(false), ...ofKind(true)];
  };
}
