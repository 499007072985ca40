// Conditions, among them those that only ask whether the theme is dark.
import { toHex8 } from '../../../color/hex';
import type { Choice, Code } from '../../syntax/code/model';
import { dottedPath, lastName, subjectOf } from '../../syntax/code/walk';
import { isDarkLabel } from '../evaluation';
import type { Context, ObjectValue, Value } from './model';
import { memberAt } from './values';

/** isDark, darkTheme, isSystemInDarkTheme, isLightMode, prefersDarkMode; but not isDarkColor or a plain `dark`. */
const SCHEME_FLAG =
  /^_?(?:(?:is|use|in|prefers)_?(?:System|Using|App)?(?:In)?(dark|night|light)_?(?:mode|theme|scheme)?|(dark|night|light)_?(?:mode|theme))_?(?:on|enabled|active)?$/i;
const SCHEME_SUBJECT = /mode|theme|scheme|brightness|style|appearance|type/i;

export function truthOf(value: Value | undefined): boolean | undefined {
  return value && (!('value' in value) || Boolean(value.value));
}

/** "dark" or "light" for `'dark'`, `.dark`, `Brightness.dark` and `Theme.DARK`. */
function schemeNamedBy(code: Code): string | undefined {
  const name = code.kind === 'string' ? code.value : code.kind === 'member' ? code.name : '';
  return /^(?:dark|light)$/i.test(name) ? name.toLowerCase() : undefined;
}

/** The scheme in which a condition holds, if that is all that it asks. */
function schemeAskedBy(condition: Code, { file }: Context): string | undefined {
  if (condition.kind !== 'operation') {
    const [, first, second] = SCHEME_FLAG.exec(lastName(condition)) ?? [];
    return (first ?? second) && (isDarkLabel(first ?? second) ? 'dark' : 'light');
  }
  const { operator, operands } = condition;
  const scheme = operands.map(schemeNamedBy).find(Boolean);
  const isAboutTheme = operands.some((operand) => SCHEME_SUBJECT.test(file.textOf(operand)));
  if (!scheme || !isAboutTheme || (operator !== '==' && operator !== '!=')) return undefined;
  return (scheme === 'dark') === (operator === '==') ? 'dark' : 'light';
}

/** Undefined if it cannot be known. A test of the theme makes a variant of each answer. */
export function decide(condition: Code, context: Context): boolean | undefined {
  if (condition.kind === 'operation' && /^(?:!|&&|\|\|)$/.test(condition.operator)) {
    const truths = condition.operands.map((operand) => decide(operand, context));
    const deciding = condition.operator === '||';
    if (condition.operator === '!') return truths[0] === undefined ? undefined : !truths[0];
    return truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding;
  }
  const truth = truthOf(context.evaluate(condition));
  const scheme = truth === undefined ? schemeAskedBy(condition, context) : undefined;
  return scheme
    ? context.evaluation.isDark() === (scheme === 'dark')
    : (truth ?? (context.evaluation.isFirstRun ? false : undefined));
}

/** What is true of both: the color if they have the same, and of two objects the members that they agree on. */
export function either(first: Value | undefined, second: Value | undefined): Value | undefined {
  if (!first || !second) return undefined;
  if (first.kind === 'color')
    return second.kind === 'color' && toHex8(first.color) === toHex8(second.color) ? first : undefined;
  if (first.kind !== 'object') return 'value' in second && first.value === second.value ? first : undefined;
  if (second.kind !== 'object') return undefined;
  return {
    kind: 'object',
    type: first.type === second.type ? first.type : undefined,
    member: (name) => either(memberAt(first, name), memberAt(second, name)),
    call: first.call && ((args, site) => either(first.call?.(args, site), second.call?.(args, site))),
  };
}

/** The name of a theme that a branch gives: `darkTheme`, `Themes.ocean`, `oceanScheme()`. */
function themeName(code: Code | undefined): string | undefined {
  if (code?.kind === 'block') return themeName(code.statements.at(-1));
  if (code?.kind === 'return') return themeName(code.value);
  return code && (dottedPath(code) ?? (code.kind === 'call' ? themeName(subjectOf(code)) : undefined));
}

/** For a condition that cannot be known. Two objects whose names say light and dark are those themes. */
export function undecided(
  choice: Choice,
  [first, second]: readonly (Value | undefined)[],
  context: Context,
): Value | undefined {
  const { then, otherwise } = choice;
  const { evaluation, platform } = context;
  const known = platform.between?.(choice, [first, second], context);
  if (known) return known;
  const [isFirstDark, isSecondDark] = [then, otherwise].map((branch) => isDarkLabel(themeName(branch)));
  if (first?.kind === 'object' && second?.kind === 'object' && isFirstDark !== isSecondDark)
    return evaluation.isDark() === isFirstDark ? first : second;
  return either(first, second);
}

/** A member by a key that cannot be known, as in `Colors[scheme]`. Only an object of themes gives one. */
export function memberForTheme(
  object: ObjectValue,
  key: Code,
  { evaluation, file }: Context,
): Value | undefined {
  const keys = object.keys?.() ?? [];
  const hasSchemes = keys.includes('light') && keys.includes('dark');
  if (!(hasSchemes && keys.length === 2) && !/theme|scheme|mode/i.test(file.textOf(key))) return undefined;
  const themes = keys.filter(
    (name) => (hasSchemes && keys.length === 2) || memberAt(object, name)?.kind === 'object',
  );
  if (!hasSchemes && !/theme/i.test(file.textOf(key))) return undefined;
  const chosen = evaluation.choose(themes.map((name) => ({ label: name, value: name })));
  return chosen === undefined || themes.length < 2 ? undefined : memberAt(object, chosen);
}
