// A file's rules with their nesting resolved, indexed by what they can match.
import { type Block, GLOBAL_STYLE } from '../../syntax/model';
import type { SourceFile } from '../../syntax/sourceFile';
import { withoutScheme } from '../../values/css/themes';
import { classNameOf } from './nodes';
import { type ParsedSelector, keyOf, namesNeeded, parseSelector, resolveSelectors } from './selectors';

export class Rule {
  /** Set if the selector starts with a theme's mark, as `.dark .note` does. */
  readonly themed: { readonly scheme: string; readonly rest: string } | undefined;
  /** See `keyOf`. */
  readonly key: string;
  private known: [ParsedSelector | undefined, ParsedSelector | undefined] | undefined;

  constructor(
    readonly file: SourceFile,
    readonly block: Block,
    readonly selector: string,
    /** The at-rules around it. */
    readonly conditions: readonly string[],
    /** Whether it stands in an attribute or an object, and so outweighs any selector. */
    readonly isInline: boolean,
  ) {
    this.key = keyOf(selector);
    this.themed = /dark|light/.test(selector) ? withoutScheme(selector) : undefined;
  }

  get parsed(): ParsedSelector | undefined {
    return this.parse()[0];
  }

  /** What is left to match while its theme is on. */
  get parsedInTheme(): ParsedSelector | undefined {
    return this.parse()[1];
  }

  /** For the user. */
  get label(): string {
    return /\._\d+-\d/.test(this.selector) ? `this ${this.block.kind}` : this.selector;
  }

  private parse(): [ParsedSelector | undefined, ParsedSelector | undefined] {
    return (this.known ??= [parseSelector(this.selector), this.themed && parseSelector(this.themed.rest)]);
  }
}

interface Nesting {
  readonly selectors: readonly string[];
  readonly conditions: readonly string[];
  readonly isInline: boolean;
}

const TOP: Nesting = { selectors: [], conditions: [], isInline: false };
/** Their blocks style nothing by themselves. Sass's `font: { … }` holds nested properties. */
const NO_RULE = /^@(?:-\w+-)?(?:keyframes|font-face|property|page|theme|function)\b|:$/;
const OWN_SUBJECT = /^(?:@mixin\b|=|[.#][\w-]+\s*\()/;

function nestingOf(file: SourceFile, block: Block, outer: Nesting): Nesting | undefined {
  const { header, kind, parent } = block;
  if (NO_RULE.test(header)) return undefined;
  if (kind === GLOBAL_STYLE) return TOP;
  if ((!header && !parent) || OWN_SUBJECT.test(header))
    return { ...outer, selectors: [`.${classNameOf(file, block)}`], isInline: kind !== 'rule' };
  const utility = /^@utility\s+([\w-]+)$/.exec(header)?.[1];
  if (utility) return { ...outer, selectors: [`.${utility}`] };
  if (header.startsWith('@')) return { ...outer, conditions: [...outer.conditions, header] };
  // In plain CSS, `&` weighs as much as the heaviest selector of its list, as :is() does.
  const isNative =
    file.path.match(/\.(?:css|html?)$/) && outer.selectors.length > 1 && !/&[\w-]/.test(header);
  return {
    ...outer,
    selectors: resolveSelectors(header, isNative ? [`:is(${outer.selectors.join(', ')})`] : outer.selectors),
  };
}

function add<Key>(map: Map<Key, Rule[]>, key: Key, rule: Rule): void {
  const rules = map.get(key);
  if (rules) rules.push(rule);
  else map.set(key, [rule]);
}

/** Up to this many rules with one key, trying each is quicker than sorting them. */
const FEW_RULES = 8;

/** Each rule under the name that it needs and fewest others do; under '' if it needs none. */
function byRarestName(rules: readonly Rule[]): Map<string, Rule[]> {
  const needs = rules.map(({ selector, themed }) => namesNeeded(themed?.rest ?? selector));
  const counts = new Map<string, number>();
  for (const name of needs.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const countOf = (name: string): number => counts.get(name) ?? Infinity;
  const groups = new Map<string, Rule[]>();
  rules.forEach((rule, index) => {
    const rarest = needs[index].reduce((best, name) => (countOf(name) < countOf(best) ? name : best), '');
    add(groups, rarest, rule);
  });
  return groups;
}

export class Sheet {
  readonly byBlock = new Map<Block, Rule[]>();
  private readonly byKey = new Map<string, Rule[]>();
  private readonly groupsByKey = new Map<string, Map<string, Rule[]>>();
  private painters: Map<string, Rule[]> | undefined;

  constructor(readonly file: SourceFile) {
    const nestings = new Map<Block, Nesting | undefined>();
    for (const block of file.blocks) {
      const outer = block.parent ? nestings.get(block.parent) : TOP;
      const nesting = outer && nestingOf(file, block, outer);
      nestings.set(block, nesting);
      if (!nesting || block.declarations.length === 0) continue;
      for (const selector of nesting.selectors) {
        const rule = new Rule(file, block, selector, nesting.conditions, nesting.isInline);
        add(this.byBlock, block, rule);
        for (const key of new Set([rule.key, rule.themed ? keyOf(rule.themed.rest) : rule.key]))
          add(this.byKey, key, rule);
      }
    }
  }

  /** Those that may match an element with this key. `names` gives each `.class` and `#id` on it and around it. */
  rulesFor(key: string, names: () => ReadonlySet<string>): readonly Rule[] {
    const rules = this.byKey.get(key) ?? [];
    if (rules.length <= FEW_RULES) return rules;
    const groups = this.groupsByKey.get(key) ?? byRarestName(rules);
    this.groupsByKey.set(key, groups);
    return ['', ...names()].flatMap((name) => groups.get(name) ?? []);
  }

  /** The rules that paint a background on something inside an element with this key, or on one of its BEM parts. */
  paintingInside(key: string): readonly Rule[] {
    if (!this.painters) {
      this.painters = new Map();
      for (const [{ declarations }, rules] of this.byBlock) {
        if (
          !declarations.some(
            ({ property, value }) =>
              /^background(?:-color|-image)?$/.test(property) && !/^(?:none|transparent)$/.test(value),
          )
        )
          continue;
        for (const rule of rules) {
          const outer = rule.selector.replace(
            /[^\s>]*$/,
            (subject) => subject.match(/\.[\w-]+?(?=__)/)?.[0] ?? '',
          );
          for (const name of new Set(outer.match(/[.#]?[\w-]+/g))) add(this.painters, name, rule);
        }
      }
    }
    return this.painters.get(key) ?? [];
  }
}

const sheets = new WeakMap<SourceFile, Sheet>();

export function sheetOf(file: SourceFile): Sheet {
  const sheet = sheets.get(file) ?? new Sheet(file);
  sheets.set(file, sheet);
  return sheet;
}
