// Matches selectors with css-select, against elements in a situation.
import { type Options, compile } from 'css-select';
import { type ParsedSelector, STATES } from './selectors';

/** An element as a selector sees it. */
export interface Matchable {
  readonly tag: string;
  readonly states: readonly string[];
  attribute(name: string): string | undefined;
  outer(): Matchable | undefined;
  inner(): Matchable[];
}

const options: Options<Matchable, Matchable> = {
  // What it would remember of one situation does not hold in the next.
  cacheResults: false,
  pseudos: Object.fromEntries(
    STATES.map((state) => [state, ({ states }: Matchable) => states.includes(state)]),
  ),
  adapter: {
    isTag: (node): node is Matchable => node !== undefined,
    getName: ({ tag }) => tag,
    getAttributeValue: (element, name) => element.attribute(name),
    hasAttrib: (element, name) => element.attribute(name) !== undefined,
    getParent: (element) => element.outer() ?? null,
    getChildren: (element) => element.inner(),
    getSiblings: (element) => element.outer()?.inner() ?? [element],
    getText: () => '',
    removeSubsets: (elements) => elements,
  },
};

const compiled = new WeakMap<ParsedSelector, (element: Matchable) => boolean>();

function compiledOf(selector: ParsedSelector): (element: Matchable) => boolean {
  try {
    // It sorts the tokens that it is given.
    return compile([structuredClone(selector.tokens)], options);
  } catch {
    // A pseudo-class that it does not know is one that an ordinary page is not in.
    return () => false;
  }
}

export function matches(selector: ParsedSelector | undefined, element: Matchable): boolean {
  if (!selector) return false;
  const test = compiled.get(selector) ?? compiledOf(selector);
  compiled.set(selector, test);
  return test(element);
}
