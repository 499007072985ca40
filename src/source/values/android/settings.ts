// What a theme's parameters are taken to be until the user changes a setting.
import type { TextIndex } from '../../project/textIndex';
import type { Binding } from '../../syntax/code/model';
import type { Context, Value } from '../code/model';
import { booleanValue, isNull, memberAt } from '../code/values';
import { type Evaluation, isDarkLabel } from '../evaluation';

const ASKS_IF_DARK = /^(?:is|use|in)?(?:dark|night)(?:mode|theme)?$/i;
const USUAL_CASES = [
  'DEFAULT',
  'Default',
  'SYSTEM',
  'System',
  'FOLLOW_SYSTEM',
  'FollowSystem',
  'AUTO',
  'Auto',
];

/** Its declared default; or else off for a switch, and for an enum the case whose name says that it is the usual one. */
export function defaultSetting(
  { name, type, value, scope, start }: Binding,
  context: Context,
): Value | undefined {
  if (type === 'Boolean' && ASKS_IF_DARK.test(name)) return booleanValue(context.evaluation.isDark());
  // Dynamic color has no value of its own.
  if (type === 'Boolean' && /^(?:is|use|enable)?(?:dynamic|monet)/i.test(name)) return booleanValue(false);
  const declared = value && context.evaluate(value);
  if (value && !isNull(declared)) return declared;
  if (type === 'Boolean') return booleanValue(false);
  const cases = type ? context.evaluate({ kind: 'name', name: type, scope, start, end: start }) : undefined;
  return USUAL_CASES.map((usual) => memberAt(cases, usual)).find((usual) => usual?.kind === 'object');
}

/** An argument that is the dark theme itself, and no comparison with it. */
const FIXED_DARK =
  /(?<![=!]= ?[\w.]*)\.(?:DARK|BLACK|NIGHT)\b(?! ?(?:[=!]=|->))|\b(?:is)?[dD]ark\w* = true\b/;

const forcedDark: TextIndex = {
  id: 'Compose themes that are set to dark',
  accepts: (path) => path.endsWith('.kt'),
  keysIn: (text, path) =>
    Array.from(
      /\/(?:android)?[tT]est\w*\//.test(path)
        ? []
        : text.matchAll(/\b(?<!fun )(\w*Theme)\(([^{}]{1,200})\{/g),
    )
      .filter(({ 2: args, index }) => {
        const start = FIXED_DARK.test(args) ? text.lastIndexOf('fun ', index) : -1;
        return start >= 0 && !/Preview/.test(text.slice(Math.max(0, start - 200), index));
      })
      .map(([, name]) => name),
};

/** Which composables end up on such a screen is not known. */
export function noteForcedDark(theme: string, evaluation: Evaluation): void {
  if (!isDarkLabel(evaluation.variant) && evaluation.project.filesWith(forcedDark, theme).length > 0)
    evaluation.assume(`Some screens set ${theme} to dark, whatever the user has chosen.`);
}
