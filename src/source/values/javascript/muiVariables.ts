import { contextOf } from '../code/interpreter';
import { textOf } from '../code/operations';
import { asString, memberAt } from '../code/values';
import type { Evaluation } from '../evaluation';
import { scripts } from './platform';
import { projectTheme } from './themes';

/** The CSS of a variable that MUI makes from its theme, such as `--mui-palette-primary-main`. */
export function muiVariable(name: string, path: string, evaluation: Evaluation): string | undefined {
  const [, prefix = '', keys] = /^--(?:(\w+)-)?palette-([\w-]+)$/.exec(name) ?? [];
  const file = keys ? evaluation.project.source(path) : undefined;
  const theme = file && projectTheme(contextOf(file, scripts, evaluation), 'styled');
  if (theme?.kind !== 'object' || theme.type !== 'MuiTheme') return undefined;
  const own =
    asString(memberAt(theme, 'cssVariables', 'cssVarPrefix')) ?? asString(memberAt(theme, 'cssVarPrefix'));
  const value = prefix === (own ?? 'mui') ? memberAt(theme, 'palette', ...keys.split('-')) : undefined;
  evaluation.definition ??= value?.definition;
  return textOf(value);
}
