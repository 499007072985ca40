// Code inside CSS, as in styled.a`color: ${(props) => props.theme.ink}`.
import type { Code } from '../../syntax/code/model';
import { contextOf } from '../code/interpreter';
import { textOf } from '../code/operations';
import { callWith, objectValue } from '../code/values';
import type { Evaluation } from '../evaluation';
import { scripts } from './platform';
import { projectTheme } from './themes';

/** The code that gives a hole its value: what its function returns, or all of it. */
export function resultOfHole(code: Code): Code {
  if (code.kind === 'function') return resultOfHole(code.body);
  const last = code.kind === 'block' && code.yields ? code.statements.at(-1) : undefined;
  return last ?? code;
}

/** What the hole that opens at `offset` puts into the CSS. */
export function textOfHole(path: string, offset: number, evaluation: Evaluation): string | undefined {
  const file = evaluation.project.source(path);
  const hole = file?.holes.get(offset);
  if (!file || !hole) return undefined;
  const context = contextOf(file, scripts, evaluation);
  const value = context.evaluate(hole.code);
  // The library calls a function with the component's props, of which only the theme is known.
  const props = objectValue((name) => (name === 'theme' ? projectTheme(context, 'styled') : undefined));
  const result = value?.kind === 'object' ? callWith(value, props) : value;
  evaluation.definition ??= result?.definition;
  return textOf(result);
}
