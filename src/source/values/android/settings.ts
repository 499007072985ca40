// What a theme's parameters are taken to be until the user changes a setting.
import type { Binding } from '../../syntax/code/model';
import type { Context, Value } from '../code/model';
import { booleanValue, isNull, memberAt } from '../code/values';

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
