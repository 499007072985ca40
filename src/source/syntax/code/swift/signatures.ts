// Types as they are written, and parameters.
import type { Binding, Code } from '../model';
import { type Parser, nameOf } from './parser';

const BEFORE_TYPE = /^(?:@\w+|some|any|inout|borrowing|consuming|sending)$/;
const IN_TYPE_ARGUMENTS = /^(?:[<,.:?&([]|>>?|->)$/;
const MAX_TYPE_ARGUMENT_TOKENS = 40;

/** Passes over `<A, B>`, unless the bracket is a comparison. */
export function skipTypeArguments(parser: Parser): boolean {
  if (!parser.sees('<') || !parser.touches()) return false;
  for (let ahead = 0, depth = 0; ahead < MAX_TYPE_ARGUMENT_TOKENS; ahead++) {
    const token = parser.peek(ahead);
    if (!token || (token.kind !== 'word' && !IN_TYPE_ARGUMENTS.test(token.text))) break;
    if (token.text === '<') depth++;
    else if (token.text.startsWith('>')) depth -= token.text.length;
    if (depth > 0) continue;
    for (let count = 0; count <= ahead; count++) parser.next();
    return true;
  }
  return false;
}

function simpleType(parser: Parser): string {
  while (BEFORE_TYPE.test(parser.peek()?.text ?? '')) parser.next();
  const group = parser.take('[', '(');
  if (group?.text === '(') return '()';
  if (group) return `[${parser.within(group, () => parser.repeat(() => typeName(parser))).at(-1) ?? ''}]`;
  const names: string[] = [];
  do {
    names.push(parser.takeWord()?.text ?? '');
    skipTypeArguments(parser);
  } while (parser.touches() && parser.take('.'));
  return names.join('.').replace(/^(?:SwiftUI|UIKit|AppKit)\./, '');
}

/** `A.B` for a named type, `[A]` for an array or a dictionary of A, and `()` for a tuple or a function. */
export function typeName(parser: Parser): string {
  let name: string | undefined;
  do {
    const part = simpleType(parser);
    name = name === undefined ? part : '()';
    while (parser.touches() && parser.take('?', '??', '!', '...'));
    while (!parser.peek()?.startsLine && parser.take('async', 'throws'));
  } while (parser.take('->', '&'));
  return name;
}

/** Binds the parameters that come next, up to the end of their brackets. A closure's have no labels. */
export function parameters(parser: Parser, defaultValue?: (parser: Parser) => Code): Binding[] {
  const parameter = (): Binding[] => {
    while (parser.peek()?.text.startsWith('@')) parser.next();
    const first = parser.takeWord();
    if (!first) return [];
    const name = parser.takeWord() ?? first;
    const type = parser.take(':') && typeName(parser);
    const value = parser.take('=') && defaultValue?.(parser);
    const label = defaultValue && first.text !== '_' ? nameOf(first) : undefined;
    return [parser.bind(name, { isParameter: true, label, type, value }, nameOf(name))];
  };
  return parser.repeat(parameter).flat();
}
