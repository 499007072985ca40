// A call whose arguments are all written out, such as Color.FromArgb(1, 2, 3), read without a syntax tree.
import { CodeBuilder } from '../code/builder';
import type { Code, Entry } from '../code/model';
import type { Outline } from '../model';
import { matchAt } from './scanning';

const NUMBER = String.raw`(?:0x[\da-f_]{1,12}|\d{1,10}(?:\.\d{1,20})?|\.\d{1,20})[fdul]{0,2}`;
const SPACE = String.raw`\s{0,80}`;
const ARGUMENT = new RegExp(
  String.raw`${SPACE}(?:(\w{1,30})${SPACE}[:=]${SPACE})?(${NUMBER})(?:${SPACE}/${SPACE}(${NUMBER}))?(?![\w.])(?:${SPACE},)?`,
  'diy',
);
/** In Objective-C the method's name is also its first label. */
const CALLEE = /(\w{1,40})(?:\.(\w{1,40}))?(?:\s?\(|(?=:))/y;
/** C#'s `Color tint = new(`, whose type is the declaration's. */
const TYPE_BEFORE_NEW = /(\w+)\??\s+\w+\s*(?:\{[^{}]*\}\s*)?=>?\s*$/;
const CLOSING = /\s{0,80}[)\]]/y;
const MAX_ARGUMENTS = 5;

function argumentOf(match: RegExpExecArray, builder: CodeBuilder): Entry {
  const [over, under] = [2, 3].map((group) => {
    const [start, end] = match.indices?.[group] ?? [];
    return start === undefined || end === undefined ? undefined : builder.number({ start, end });
  }) as [Code, Code | undefined];
  const span = { start: over.start, end: (under ?? over).end };
  return { ...span, key: match[1], value: under ? builder.operation(span, '/', over, under) : over };
}

export function literalCallAt({ text, module }: Outline, start: number): Code | undefined {
  CALLEE.lastIndex = start;
  const [opening, first, second] = (CALLEE.exec(text) ?? []) as (string | undefined)[];
  if (!opening || !first) return undefined;
  const builder = new CodeBuilder(text, module);
  const entries: Entry[] = [];
  let at = opening.endsWith('(') ? start + opening.length : start;
  for (; entries.length <= MAX_ARGUMENTS; at = ARGUMENT.lastIndex) {
    ARGUMENT.lastIndex = at;
    const match = ARGUMENT.exec(text);
    if (!match) break;
    entries.push(argumentOf(match, builder));
  }
  const closing = matchAt(CLOSING, text, at);
  if (!closing || entries.length === 0) return undefined;

  const type =
    first === 'new' ? TYPE_BEFORE_NEW.exec(text.slice(Math.max(0, start - 100), start))?.[1] : first;
  const name = builder.name({ start, end: start + first.length }, type);
  const callee = second ? builder.member({ start, end: name.end + 1 + second.length }, name, second) : name;
  return { kind: 'call', start, end: closing.endsWith(')') ? at + closing.length : at, callee, entries };
}
