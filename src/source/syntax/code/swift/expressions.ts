import type { Span } from '../../../../span';
import type { Binding, Code, Entry } from '../model';
import { dottedPath } from '../walk';
import { MAX_DEPTH, type Parser, nameOf } from './parser';
import { parameters, skipTypeArguments, typeName } from './signatures';
import type { Token } from './tokens';

/** Loosest first. Unlike in C, `&` binds as `*` does, `|` as `+`, and shifts tighter than either. */
const PRECEDENCE = new Map(
  ['||', '&&', '== != === !== < <= > >= ~=', '??', '... ..<', '+ - | ^ &+ &-', '* / % & &*', '<< >>'].flatMap(
    (operators, level) => operators.split(' ').map((operator) => [operator, level] as const),
  ),
);
const ASSIGNS = /^(?:<<|>>|[-+*/%&|^])?=$/;
const MUTATES = /^(?:append|insert|remove\w*|pop\w+|reverse|shuffle|sort|swapAt|toggle|merge|updateValue)$/;
const STARTS_STATEMENT = /^(?:let|var|func|return|guard|else|case|default|where|in)$/;
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['nil', null],
]);
const MAX_CLOSURE_HEAD_TOKENS = 40;

function entry(parser: Parser, isCollection: boolean): Entry {
  const label = !isCollection && parser.sees(':', 1) ? parser.takeWord() : undefined;
  if (label) parser.next();
  const first = expression(parser);
  const isKey = isCollection && parser.take(':');
  const value = isKey ? expression(parser) : first;
  return { ...parser.from(label ?? first), key: isKey ? first : label && nameOf(label), value };
}

const entriesOf = (parser: Parser, group: Token, isCollection = false): Entry[] =>
  parser.within(group, () => parser.repeat(() => entry(parser, isCollection)));

