// The statements of Sass, in either syntax.
import type { Stylesheet } from '../model';
import type { Argument, Expression, Reference, Template } from './expression';
import { Parser } from './parser';
import { type Node, readTree } from './tree';

export type Body = readonly Statement[];

/** A mixin, a function or a content block. */
export interface Routine {
  readonly start: number;
  readonly parameters: readonly Argument[];
  readonly body: Body;
}

export interface Assignment extends Reference {
  readonly kind: 'variable';
  readonly start: number;
  readonly value: Expression;
  readonly isDefault: boolean;
  readonly isGlobal: boolean;
}

export interface Load {
  readonly kind: 'use' | 'forward';
  readonly url: string;
  /** A namespace or `*`; for `@forward`, a prefix. */
  readonly alias?: string;
  /** Variables keep their `$`. */
  readonly filter?: { readonly shows: boolean; readonly names: readonly string[] };
  readonly configuration: readonly Assignment[];
}

export interface Include extends Reference {
  readonly kind: 'include';
  readonly args: readonly Argument[];
  readonly content?: Routine;
}

export interface Branch {
  /** Absent for `@else`. */
  readonly condition?: Expression;
  readonly body: Body;
}

export type Loop = { readonly start: number; readonly names: readonly string[]; readonly body: Body } & (
  | { readonly kind: 'each'; readonly list: Expression }
  | { readonly kind: 'for'; readonly from: Expression; readonly to: Expression; readonly inclusive: boolean }
  | { readonly kind: 'while'; readonly condition: Expression }
);

export type Statement =
  | Assignment
  | Load
  | Include
  | Loop
  | ({ readonly kind: 'mixin' | 'function'; readonly name: string } & Routine)
  | { readonly kind: 'declaration' | 'return'; readonly value: Expression }
  | { readonly kind: 'property'; readonly start: number; readonly name: Template; readonly value: Expression }
  | { readonly kind: 'rule'; readonly header: Template; readonly body: Body }
  | { readonly kind: 'if'; readonly branches: Branch[] }
  | { readonly kind: 'content'; readonly args: readonly Argument[] }
  | { readonly kind: 'import'; readonly urls: readonly string[] }
  | { readonly kind: 'error' };

const VARIABLE = /(?:[-\w]+\.)?\$[-\w\u0080-\uffff]+\s*:/y;
const QUOTED = /"[^"\n]*"|'[^'\n]*'/y;
const BOUND = /(?:through|to)\b/y;
const PLAIN_CSS_IMPORT = /^(?:https?:)?\/\/|\.css$/;
/** The indented syntax's short forms. */
const KEYWORDS: Partial<Record<string, string>> = { '=': '@mixin', '+': '@include', '@elseif': '@else' };

function assignment(parser: Parser, isListed: boolean): Assignment {
  parser.skipSpace();
  const start = parser.offset;
  const reference = parser.reference();
  parser.take(/:/y);
  const value = isListed ? parser.spaceList() : parser.expression();
  const flags = parser.take(/(?:!\s*(?:default|global)\s*)+/y) ?? '';
  const [isDefault, isGlobal] = [flags.includes('default'), flags.includes('global')];
  return { kind: 'variable', ...reference, start, value, isDefault, isGlobal };
}

/** Items between commas, each of which starts with a match of `start`. */
function listOf<Item>(parser: Parser, start: RegExp, read: (match: string) => Item): Item[] {
  const items: Item[] = [];
  for (let match; (match = parser.take(start)) !== undefined;) {
    items.push(read(match));
    if (!parser.take(/,/y)) break;
  }
  return items;
}

