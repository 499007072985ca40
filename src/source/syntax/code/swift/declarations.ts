import type { Binding, Code, Lambda, Type } from '../model';
import { expression } from './expressions';
import { type Parser, nameOf } from './parser';
import { parameters, skipTypeArguments, typeName } from './signatures';
import type { Token } from './tokens';

const MODIFIER =
  /^(?:@\w+|public|open|internal|package|(?:file)?private|static|final|override|required|convenience|lazy|weak|unowned|(?:non)?mutating|nonisolated|dynamic|indirect)$/;
/** Attributes that leave a property's value alone, as a property wrapper does not. */
const PLAIN_ATTRIBUTE = /^@(?:objc|nonobjc|available|MainActor|usableFromInline|ObservationIgnored|_\w+)$/;
const ACCESSOR = /^(?:get|set|didSet|willSet)$/;

/** The name of the made-up call that gives an enum's case, from its name and any raw value. */
export const ENUM_CASE = '#case';
/** The made-up name whose members are the values of SwiftUI's environment. */
export const ENVIRONMENT = '#environment';

interface Modifiers extends Pick<Binding, 'isStatic' | 'isPrivate' | 'hasPrivateSetter' | 'wrapper'> {
  /** The `Theme` of `@Environment(Theme.self)`. */
  readonly wrappedType?: string;
  /** The `theme` of `@Environment(\.theme)`. */
  readonly environmentKey?: string;
}

function modifiers(parser: Parser): Modifiers {
  const words: string[] = [];
  let environment: string[] = [];
  for (let word = parser.peek()?.text ?? ''; ; word = parser.peek()?.text ?? '') {
    const isClassMember =
      word === 'class' && /^(?:var|let|func|override|final)$/.test(parser.peek(1)?.text ?? '');
    const isBeforeWord = parser.peek(parser.sees('(', 1) ? 2 : 1)?.kind === 'word';
    if (!isClassMember && !(MODIFIER.test(word) && isBeforeWord)) break;
    parser.next();
    const details = parser.take('(')?.inner;
    if (word === '@Environment') environment = details?.map(({ text }) => text) ?? [];
    // `private(set)` can be read from anywhere.
    words.push(details?.at(0)?.text === 'set' ? `${word}(set)` : word);
  }
  return {
    isStatic: words.includes('static') || words.includes('class'),
    isPrivate: words.some((word) => word.endsWith('private')),
    hasPrivateSetter: words.some((word) => word.endsWith('private(set)')),
    wrapper: words.find((word) => word.startsWith('@') && !PLAIN_ATTRIBUTE.test(word)),
    wrappedType: environment[2] === 'self' ? environment[0] : undefined,
    environmentKey: environment[0] === '\\' && environment.length === 3 ? environment[2] : undefined,
  };
}

function lambda(parser: Parser, at: Token, bindings: readonly Binding[], isGetter = false): Lambda {
  const body = parser.body();
  return { kind: 'function', ...parser.from(at), parameters: bindings, body, isGetter };
}

/** What is in the braces after a property: a getter alone, or accessors by name. */
function accessors(parser: Parser): { getter?: Code; others: Code[] } {
  const group = parser.peek();
  if (group?.text !== '{') return { others: [] };
  if (!ACCESSOR.test(group.inner.at(0)?.text ?? ''))
    return { getter: lambda(parser, group, [], true), others: [] };
  const accessor = (): { name: string; code: Code } => {
    const name = parser.next() ?? group;
    return parser.inScope(() => {
      parser.bindAll(parser.take('(')?.inner ?? []);
      return { name: name.text, code: lambda(parser, name, [], true) };
    });
  };
  const all = parser.within(parser.next(), () => parser.repeat(accessor));
  const getter = all.find(({ name }) => name === 'get')?.code;
  return { getter, others: all.map(({ code }) => code).filter((code) => code !== getter) };
}

function variable(
  parser: Parser,
  isMutable: boolean,
  { wrappedType, environmentKey, ...access }: Modifiers,
): Code[] {
  const name = parser.takeWord();
  if (!name) parser.bindAll(parser.take('(')?.inner ?? []);
  const type = parser.take(':') ? typeName(parser) : wrappedType;
  const initial = parser.take('=') && expression(parser);
  const { getter, others } = accessors(parser);
  if (!name) return initial ? [initial] : [];
  if (environmentKey) {
    const at = parser.nothing();
    const value = parser.member(at, parser.name(at, ENVIRONMENT), environmentKey);
    return [parser.declare(name, { ...access, type, value }, nameOf(name))];
  }
  // A wrapper may keep another value, and a stored property that a caller can set has its first only as a default.
  if (access.wrapper) parser.module.assigned.add(nameOf(name));
  const isStored = !!parser.scope.owner && !getter && !access.isStatic;
  const isParameter = isStored && (!initial || (isMutable && !access.isPrivate));
  const isSetLater = !initial && !parser.scope.owner;
  const details = {
    ...access,
    type,
    value: getter ?? initial,
    isMutable: !getter && (isMutable || isSetLater),
  };
  const asParameter = isParameter && { isParameter, isField: true, label: nameOf(name) };
  return [parser.declare(name, { ...details, ...asParameter }, nameOf(name)), ...others];
}