/** Reads up to the `in` of `[weak self] (a, b) -> T in`, if there is one. */
function closureHead(parser: Parser): Binding[] {
  const isInHead = (token?: Token): boolean =>
    !!token && (token.kind === 'word' ? token.text !== 'for' : /^(?:[[(,.?<>]|->)$/.test(token.text));
  let length = 0;
  for (; !parser.sees('in', length); length++)
    if (length > MAX_CLOSURE_HEAD_TOKENS || !isInHead(parser.peek(length))) return [];
  const bindings: Binding[] = [];
  let isPastNames = false;
  for (let token = parser.next(); token && token.text !== 'in'; token = parser.next()) {
    isPastNames ||= token.text === '->';
    if (isPastNames || token.text.startsWith('@')) continue;
    if (token.text === '(')
      bindings.push(...parser.within(token, () => parameters(parser)).slice(0, MAX_DEPTH));
    else if (token.kind === 'word') bindings.push(parser.bind(token, { isParameter: true }));
    else parser.bindAll(token.inner.filter((_, index) => token.inner[index + 1]?.text === '='));
  }
  return bindings;
}

function closure(parser: Parser, group: Token): Code {
  const { start, end } = group;
  return parser.within(group, () =>
    parser.inScope(() => {
      const bindings = closureHead(parser);
      return { kind: 'function', start, end, parameters: bindings, body: parser.statements({ start, end }) };
    }),
  );
}

function bracketed(parser: Parser, group: Token): Code {
  if (group.text === '{') return closure(parser, group);
  const entries = entriesOf(parser, group, group.text === '[');
  if (group.text === '(' && entries.length === 1) return entries[0].value;
  const kind = entries.some(({ key }) => key) ? 'object' : 'list';
  return { kind, start: group.start, end: group.end, entries };
}

function string(parser: Parser, token: Token): Code {
  const plain = parser.string(token, token.text.length);
  if (token.inner.length === 0) return plain;
  const holes = token.inner.map((hole) => {
    const values = entriesOf(parser, hole).map(({ value }) => value);
    return {
      start: hole.start,
      end: hole.end,
      code: values.length === 1 ? values[0] : parser.other(hole, values),
    };
  });
  return { kind: 'template', start: token.start, end: token.end, content: plain.content, holes };
}

function primary(parser: Parser): Code {
  const token = parser.peek();
  if (!token || /^[,;:]$/.test(token.text) || STARTS_STATEMENT.test(token.text)) return parser.nothing();
  if (token.text === 'if' || token.text === 'switch') return parser.statement(parser);
  parser.next();
  if (token.kind === 'number') return parser.number(token);
  if (token.kind === 'string') return string(parser, token);
  if (token.kind === 'group') return bracketed(parser, token);
  if (token.kind === 'word') {
    const constant = CONSTANTS.get(token.text);
    if (constant !== undefined) return parser.constant(token, constant);
    return parser.name(token, token.text === 'self' ? 'this' : nameOf(token));
  }
  const name = token.text === '.' && parser.touches() && parser.takeWord();
  return name ? parser.member(parser.from(token), undefined, nameOf(name)) : parser.other(token);
}

/** The closures after a call: one without a label, then any with. */
function trailingClosures(parser: Parser): Entry[] {
  const isObserver = /^(?:didSet|willSet)$/.test(parser.peek()?.inner.at(0)?.text ?? '');
  const entries: Entry[] = [];
  let label: Token | undefined;
  let group = parser.isInHead || isObserver ? undefined : parser.take('{');
  while (group) {
    entries.push({ ...parser.from(label ?? group), key: label?.text, value: closure(parser, group) });
    label =
      parser.sees(':', 1) && parser.sees('{', 2) && !parser.sees('default') ? parser.takeWord() : undefined;
    group = label && parser.take(':') && parser.next();
  }
  return entries;
}

/** Gives a variable, or each in a tuple, a value that cannot be known. */
function change(parser: Parser, span: Span, target: Code): Code {
  if (target.kind !== 'list') return parser.assignment(span, target, parser.nothing());
  return parser.other(
    span,
    target.entries.map(({ value }) => change(parser, value, value)),
  );
}

/** `code` with the next member, index or call applied to it. */
function link(parser: Parser, code: Code, first: Token): Code | undefined {
  if ((parser.touches() && parser.take('?', '!')) || (code.kind === 'name' && skipTypeArguments(parser)))
    return code;
  if (parser.take('.')) {
    const name =
      parser.touches() && /word|number/.test(parser.peek()?.kind ?? '') ? parser.next() : undefined;
    // `A.init(…)` is `A(…)`.
    if (name?.text === 'init' && dottedPath(code) !== 'super')
      return dottedPath(code) === 'this' ? parser.name(code, 'Self') : code;
    const object = name && MUTATES.test(name.text) && dottedPath(code) ? change(parser, code, code) : code;
    return name && parser.member(parser.from(first), object, nameOf(name));
  }
  const group = parser.peek()?.startsLine ? undefined : parser.take('(', '[');
  const entries = group ? entriesOf(parser, group) : [];
  if (group?.text === '[') {
    const values = entries.map(({ value }) => value);
    const index = entries.length === 1 && !entries[0].key ? values[0] : parser.other(group, values);
    return { kind: 'index', ...parser.from(first), object: code, index };
  }
  const closures = trailingClosures(parser);
  if (!group && closures.length === 0) return undefined;
  return { kind: 'call', ...parser.from(first), callee: code, entries: entries.concat(closures) };
}

function operand(parser: Parser): Code {
  while (parser.take('try', 'await')) if (parser.touches()) parser.take('?', '!');
  const first = parser.peek();
  if (!first) return parser.nothing();
  if (parser.take('-', '!', '~', '&', '\\')) {
    const inner = parser.nested(() => operand(parser));
    const span = parser.from(first);
    return first.text === '&' ? change(parser, span, inner) : parser.operation(span, first.text, inner);
  }
  let code = primary(parser);
  for (let links = 0; links < MAX_DEPTH && code.kind !== 'other' && code.kind !== 'block'; links++) {
    const longer = link(parser, code, first);
    if (!longer) break;
    code = longer;
  }
  while (parser.sees('as') || parser.sees('is')) {
    const isTest = parser.next()?.text === 'is';
    parser.take('?', '!');
    typeName(parser);
    if (isTest) return parser.other(parser.from(first), [code]);
  }
  return code;
}

function binary(parser: Parser, loosest: number): Code {
  const first = parser.peek();
  let left = operand(parser);
  for (let count = 0; first && count < MAX_DEPTH; count++) {
    const operator = parser.peek()?.text ?? '';
    const level = PRECEDENCE.get(operator) ?? -1;
    if (level < loosest) break;
    parser.next();
    const right = binary(parser, level + 1);
    left = parser.operation(parser.from(first), operator, left, right);
  }
  return left;
}

export function expression(parser: Parser): Code {
  return parser.nested(() => {
    const left = binary(parser, 0);
    if (parser.take('?')) {
      const then = expression(parser);
      const otherwise = parser.take(':') && expression(parser);
      return parser.choice(parser.from(left), left, then, otherwise);
    }
    const operator = ASSIGNS.test(parser.peek()?.text ?? '') && parser.next();
    if (!operator) return left;
    const value = expression(parser);
    const span = parser.from(left);
    const isPlain = operator.text === '=' && left.kind !== 'list';
    return isPlain
      ? parser.assignment(span, left, value)
      : parser.other(span, [value, change(parser, span, left)]);
  });
}