function load(parser: Parser, kind: Load['kind']): Load {
  const url = parser.take(QUOTED)?.slice(1, -1) ?? '';
  const alias = parser.take(/as\b/y) && parser.take(/[-\w]*\*?/y);
  const mode = parser.take(/(?:show|hide)\b/y);
  const names = mode ? listOf(parser, /\$?[-\w]+/y, (name) => name.replaceAll('_', '-')) : [];
  return {
    kind,
    url,
    alias: kind === 'forward' ? alias?.slice(0, -1).replaceAll('_', '-') : alias,
    filter: mode ? { shows: mode === 'show', names } : undefined,
    configuration: parser.take(/with\s*\(/y) ? listOf(parser, /(?=\$)/y, () => assignment(parser, true)) : [],
  };
}

function loop(parser: Parser, kind: Loop['kind'], start: number, body: Body): Loop {
  if (kind === 'while') return { kind, start, names: [], condition: parser.expression(), body };
  const names = listOf(parser, /\$/y, () => parser.reference().name);
  parser.take(/(?:in|from)\b/y);
  if (kind === 'each') return { kind, start, names, list: parser.expression(), body };
  const from = parser.spaceList(BOUND);
  const inclusive = parser.take(BOUND) === 'through';
  return { kind, start, names, from, inclusive, to: parser.expression(), body };
}

function declaration(parser: Parser, start: number): Statement | undefined {
  const name = parser.template('word');
  if (!parser.take(/:\s*/y)) return undefined;
  if (typeof name[0] !== 'string' || !name[0].startsWith('--'))
    return { kind: 'declaration', value: parser.expression() };
  // A custom property's value is text, apart from its interpolations.
  const text = { start: parser.offset, parts: parser.template('rest'), end: parser.offset };
  return { kind: 'property', start, name, value: { kind: 'string', quoted: false, ...text } };
}

function statement(text: string, node: Node, isIndented: boolean, before?: Statement): Statement | undefined {
  const { start, children } = node;
  const parser = new Parser(text, node, 'sass');
  if (parser.sees(VARIABLE)) return assignment(parser, false);
  const body = statements(text, children ?? [], isIndented);
  const written = parser.take(isIndented ? /@[-\w]+|=|\+(?=[-\w])/y : /@[-\w]+/y) ?? '';
  const keyword = (KEYWORDS[written] ?? written).slice(1);
  switch (keyword) {
    case 'use':
    case 'forward':
      return load(parser, keyword);
    case 'import': {
      const urls = listOf(parser, /"[^"\n]*"|'[^'\n]*'|[^\s,]+/y, (url) => url.replace(/^["']|["']$/g, ''));
      // With a media query after it, an import is left to the browser.
      if (!parser.isDone) urls.pop();
      return {
        kind: keyword,
        urls: urls.filter((url) => !PLAIN_CSS_IMPORT.test(url) && !url.startsWith('url(')),
      };
    }
    case 'mixin':
    case 'function':
      return {
        kind: keyword,
        start,
        name: parser.reference().name,
        parameters: parser.arguments() ?? [],
        body,
      };
    case 'include': {
      const [reference, args] = [parser.reference(), parser.arguments()];
      const parameters = (parser.take(/using\b/y) && parser.arguments()) || [];
      return args && { kind: keyword, ...reference, args, content: children && { start, parameters, body } };
    }
    case 'content':
      return { kind: keyword, args: parser.arguments() ?? [] };
    case 'return':
      return { kind: keyword, value: parser.expression() };
    case 'error':
      return { kind: keyword };
    case 'if':
      return { kind: keyword, branches: [{ condition: parser.expression(), body }] };
    case 'else': {
      const isConditional = written === '@elseif' || parser.take(/if\b/y);
      if (before?.kind === 'if')
        before.branches.push({ condition: isConditional ? parser.expression() : undefined, body });
      return undefined;
    }
    case 'each':
    case 'for':
    case 'while':
      return loop(parser, keyword, start, body);
    default:
      if (children) return { kind: 'rule', header: [written, ...parser.template('rest')], body };
      return keyword ? undefined : declaration(parser, start);
  }
}

function statements(text: string, nodes: readonly Node[], isIndented: boolean): Statement[] {
  const body: Statement[] = [];
  for (const node of nodes) {
    const next = statement(text, node, isIndented, body.at(-1));
    if (next) body.push(next);
  }
  return body;
}

export function parseSass(text: string, sheet: Stylesheet): Body {
  return statements(text, readTree(text, sheet), sheet.dialect === 'sass');
}
