// The places in a file where a name is given a value that may be a color.
import { type Node, parseTree } from 'jsonc-parser';
import type { Span } from '../../span';
import type { Code } from '../syntax/code/model';
import { ancestorsOf, lastName, walk } from '../syntax/code/walk';
import { lastAtOrBefore } from '../syntax/lines';
import { resourcesIn } from '../syntax/markup/androidResources';
import type { CodeLanguage, Slot } from '../syntax/model';
import { MAX_NESTING } from '../syntax/nesting';
import type { SourceFile } from '../syntax/sourceFile';
import { codeExpression } from '../values/code/expressions';
import { type Definition, definitionAt } from '../values/evaluation';
import type { Expression } from '../values/expression';
import { PLATFORMS } from '../values/platforms';
import { expressionsIn } from '../values/slots';

export interface Declaration {
  /** Just as a use of the name gives it. */
  readonly definition: Definition;
  /** Without quotes. */
  readonly value: Span;
  readonly code?: Code;
  /** In code, the names that lead to it, outermost first and its own last. */
  readonly access: readonly string[];
  /** A function's own variable, which no other file can use. */
  readonly isLocal: boolean;
}

const NAMES_A_THEME = /theme|scheme|palette|colou?rs$|tokens/i;
/** These say where a color goes, unless a theme has them. */
const STYLE_KEY = /^(?:\w*[cC]olor|background|fill|stroke|tint|border\w*|outline)$/;
const HOLDS_NO_COLOR = /^(?:object|list|element|type|import|constant)$/;

const isInFunction = (code: Code): boolean => [...ancestorsOf(code)].some(({ kind }) => kind === 'function');

/** The types that a declaration is in. A companion object adds nothing to its class's name. */
function typesAround(code: Code): string[] {
  return [...ancestorsOf(code)]
    .flatMap((outer) => (outer.kind === 'type' && outer.name && outer.name !== 'Companion' ? outer.name : []))
    .reverse();
}

/** The keys and the variable that lead to an object or a call, and the functions that it is passed through. */
function wayTo(holder: Code): { access: string[]; callees: string[]; isDeclared: boolean } {
  const [access, callees]: string[][] = [[], []];
  for (let inner = holder; ;) {
    if (inner.kind === 'call')
      callees.push(
        lastName(inner),
        lastName(inner.callee.kind === 'member' ? inner.callee.object : undefined),
      );
    const outer = inner.parent;
    if (outer?.kind === 'declaration')
      return { access: [...typesAround(outer), outer.binding.name, ...access], callees, isDeclared: true };
    if (outer?.kind !== 'object' && outer?.kind !== 'call')
      return { access, callees, isDeclared: outer?.kind !== 'list' && outer?.kind !== 'element' };
    const key = outer.entries.find(({ value }) => value === inner)?.key;
    if (typeof key === 'string') access.unshift(key);
    inner = outer;
  }
}

function inCode(file: SourceFile): Declaration[] {
  const found: Declaration[] = [];
  const add = (name: string, offset: number, code: Code, way: readonly string[], isLocal = false): void => {
    if (HOLDS_NO_COLOR.test(code.kind) || (code.kind === 'function' && !code.isGetter)) return;
    const value = code.kind === 'string' || code.kind === 'template' ? code.content : code;
    found.push({
      definition: definitionAt(file, name, offset),
      value,
      code,
      access: [...way, name],
      isLocal,
    });
  };
  for (const root of file.module.roots)
    walk(root, (code) => {
      if (code.kind === 'declaration' && code.binding.value)
        add(code.binding.name, code.binding.start, code.binding.value, typesAround(code), isInFunction(code));
      if ((code.kind !== 'object' && code.kind !== 'call') || !code.entries.some(({ key }) => key)) return;
      const { access, callees, isDeclared } = wayTo(code);
      const isTheme = [...access, ...callees].some((name) => NAMES_A_THEME.test(name));
      if (!isTheme && (!isDeclared || isInFunction(code))) return;
      const way = access.length > 0 ? access : callees.filter((name) => NAMES_A_THEME.test(name)).slice(0, 1);
      for (const { key, start, value } of code.entries)
        if (typeof key === 'string' && !/^--|^color$/.test(key) && (isTheme || !STYLE_KEY.test(key)))
          add(key, start, value, way);
    });
  return found;
}

function plain(file: SourceFile, name: string, offset: number, value: Span): Declaration {
  return { definition: definitionAt(file, name, offset), value, access: [], isLocal: false };
}

/** A theme's attributes; those of a view's style only say where a color goes. */
function inAndroidThemes(file: SourceFile): Declaration[] {
  return resourcesIn(file)
    .styles.filter(({ name, parent }) => /Theme/.test(name + parent))
    .flatMap(({ items }) => [...items])
    .map(([name, { offset, text }]) =>
      plain(file, name, offset, { start: offset, end: offset + text.length }),
    );
}

function inTokens(file: SourceFile, group: Node | undefined, keys: readonly string[]): Declaration[] {
  if (group?.type !== 'object' || keys.length > MAX_NESTING) return [];
  return (group.children ?? []).flatMap(({ children = [] }) => {
    const [key, node] = [String(children.at(0)?.value), children.at(1)];
    if (!node || !/^\$?value$/.test(key)) return inTokens(file, node, [...keys, key]);
    const quote = Number(node.type === 'string');
    const value = { start: node.offset + quote, end: node.offset + node.length - quote };
    return plain(file, keys.join('.'), node.offset, value);
  });
}

const known = new WeakMap<SourceFile, readonly Declaration[]>();

export function declarationsIn(file: SourceFile): readonly Declaration[] {
  const declarations = known.get(file) ?? [
    ...file.variables.map(({ name, offset, slot }) => plain(file, name, offset, slot)),
    ...inCode(file),
    ...(/\/values[^/]*\/[^/]+\.xml$/.test(file.path) ? inAndroidThemes(file) : []),
    ...(/\.(?:json[c5]?|tokens)$/.test(file.path) && /"\$?value"/.test(file.text)
      ? inTokens(file, parseTree(file.text), [])
      : []),
  ];
  known.set(file, declarations);
  return declarations;
}

export function declarationOf(file: SourceFile, { offset }: Definition): Declaration | undefined {
  return declarationsIn(file).find(({ definition }) => definition.offset === offset);
}

export function languageOf(file: SourceFile): CodeLanguage | undefined {
  if (/\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(file.path)) return 'javascript';
  return file.slots.find((slot) => slot.kind === 'code')?.language;
}

/** What is to be evaluated for a declaration's value. A border or a shadow has a color, but is none. */
export function valueOf(
  file: SourceFile,
  { value, code }: Pick<Declaration, 'value' | 'code'>,
): { slot?: Slot; expression: Expression } | undefined {
  const { slots } = file;
  const start = value.start + file.textOf(value).search(/\S|$/);
  let index = lastAtOrBefore(slots, (slot) => slot.start, value.start - 1) + 1;
  for (; index < slots.length && slots[index].start <= start; index++) {
    const slot = slots[index];
    const expression = expressionsIn(file, slot).find((own) => !own.nested && own.start === start);
    if (expression && /^\s*(?:!\s*\w+\s*)*$/.test(file.text.slice(expression.end, value.end)))
      return { slot, expression };
  }
  const language = code && code.kind !== 'string' && code.kind !== 'number' ? languageOf(file) : undefined;
  const platform = language && PLATFORMS[language];
  return code && platform && { expression: codeExpression(file, code, platform) };
}
