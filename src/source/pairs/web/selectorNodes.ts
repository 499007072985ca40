// Elements made up from a selector, for a rule whose markup is not in sight: `.bar a` is an `a` inside a `.bar`.
import { AttributeAction, type Selector, SelectorType, isTraversal } from 'css-what';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Style } from '../model';
import { ADRIFT, type ClassUse, type WebNode } from './nodes';
import { type Rule, sheetOf } from './sheet';

interface Compound {
  readonly tokens: Selector[];
  /** Whether the next is its child, and not just somewhere inside it. */
  isParent: boolean;
}

const UNUSED = 'no element of its pages matches the rule';
const RIVAL = 'another rule may paint something between them';
const NO_TEXT = /^(?:hr|progress|meter|img|video|iframe|canvas)$/;
const ICON = /(?:^svg|^i|^path|icon\w*|^fa|^fa-.*|arrow|caret|chevron|spinner|star)$/i;
/** Backgrounds on these are their own affair: no other rule's text is inside them. */
const LEAF = /^(?:a|button|input|select|textarea|img|hr|svg|i|code|kbd|mark)$|^\.btn|::?(?:before|after|-)/;

function compoundsOf(tokens: readonly Selector[]): Compound[] {
  const compounds: Compound[] = [{ tokens: [], isParent: false }];
  for (const token of tokens) {
    const last = compounds[compounds.length - 1];
    const alternative =
      token.type === SelectorType.Pseudo &&
      /^(?:is|where)$/.test(token.name) &&
      Array.isArray(token.data) &&
      token.data[0];
    if (!isTraversal(token))
      last.tokens.push(...(alternative && !alternative.some(isTraversal) ? alternative : [token]));
    else {
      // A sibling is not around the subject.
      if (token.type === SelectorType.Adjacent || token.type === SelectorType.Sibling) compounds.pop();
      else last.isParent = token.type === SelectorType.Child;
      compounds.push({ tokens: [], isParent: false });
    }
  }
  return compounds;
}

function describe({ tokens }: Compound): { tag: string; names: string[]; attributes: Map<string, string> } {
  const attributes = new Map<string, string>();
  const names: string[] = [];
  let tag = '';
  for (const token of tokens) {
    if (token.type === SelectorType.Tag) tag = token.name.toLowerCase();
    else if (token.type === SelectorType.Pseudo && token.name === 'root') tag = 'html';
    else if (token.type === SelectorType.Pseudo && /^(?:disabled|checked)$/.test(token.name))
      attributes.set(token.name, '');
    else if (token.type !== SelectorType.Attribute) continue;
    else if (token.name === 'class' && token.action === AttributeAction.Element) names.push(token.value);
    else attributes.set(token.name, token.value);
  }
  // BEM's `card--wide` goes with `card`.
  return {
    tag,
    names: [...new Set([...names.map((name) => name.replace(/(?<=\w)--.*/, '')), ...names])],
    attributes,
  };
}

function classesOf(file: SourceFile, names: readonly string[]): ClassUse[] {
  return names.map((name) => ({
    name,
    start: -1,
    variants: [],
    isImportant: false,
    file,
    sheet: file,
    guards: [],
  }));
}

const keysOf = ({ tag, attributes, classes }: WebNode): string[] => [
  tag,
  `#${attributes.get('id')}`,
  ...classes.map(({ name }) => `.${name}`),
];

/**
 * The element that a rule styles, inside those that its selector names, inside `body`. `absence` is set if its pages
 * have no such element: for now if a script might add one. `classesBeside` gives the other classes of an element with a tag or a
 * class of these keys.
 */
export function nodeOfRule(
  rule: Rule,
  body: WebNode,
  absence: 'for now' | 'for good' | undefined,
  classesBeside: (keys: readonly string[]) => readonly ClassUse[],
): WebNode | undefined {
  const { file, selector } = rule;
  const tokens = (rule.parsedInTheme ?? rule.parsed)?.tokens;
  if (!tokens) return undefined;
  const parts = compoundsOf(tokens).map((compound) => ({ ...compound, ...describe(compound) }));
  // BEM's `card__title` is inside a `card`.
  const owner = parts[0].names.map((name) => /^(.+?)__/.exec(name)?.[1]).find(Boolean);
  if (owner && !parts[0].names.includes(owner))
    parts.unshift({ tokens: [], isParent: false, tag: '', names: [owner], attributes: new Map() });

  /** With `.nav .menu { background }` beside `.nav a { color }`, `.nav` may not be what lies behind. */
  const hasRival = (keys: readonly string[]): boolean =>
    keys.some((key) =>
      sheetOf(file)
        .paintingInside(key)
        .some((other) => other.key !== rule.key && !LEAF.test(other.key) && !other.parsed?.pseudo),
    );

  let parent = body;
  parts.forEach(({ tag, names, attributes, tokens: own }, index) => {
    const isSubject = index === parts.length - 1;
    const page = tag === 'body' ? body : tag === 'html' ? body.parent : undefined;
    const isInPage = parent.tag === 'body' || parent.tag === 'html';
    const isTight = index > 0 && parts[index - 1].isParent;
    const classKeys = names.map((name) => `.${name}`);
    // A page's text is seldom right in its body: `.open > .main` may paint over `body.open`.
    const isCovered = page && isSubject && hasRival(classKeys);
    const given: Style = {
      gap:
        absence && isSubject
          ? UNUSED
          : page || isTight
            ? undefined
            : isInPage
              ? ADRIFT
              : hasRival(keysOf(parent))
                ? RIVAL
                : undefined,
      doubt:
        absence === 'for good'
          ? UNUSED
          : !isSubject && own.length > 1 && !page
            ? 'the element around it is in a state of its own'
            : isCovered
              ? RIVAL
              : undefined,
      isExempt:
        NO_TEXT.test(tag) || [...names, ...attributes.keys()].some((name) => /disabled|disable$/i.test(name)),
    };
    if (page && !isSubject && own.length === 1) return;
    parent = {
      tag,
      label: selector,
      attributes,
      classes: [
        ...(page?.classes ?? (isSubject ? classesBeside([tag, ...classKeys]) : [])),
        ...classesOf(file, names),
      ],
      content: !isSubject ? 'none' : [tag, ...names].some((name) => ICON.test(name)) ? 'icon' : 'maybe',
      parent: page ? page.parent : parent,
      children: [],
      given,
      selector: isSubject ? selector : parts.length > 1 ? `${selector} ` : '',
    };
  });
  return parent;
}
