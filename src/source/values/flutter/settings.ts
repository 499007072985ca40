// A theme that depends on the user's settings, as it is before any of them is changed.
import type { Binding, Code, Operation } from '../../syntax/code/model';
import { bindingsOf, entryNamed, lastName, recipientOf } from '../../syntax/code/walk';
import { STARTING_THEME } from '../code/firstRun';
import { contextOf } from '../code/interpreter';
import type { Context, Platform, Value } from '../code/model';
import { booleanValue, memberAt, tableValue } from '../code/values';
import { anyInstanceOf } from './instances';
import { brightness } from './options';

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
  switch (code.kind) {
    case 'name': {
      const binding = bindingsOf(code.name, code.scope)?.at(0);
      const isHolder = !binding?.value && HOLDER.test(binding?.type ?? '');
      return isHolder ? anyInstanceOf(binding?.type, context) : binding && initialValue(binding, context);
    }
    case 'operation':
      if (code.operator === '??') return stated(code.operands.at(-1));
      return isSpecialCase(code, context) ? booleanValue(false) : undefined;
    case 'member':
      return code.name === 'value' && code.object
        ? unlessSwitch(lastName(code.object), memberAt(context.evaluate(code.object), 'defaultValue'))
        : undefined;
    case 'index': {
      const list = context.evaluate(code.object);
      const isList = list?.kind === 'object' && list.type === 'List';
      return isList && !context.evaluate(code.index) ? memberAt(list, '0') : undefined;
    }
    case 'call': {
      if (lastName(code) !== 'ValueNotifier') return stated(entryNamed(code, 'defaultValue')?.value);
      const value = assumed(stated(code.entries.at(0)?.value), context);
      return value && tableValue({ value });
    }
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
      assumed(defaultOf(code, context), context),
  };
  platforms.set(platform, lenient).set(lenient, lenient);
  return contextOf(file, lenient, evaluation);
}