/** Runs a rule for each of several items with commas between them. */
function several(parser: Parser, keyword: Token, rule: () => Code[]): Code {
  const lists = [rule()];
  while (parser.take(',')) lists.push(rule());
  const codes = lists.flat();
  return codes.length === 1 ? codes[0] : parser.other(parser.from(keyword), codes);
}

function skipToBody(parser: Parser): void {
  while (parser.peek() && !parser.sees('{') && (!parser.peek()?.startsLine || parser.sees('where')))
    parser.next();
}

function method(parser: Parser, keyword: Token, { isStatic, isPrivate }: Modifiers): Code {
  const name = (keyword.text === 'func' && parser.next()) || keyword;
  parser.take('?', '!');
  skipTypeArguments(parser);
  const details = parser.inScope(() => {
    const bindings = parser.within(parser.take('('), () => parameters(parser, expression));
    while (parser.take('async', 'throws', 'rethrows'));
    const type = parser.take('->') && typeName(parser);
    skipToBody(parser);
    return { type, value: lambda(parser, name, bindings) };
  });
  return parser.declare(name, { ...details, isStatic, isPrivate }, nameOf(name));
}

function enumCase(parser: Parser): Code[] {
  const name = parser.takeWord();
  if (!name) return [];
  parser.take('(');
  const at = { start: name.end, end: name.end };
  const values = [
    { ...parser.string(at, 0), value: nameOf(name) },
    ...(parser.take('=') ? [expression(parser)] : []),
  ];
  const entries = values.map((value) => ({ ...at, value }));
  const value: Code = { kind: 'call', ...at, callee: parser.name(at, ENUM_CASE), entries };
  return [parser.declare(name, { isStatic: true, value }, nameOf(name))];
}

/** A type that is written out, as code that has no place in the text. */
function typeReference(parser: Parser): Code {
  const [first, ...rest] = typeName(parser).split('.', 8);
  const at = parser.nothing();
  return rest.reduce<Code>((outer, name) => parser.member(at, outer, name), parser.name(at, first));
}

function type(parser: Parser, keyword: Token, { isPrivate }: Modifiers): Code {
  const at = parser.peek() ?? keyword;
  const outer = parser.scope.owner;
  const name = (outer ? `${outer.name}.` : '') + typeName(parser);
  const supertypes: Code[] = [];
  while (parser.take(':', ',')) supertypes.push(typeReference(parser));
  skipToBody(parser);
  const group = parser.take('{');
  const isExtension = keyword.text === 'extension';
  const value = parser.inScope((scope) => {
    const members: Code[] = [];
    const owner: Type = {
      kind: 'type',
      ...parser.from(keyword),
      name,
      scope,
      supertypes,
      members,
      isExtension,
    };
    scope.owner = owner;
    parser.within(group, () =>
      parser.repeat(() => members.push(parser.nested(() => parser.statement(parser)))),
    );
    if (isExtension && isPrivate)
      for (const binding of [...scope.bindings.values()].flat()) Object.assign(binding, { isPrivate });
    return owner;
  });
  return isExtension ? value : parser.declare(at, { value, isStatic: true, isPrivate });
}

function alias(parser: Parser, keyword: Token, { isPrivate }: Modifiers): Code {
  const name = parser.takeWord() ?? keyword;
  return parser.declare(name, {
    value: parser.take('=') && typeReference(parser),
    isStatic: true,
    isPrivate,
  });
}

function importOf(parser: Parser): Code {
  parser.take('struct', 'class', 'enum', 'protocol', 'typealias', 'func', 'let', 'var');
  const specifier = parser.takeWord()?.text;
  if (specifier) parser.module.inclusions.push({ specifier });
  while (parser.touches() && parser.take('.')) parser.takeWord();
  return parser.nothing();
}

type Rule = (parser: Parser, keyword: Token, modifiers: Modifiers) => Code;

const variables: Rule = (parser, keyword, own) =>
  several(parser, keyword, () => variable(parser, keyword.text === 'var', own));
const cases: Rule = (parser, keyword) => several(parser, keyword, () => enumCase(parser));

const RULES = new Map<string, Rule>([
  ...['let', 'var'].map((word) => [word, variables] as const),
  ...['func', 'init', 'subscript'].map((word) => [word, method] as const),
  ...['struct', 'class', 'enum', 'actor', 'protocol', 'extension'].map((word) => [word, type] as const),
  ['case', cases],
  ['typealias', alias],
  ['import', importOf],
]);

/** Undefined if none comes next. */
export function declaration(parser: Parser): Code | undefined {
  const own = modifiers(parser);
  const keyword = parser.peek();
  const rule = keyword && RULES.get(keyword.text);
  if (!rule || parser.sees('.', 1) || parser.sees('=', 1)) return undefined;
  parser.next();
  return rule(parser, keyword, own);
}
