// A theme that depends on the user's settings, as it is before any of them is changed.
import type { Binding, Code, Operation } from '../../syntax/code/model';
import { bindingsOf, dottedPath, lastName, recipientOf } from '../../syntax/code/walk';
import { STARTING_THEME } from '../code/firstRun';
import { contextOf } from '../code/interpreter';
import type { Context, Platform, Value } from '../code/model';
import { statedDefault } from '../code/stored';
import { booleanValue, memberAt, tableValue } from '../code/values';
import { anyInstanceOf, commonInstanceOf } from './instances';
import { brightness } from './options';
import { firstState } from './states';

/** A setting that switches between light and dark is left open, so that each is a variant. */
const SCHEME = /dark|night|light|brightness|themeMode/i;

/** The classes that keep an app's settings. */
const HOLDER = /(?:Provider|Notifier|Controller|Store|Model|Service|Manager|Settings)$/;

function assumed(value: Value | undefined, { evaluation }: Context): Value | undefined {
  const isSwitch = value?.kind === 'string' && /^(?:\w+\.)?(?:dark|light|system)$/i.test(value.value);
  if (!value || isSwitch) return undefined;
  evaluation.assume(STARTING_THEME);
  return value;
}

const unlessSwitch = (name: string, value: Value | undefined): Value | undefined =>
  value?.kind === 'constant' && SCHEME.test(name) ? undefined : value;

/** A state without its switches between light and dark. */
function leftOpen(name: string, value: Value | undefined): Value | undefined {
  if (value?.kind === 'object' && !value.call && value.type !== 'ThemeData' && value.type !== 'ColorScheme')
    return { ...value, member: (inner) => leftOpen(inner, memberAt(value, inner)) };
  const isMode = value?.kind === 'string' && /^(?:Brightness|ThemeMode)\./.test(value.value);
  return isMode ? undefined : unlessSwitch(name, value);
}

/** A field of a widget, as `field` or `widget.field`, from the arguments that the widget is given. */
function givenField(code: Code, context: Context): Value | undefined {
  if (code.kind !== 'name' && code.kind !== 'member') return undefined;
  const binding = code.kind === 'name' ? bindingsOf(code.name, code.scope)?.at(0) : undefined;
  const widget =
    code.kind === 'member' && code.object && dottedPath(code.object) === 'widget'
      ? context.evaluate(code.object)
      : undefined;
  const isField = binding && !binding.value && !binding.isMutable && !binding.isParameter;
  const type = widget?.kind === 'object' ? widget.type : isField ? binding.scope.owner?.name : undefined;
  return type ? leftOpen(code.name, memberAt(commonInstanceOf(type, context), code.name)) : undefined;
}

/** A setting that is compared with `'default'` or `'auto'` has that value. */
function usualChoice({ operator, operands }: Operation, { file, evaluation }: Context): Value | undefined {
  if (operator !== '==' && operator !== '!=') return undefined;
  const [setting, choice] = operands;
  const name = dottedPath(setting);
  if (!name || SCHEME.test(name) || choice.kind !== 'string' || !/^(?:default|auto)$/.test(choice.value))
    return undefined;
  evaluation.assume(`Assumes that ${name} is ${file.textOf(choice)}.`);
  return booleanValue(operator === '==');
}

function initialValue(binding: Binding, context: Context): Value | undefined {
  const { name, value, scope, isMutable, isParameter } = binding;
  const isSetting = isMutable && !isParameter && (!scope.parent || scope.owner);
  if (!isSetting || !value) return undefined;
  return context.evaluation.once(value, () => unlessSwitch(name, context.evaluate(value)));
}

const returns = (code: Code): boolean =>
  code.kind === 'block' ? code.statements.some(returns) : code.kind === 'return';

/** A case of a switch that has a default; or a lone `if (style == Style.yaru) return …;` before the usual case. */
function isSpecialCase(test: Operation, { file }: Context): boolean {
  let last = test.parent;
  if (test.operator !== '==' || last?.kind !== 'choice') return false;
  if (/^(?:\w+\.)?'?(?:dark|light)'?$/i.test(file.textOf(test.operands[1]))) return false;
  while (last.otherwise?.kind === 'choice') last = last.otherwise;
  if (last.otherwise)
    return /\bdefault\s*:|\b_\s*=>/.test(file.text.slice(last.then.start, last.otherwise.end));
  const statements = last.parent?.kind === 'block' ? last.parent.statements : [];
  const guards = statements.filter((code) => code.kind === 'choice' && returns(code.then));
  return guards.length === 1 && guards[0] === test.parent && !SCHEME.test(file.textOf(test));
}

function defaultOf(code: Code, context: Context): Value | undefined {
  const stated = (fallback: Code | undefined): Value | undefined =>
    fallback &&
    unlessSwitch(`${recipientOf(code)?.name} ${context.file.textOf(code)}`, context.evaluate(fallback));
  const holding = (first: Code | undefined): Value | undefined => {
    const value = assumed(stated(first), context);
    return value && tableValue({ value });
  };
  switch (code.kind) {
    case 'name': {
      const binding = bindingsOf(code.name, code.scope)?.at(0);
      const isHolder = !binding?.value && HOLDER.test(binding?.type ?? '');
      return isHolder ? anyInstanceOf(binding?.type, context) : binding && initialValue(binding, context);
    }
    case 'operation':
      if (code.operator === '??') return stated(code.operands.at(-1));
      return isSpecialCase(code, context) ? booleanValue(false) : usualChoice(code, context);
    case 'member':
      if (code.name === 'obs') return holding(code.object);
      return code.name === 'value' && code.object
        ? unlessSwitch(lastName(code.object), memberAt(context.evaluate(code.object), 'defaultValue'))
        : undefined;
    case 'index': {
      const list = context.evaluate(code.object);
      const isList = list?.kind === 'object' && list.type === 'List';
      return isList && !context.evaluate(code.index) ? memberAt(list, '0') : undefined;
    }
    case 'call':
      return /^(?:ValueNotifier|Rx|signal)$/.test(lastName(code))
        ? holding(code.entries.at(0)?.value)
        : stated(statedDefault(code, context));
    default:
      return undefined;
  }
}

/** Code that hands on a brightness which cannot be known has a theme for each. */
function openBrightness(code: Code, { evaluation }: Context): Value | undefined {
  const isAsked = evaluation.isFirstRun && /^(?:name|member)$/.test(code.kind);
  return isAsked && /^_?(?:b|platformB)rightness$/.test(lastName(code))
    ? brightness(evaluation.isDark())
    : undefined;
}

const platforms = new WeakMap<Platform, Platform>();

/** The top level of the same file, where a value that cannot be known takes the default that the code states. */
export function atDefaults({ file, platform, evaluation }: Context): Context {
  const lenient: Platform = platforms.get(platform) ?? {
    ...platform,
    reassigned: (binding, context) => assumed(initialValue(binding, context), context),
    supply: (code, context) =>
      platform.supply?.(code, context) ??
      openBrightness(code, context) ??
      assumed(
        givenField(code, context) ??
          leftOpen(context.file.textOf(code), firstState(code, context)) ??
          defaultOf(code, context),
        context,
      ),
  };
  platforms.set(platform, lenient).set(lenient, lenient);
  return contextOf(file, lenient, evaluation);
}
