// The statements of Less.
import type { Span } from '../../../span';
import { MAX_NESTING } from '../nesting';
import type { Argument, Expression, Template } from './expression';
import { Parser } from './parser';
import { type Node, readTree } from './tree';

export type Body = readonly Statement[];

export interface Assignment {
  readonly kind: 'variable';
  readonly start: number;
  readonly name: string;
  /** Statements, for a detached ruleset. */
  readonly value: Expression | { readonly kind: 'block'; readonly body: Body };
}

/** A rule, an at-rule, or the definition of a mixin. */
export interface Rule {
  readonly kind: 'rule';
  readonly start: number;
  readonly header: Template;
  /** By which it can be called. */
  readonly names: readonly string[];
  /** Only a mixin has them, and it gives no CSS until it is called. */
  readonly parameters?: readonly Argument[];
  readonly guard?: Expression;
  readonly body: Body;
}

export interface CallArgument extends Argument {
  /** The statements of a detached ruleset. */
  readonly body?: Body;
}

export interface MixinCall {
  readonly kind: 'call';
  /** Namespaces, then the mixin. */
  readonly names: readonly string[];
  readonly args: readonly CallArgument[];
}

export interface Import {
  readonly kind: 'import';
  readonly url: Template;
  readonly options: readonly string[];
}

export interface Declaration {
  readonly kind: 'declaration';
  readonly start: number;
  readonly name: Template;
  readonly value: Expression;
}

export type Statement =
  | Assignment
  | Rule
  | MixinCall
  | Import
  | Declaration
  /** `@rules()`. */
  | { readonly kind: 'detached'; readonly name: string }
  | { readonly kind: 'each'; readonly args: readonly CallArgument[] };

const MIXIN_NAME = /[.#][-\w\u0080-\uffff]+/y;
const SIMPLE_SELECTOR = /^[.#][-\w\u0080-\uffff]+$/;
const IMPORTANT = /!\s*important$/i;

function rule(text: string, node: Node, body: Body): Rule {
  const { start, end } = node;
  const parser = new Parser(text, node, 'less');
  const name = parser.take(MIXIN_NAME);
  if (name && parser.sees(/\s*\(/y)) {
    const parameters = parser.arguments() ?? [];
    const guard = parser.take(/when\b/y) ? parser.expression() : undefined;
    return { kind: 'rule', start, header: [], names: [name], parameters, guard, body };
  }
  const [selector] = text.slice(start, end).split(/\swhen\b/, 1);
  const guardStart = start + selector.length + ' when'.length;
  return {
    kind: 'rule',
    start,
    header: new Parser(text, { start, end: start + selector.length }, 'less').template('rest'),
    names: selector.split(',').flatMap((part) => SIMPLE_SELECTOR.exec(part.trim()) ?? []),
    guard: guardStart < end ? new Parser(text, { start: guardStart, end }, 'less').expression() : undefined,
    body,
  };
}

function importOf(parser: Parser): Import | undefined {
  const options = parser.take(/\([^)]*\)/y)?.match(/\w+/g) ?? [];
  const first = parser.spaceList(/(?<=["']\s+)/y);
  const url = first.kind === 'call' ? first.args.at(0)?.value : first;
  return url?.kind === 'string' ? { kind: 'import', url: url.parts, options } : undefined;
}

/** A value that is not understood to its end is not understood. */
function valueOf(parser: Parser): Expression {
  const value = parser.expression();
  return parser.isDone ? value : { kind: 'unknown', start: value.start, end: value.end };
}

function callArguments(text: string, parser: Parser, depth: number): CallArgument[] | undefined {
  return parser.arguments()?.map((argument) => {
    const { kind, start, end } = argument.value;
    if (kind !== 'ruleset' || depth >= MAX_NESTING) return argument;
    return { ...argument, body: parseLess(text, { start: start + 1, end: end - 1 }, depth + 1) };
  });
}

function statement(text: string, node: Node, depth: number): Statement | undefined {
  const { start, children } = node;
  const end = start + text.slice(start, node.end).replace(IMPORTANT, '').trimEnd().length;
  const parser = new Parser(text, { start, end }, 'less');
  const body = children && statements(text, children, depth + 1);
  const variable = parser.take(/@[-\w]+(?=\s*:)/y)?.slice(1);
  if (variable && parser.take(/:/y) && (!body || parser.isDone))
    return {
      kind: 'variable',
      start,
      name: variable,
      value: body ? { kind: 'block', body } : valueOf(parser),
    };
  if (body) return rule(text, node, body);
  if (parser.take(/@import\b/y)) return importOf(parser);
  if (parser.take(/each(?=\()/y)) return { kind: 'each', args: callArguments(text, parser, depth) ?? [] };
  const detached = parser.take(/@[-\w]+(?=\(\s*\))/y);
  if (detached) return { kind: 'detached', name: detached.slice(1) };

  const names: string[] = [];
  for (let name; (name = parser.take(MIXIN_NAME)); parser.take(/>/y)) names.push(name);
  if (names.length > 0) {
    const args = callArguments(text, parser, depth);
    return args && { kind: 'call', names, args };
  }
  const name = parser.template('word');
  return parser.take(/(?:\+_?)?:/y)
    ? { kind: 'declaration', start, name, value: valueOf(parser) }
    : undefined;
}

function statements(text: string, nodes: readonly Node[], depth: number): Body {
  return nodes.flatMap((node) => statement(text, node, depth) ?? []);
}

export function parseLess(text: string, { start, end }: Span, depth = 0): Body {
  return statements(text, readTree(text, { start, end, dialect: 'less' }), depth);
}
