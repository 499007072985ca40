// Compose's color schemes, and the choice among an app's sets of colors.
import { hexColor } from '../../../color/hex';
import type { Choice, Code } from '../../syntax/code/model';
import { lastName } from '../../syntax/code/walk';
import { decide } from '../code/choices';
import type { Argument, Context, ObjectValue, Value } from '../code/model';
import { argumentOf, booleanValue, colorValue, functionValue, memberAt, own } from '../code/values';
import type { Evaluation, Option } from '../evaluation';
import { DYNAMIC_COLOR, MATERIAL_2, MATERIAL_3, type Shades } from './baseline';
import { startsDynamic } from './settings';

/** Stands for any of several sets of colors. It has none for dynamic color, which gives way to a static scheme. */
interface Alternatives extends ObjectValue {
  readonly options: readonly Option<Value>[];
}

const FACTORY = /^(light|dark)?(ColorScheme|Colors)$/;
const HOLDS_COLORS = /Colou?rs|Scheme|Palette|Theme/;
/** MaterialKolor's `dynamicColorScheme` is made from a seed, and not from the wallpaper. */
const IS_DYNAMIC = /^(?!dynamicColorScheme$)(?:light|dark)?(?:dynamic|monet)/i;

const hasOptions = (value: Value): value is Alternatives => 'options' in value;

export const isOnlyDynamic = (value: Value): boolean => hasOptions(value) && value.options.length === 0;

/** The functions that make a set of colors of this type. */
export const makersOf = (type: string): string[] =>
  FACTORY.test(type) ? [`light${type}`, `dark${type}`, type] : [type];

function scheme(
  type: string,
  shade: string | undefined,
  baseline: Shades,
  args: readonly Argument[],
  evaluation: Evaluation,
): ObjectValue {
  const member = (role: string): Value | undefined => {
    const given = argumentOf(args, role, Object.keys(baseline).indexOf(role));
    if (given || !shade) return given?.value();
    if (role === 'isLight') return booleanValue(shade === 'light');
    const shades = own(baseline, role);
    if (!shades) return undefined;
    if (role === 'surfaceTint') return member('primary');
    if (role === 'secondaryVariant' && shade === 'dark') return member('secondary');
    evaluation.remarks.add(`The scheme leaves ${role} at Material's default.`);
    return colorValue(hexColor(shades[Number(shade === 'dark')]));
  };
  return { kind: 'object', type, member };
}

/** `lightColorScheme` and its kin. Those for watches and televisions have defaults of their own, not known here. */
export function schemeFactory(
  name: string,
  namespace: string | undefined,
  evaluation: Evaluation,
): Value | undefined {
  if (/^dynamic(?:Light|Dark)ColorScheme$/.test(name))
    return functionValue(() => {
      evaluation.remarks.add(DYNAMIC_COLOR);
      return alternatives('ColorScheme', [], evaluation);
    });
  const [, shade, type] = (FACTORY.exec(name) ?? []) as (string | undefined)[];
  if (!type || (!shade && !namespace)) return undefined;
  const isForPhones = namespace?.startsWith('androidx.compose.') ?? true;
  const baseline = !isForPhones ? {} : type === 'Colors' ? MATERIAL_2 : MATERIAL_3;
  return functionValue((args) => scheme(type, shade, baseline, args, evaluation));
}

function alternatives(
  type: string | undefined,
  options: readonly Option<Value>[],
  evaluation: Evaluation,
): Alternatives {
  return { kind: 'object', type, options, member: (name) => memberAt(evaluation.choose(options), name) };
}

/** What the set of colors that a branch gives is called. One that is built around the wallpaper's scheme is dynamic. */
function branchName(code: Code, value: ObjectValue, context: Context): string {
  if (value.definition) return value.definition.name;
  const result = code.kind === 'block' ? code.statements.at(-1) : code;
  const wrapsDynamic =
    result?.kind === 'call' &&
    !hasOptions(value) &&
    /\bdynamic(?:Light|Dark)ColorScheme\(/.test(context.file.textOf(result));
  return wrapsDynamic ? 'dynamic' : lastName(result);
}

/** For a condition that cannot be known, such as a user's setting: each set of colors is a variant. */
export function betweenSchemes(
  choice: Choice,
  branches: readonly (Value | undefined)[],
  context: Context,
): Value | undefined {
  const { evaluation } = context;
  const known = [choice.then, choice.otherwise].flatMap((code, index) => {
    const value = branches[index];
    return code && value?.kind === 'object' ? { value, name: branchName(code, value, context) } : [];
  });
  const type = known.at(0)?.value.type;
  if (!type || !HOLDS_COLORS.test(type) || (choice.otherwise && known.length < 2)) return undefined;
  // The usual set comes first: that of a first run, but never a changed copy, such as one in pure black.
  const isCopy = known.map(({ name }) => name === 'copy');
  const { condition } = choice;
  const [{ value: first, name: firstName }] = known;
  // An app that starts with dynamic color has that case's own fallback on older devices.
  const isFallback =
    IS_DYNAMIC.test(firstName) &&
    hasOptions(first) &&
    first.options.length > 0 &&
    condition.kind === 'operation' &&
    condition.operator === '==' &&
    startsDynamic(context.evaluate(condition.operands[1]), context);
  if (isFallback) known[0] = { value: first, name: '' };
  else if (isCopy[0] || (!isCopy[1] && !decide(condition, context.onFirstRun()))) known.reverse();
  const options = known.flatMap(({ value, name }) => {
    if (!IS_DYNAMIC.test(name))
      return hasOptions(value) ? value.options : { label: /^(?:copy|)$/.test(name) ? type : name, value };
    evaluation.remarks.add(DYNAMIC_COLOR);
    return [];
  });
  const distinct = options.filter(
    ({ label }, index) => options.findIndex((other) => other.label === label) === index,
  );
  // Without names to tell two apart, only what they agree on is known.
  if (distinct.some(({ label }) => label === type) && distinct.length < options.length) return undefined;
  return alternatives(type, distinct, evaluation);
}
