// The color that a piece of code names.
import type { Code } from '../../syntax/code/model';
import { lastName, subjectOf } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Evaluation } from '../evaluation';
import type { Expression, Resolved } from '../expression';
import { contextOf } from './interpreter';
import type { Platform } from './model';

/** A chain of modifiers can be long, and a color is near its start. */
const MAX_PARTS = 3;

/** Unlike `argb` in `Color.argb(…)`, these are called on a color. */
const CHANGES_A_COLOR = /^(?:copy|with[A-Z]\w*|opacity|alpha|fade|(?:dark|light)en)$/;

/** Whether it needs no name but its constructor's. */
function isWrittenOut(code: Code): boolean {
  if (code.kind === 'operation') return code.operands.every(isWrittenOut);
  if (code.kind !== 'call') return code.kind === 'number' || code.kind === 'constant';
  const { callee, entries } = code;
  const receiver = callee.kind === 'member' ? callee.object : undefined;
  const startsOut =
    receiver &&
    (receiver.kind === 'call' || receiver.kind === 'number' || CHANGES_A_COLOR.test(lastName(callee)))
      ? isWrittenOut(receiver)
      : entries.length > 0;
  // A color space is a name, but not one of the project's.
  return (
    startsOut &&
    entries.every(
      ({ key, value }) =>
        isWrittenOut(value) || key === 'colorSpace' || (value.kind === 'member' && !value.object),
    )
  );
}

export function resolveCode(
  file: SourceFile,
  code: Code,
  platform: Platform,
  evaluation: Evaluation,
): Resolved | undefined {
  const context = contextOf(file, platform, evaluation);
  const value = context.evaluate(code);
  const color = value?.kind === 'color' ? value : value && platform.colorOf?.(value, code, context);
  if (!color) return undefined;
  evaluation.definition = color.definition ?? value?.definition ?? evaluation.definition;
  const literal = color.literal?.code === code ? color.literal : undefined;
  return {
    color: color.color,
    clipped: color.clipped,
    notation: literal?.notation,
    alphaOrder: literal?.alphaOrder,
  };
}

/** The receivers of a chain's method calls, innermost first: `a.b` in `a.b.fade(x)`. */
function receiversIn(code: Code): Code[] {
  const receivers: Code[] = [];
  for (let link: Code | undefined = code; link; link = subjectOf(link))
    if (link.kind === 'call' && link.callee.kind === 'member' && link.callee.object)
      receivers.unshift(link.callee.object);
  return receivers.filter(({ kind }) => kind !== 'string');
}

export function codeExpression(file: SourceFile, code: Code, platform: Platform): Expression {
  const expressionOf = (own: Code, part: Expression | undefined): Expression => {
    const { start, end } = own.kind === 'string' ? own.content : own;
    return {
      start,
      end,
      part,
      indirect: !isWrittenOut(own),
      nested: own !== code,
      evaluate: (evaluation) => resolveCode(file, own, platform, evaluation),
    };
  };
  const parts = receiversIn(code).slice(0, MAX_PARTS);
  return expressionOf(
    code,
    parts.reduce<Expression | undefined>((part, own) => expressionOf(own, part), undefined),
  );
}
