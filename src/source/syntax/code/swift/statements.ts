import type { Code } from '../model';
import { dottedPath } from '../walk';
import { declaration } from './declarations';
import { expression } from './expressions';
import { type Parser, nameOf } from './parser';
import { typeName } from './signatures';
import type { Token } from './tokens';

function head(parser: Parser): Code {
  const { isInHead } = parser;
  parser.isInHead = true;
  const code = expression(parser);
  parser.isInHead = isInHead;
  return code;
}

/** Takes the tokens before one of `ends`. */
function pattern(parser: Parser, ...ends: string[]): Token[] {
  const tokens: Token[] = [];
  for (
    let token = parser.peek();
    token && token.text !== '{' && !ends.includes(token.text);
    token = parser.peek()
  ) {
    tokens.push(token);
    parser.next();
  }
  return tokens;
}

const bindsNames = (tokens: readonly Token[]): boolean =>
  tokens.some(({ text, inner }) => text === 'let' || text === 'var' || bindsNames(inner));

/** `let a = b` holds if b is not nil. What a condition binds is in a new scope. */
function condition(parser: Parser): Code {
  const keyword = parser.take('let', 'var', 'case');
  if (!keyword) return head(parser);
  const name = keyword.text === 'case' ? undefined : parser.takeWord();
  const tokens = name ? [] : pattern(parser, '=');
  const type = parser.take(':') && typeName(parser);
  const value = parser.take('=') ? head(parser) : name && parser.name(name);
  const span = parser.from(keyword);
  parser.openScope();
  parser.bindAll(tokens);
  if (!name || !value) return parser.other(span, value && [value]);
  parser.bind(name, { value, type, isMutable: keyword.text === 'var' }, nameOf(name));
  return parser.operation(span, '!=', value, parser.constant(parser.nothing(), null));
}

function conditions(parser: Parser): Code {
  const all = [condition(parser)];
  while (parser.take(',')) all.push(condition(parser));
  return all.length === 1
    ? all[0]
    : { kind: 'operation', ...parser.from(all[0]), operator: '&&', operands: all };
}

function ifStatement(parser: Parser, keyword: Token): Code {
  const [test, then] = parser.inScope(() => [conditions(parser), parser.body()]);
  const otherwise =
    parser.take('else') && (parser.sees('if') ? parser.nested(() => statement(parser)) : parser.body());
  return parser.choice(parser.from(keyword), test, then, otherwise);
}

function guard(parser: Parser, keyword: Token): Code {
  const outer = parser.scope;
  const test = conditions(parser);
  const inner = parser.scope;
  parser.scope = outer;
  const otherwise = parser.take('else') && parser.body();
  parser.scope = inner;
  return parser.choice(parser.from(keyword), test, parser.block(parser.nothing(), []), otherwise);
}

/** Only a plain value can be compared with the subject. */
function caseTests(parser: Parser, subject: Code): Code[] {
  const tests: Code[] = [];
  do {
    const tokens = pattern(parser, ',', ':', 'where');
    const isPlain = tokens.length > 0 && !bindsNames(tokens);
    if (!isPlain) parser.bindAll(tokens);
    const value = isPlain
      ? parser.within({ ...tokens[0], inner: tokens }, () => expression(parser))
      : parser.nothing();
    const test = parser.operation(value, '==', subject, value);
    tests.push(parser.take('where') ? parser.operation(value, '&&', test, head(parser)) : test);
  } while (parser.take(','));
  return tests;
}

function switchStatement(parser: Parser, keyword: Token): Code {
  const subject = head(parser);
  const startsCase = (): boolean => ['case', 'default', '@unknown'].some((word) => parser.sees(word));
  const oneCase = (): { tests: Code[]; body: Code } => {
    parser.take('@unknown');
    const tests = parser.take('default')
      ? []
      : parser.take('case')
        ? caseTests(parser, subject)
        : [parser.nothing()];
    parser.take(':');
    const start = parser.nothing();
    const body = parser.statements(start, startsCase);
    return { tests, body: { ...body, ...parser.from(start) } };
  };
  const cases = parser.within(parser.take('{'), () => parser.repeat(() => parser.inScope(oneCase)));
  return parser.cases(parser.from(keyword), cases);
}

function loop(parser: Parser, keyword: Token): Code {
  return parser.inScope(() => {
    const names = keyword.text === 'for' ? pattern(parser, 'in') : [];
    parser.take('in');
    const parts = [conditions(parser)];
    parser.openScope();
    parser.bindAll(names);
    if (parser.take('where')) parts.push(head(parser));
    parts.push(parser.body());
    return parser.other(parser.from(keyword), parts);
  });
}

/** A block that may not run, or not to its end. */
function clause(parser: Parser, keyword: Token): Code {
  return parser.inScope(() => {
    parser.bindAll(pattern(parser));
    const body = parser.body();
    return parser.other(parser.from(keyword), [body]);
  });
}

function returnStatement(parser: Parser, keyword: Token): Code {
  const value = expression(parser);
  return { kind: 'return', ...parser.from(keyword), value };
}

const RULES = new Map([
  ['if', ifStatement],
  ['guard', guard],
  ['switch', switchStatement],
  ['return', returnStatement],
  ...['for', 'while'].map((word) => [word, loop] as const),
  ...['do', 'catch', 'defer', 'repeat'].map((word) => [word, clause] as const),
]);

/** An initializer's `self.init(…)` and `self = …` give its result, as a `return` would. */
function simpleStatement(parser: Parser): Code {
  const code = expression(parser);
  const { start, end } = code;
  if (code.kind === 'assignment' && dottedPath(code.target) === 'this')
    return { kind: 'return', start, end, value: code.value };
  const handsOver = code.kind === 'call' && parser.text.startsWith('self.init', start);
  return handsOver ? { kind: 'return', start, end, value: code } : code;
}

export function statement(parser: Parser): Code {
  const first = parser.peek();
  const declared = declaration(parser);
  if (declared || !first) return declared ?? parser.nothing();
  const rule = RULES.get(parser.peek()?.text ?? '');
  const code = rule ? rule(parser, parser.next() ?? first) : simpleStatement(parser);
  // Which branch of an `#if` is compiled cannot be known.
  return first.isConditional ? parser.choice(code, parser.nothing(), code) : code;
}
