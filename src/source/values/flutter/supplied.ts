// Values that the code does not spell out: what a type, a place or a convention says.
import { hexColor } from '../../../color/hex';
import type { Binding, Call, Code, Member, Name } from '../../syntax/code/model';
import { bindingsOf, dottedPath, findAll, lastName, recipientOf } from '../../syntax/code/walk';
import { contextOf } from '../code/interpreter';
import type { Context, Value } from '../code/model';
import { NULL, asString, colorValue, isNull, memberAt } from '../code/values';
import { themeAt } from './apps';

const BUILD_CONTEXT: Value = { kind: 'object', type: 'BuildContext' };

/** What the framework hands to code that asks for one of its types. */
export function ambientValue(type: string | undefined, context: Context): Value | undefined {
  if (type === 'BuildContext') return BUILD_CONTEXT;
  const path =
    type === 'ThemeData'
      ? []
      : type === 'ColorScheme'
        ? ['colorScheme']
        : type === 'TextTheme'
          ? ['textTheme']
          : undefined;
  const value = path && memberAt(themeAt(undefined, context), ...path);
  if (value) context.evaluation.assume(`Assumes that this ${type} is the app's.`);
  return value;
}

/** The types of named arguments that a dot shorthand may stand in. */
const EXPECTED: readonly [RegExp, string][] = [
  [/colou?r$|^colorSchemeSeed$|^colors$/i, 'Color'],
  [/^colorScheme$/, 'ColorScheme'],
  [/^(?:darkT|t)heme$/, 'ThemeData'],
  [/brightness$/i, 'Brightness'],
  [/^themeMode$/, 'ThemeMode'],
  [/^dynamicSchemeVariant$/, 'DynamicSchemeVariant'],
  [/^colorSpace$/, 'ColorSpace'],
];

function shorthand(code: Member, context: Context): Value | undefined {
  let whole: Code = code;
  while (whole.parent?.start === code.start && /^(?:call|member)$/.test(whole.parent.kind))
    whole = whole.parent;
  const compared =
    whole.parent?.kind === 'operation' && /^[=!]=$/.test(whole.parent.operator)
      ? whole.parent.operands[0]
      : undefined;
  const { name = lastName(compared), type } = recipientOf(whole) ?? {};
  const expected = type ?? EXPECTED.find(([pattern]) => pattern.test(name))?.[1];
  if (expected === undefined) return undefined;
  const owner = context.evaluate({ ...code, kind: 'name', name: expected, scope: context.file.module.scope });
  return code.name === 'new' ? owner : memberAt(owner, code.name);
}

/** The one object that a variable without an initializer is ever given: a lazy singleton, or a `late` theme. */
function onlyAssigned(binding: Binding, context: Context): Value | undefined {
  const { file, evaluation } = context;
  if (!binding.scope.parent || file.module.assigned.has(`this.${binding.name}`)) return undefined;
  if (
    binding.scope.owner &&
    !binding.name.startsWith('_') &&
    !/^(?:ThemeData|ColorScheme)$/.test(binding.type ?? '')
  )
    return undefined;
  if (!file.module.assigned.has(binding.name)) return undefined;
  const values = findAll(file.module.roots, ({ kind }) => kind === 'assignment').flatMap((code) =>
    code.kind === 'assignment' && lastName(code.target) === binding.name ? code.value : [],
  );
  const value = values.length === 1 ? evaluation.once(binding, () => context.evaluate(values[0])) : undefined;
  return value?.kind === 'object' ? value : undefined;
}

function isDynamicScheme({ scope, isParameter }: Binding, code: Code): boolean {
  for (let outer = code.parent; isParameter && outer; outer = outer.parent)
    if (outer.kind === 'function' && outer.parameters.at(0)?.scope === scope)
      return outer.parent?.kind === 'call' && lastName(outer.parent) === 'DynamicColorBuilder';
  return false;
}

function nameValue(code: Name, context: Context): Value | undefined {
  const binding = bindingsOf(code.name, code.scope)?.at(0);
  if (binding?.type === 'BuildContext' || /^(?:context|ctx)$/.test(code.name)) return BUILD_CONTEXT;
  if (!binding || binding.value) return undefined;
  if (isDynamicScheme(binding, code)) {
    context.evaluation.remarks.add("Where the device has dynamic color, that takes this value's place.");
    return NULL;
  }
  // Within a call that is being followed, a parameter is what was passed, known or not.
  const isOutermost = context === contextOf(context.file, context.platform, context.evaluation);
  const assigned = binding.isParameter ? undefined : onlyAssigned(binding, context);
  const isGiven = isOutermost && !context.file.module.assigned.has(code.name);
  return assigned ?? (isGiven ? ambientValue(binding.type, context) : undefined);
}

/** `HexColor('#336699')`, `colorFromHex('336699')` and `'#336699'.toColor()`, where their code cannot be followed. */
function conventionalHex({ callee, entries }: Call, context: Context): Value | undefined {
  const name = dottedPath(callee) ?? lastName(callee);
  const receiver = callee.kind === 'member' && entries.length === 0 ? callee.object : undefined;
  const isConventional = receiver
    ? /^(?:hexT|t)oColor$/.test(lastName(callee))
    : /hex/i.test(name) && /colou?r/i.test(name);
  const given = receiver ?? (entries.length === 1 ? entries[0].value : undefined);
  const digits =
    isConventional && given && /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(asString(context.evaluate(given)) ?? '');
  if (!digits) return undefined;
  context.evaluation.assume(`Assumes that ${name} reads its text as RRGGBB or AARRGGBB.`);
  return colorValue(hexColor(`#${digits[2]}${digits.at(1) ?? ''}`));
}

/** `a?.b()` is null where `a` is. */
function isSkipped({ callee }: Call, context: Context): boolean {
  if (callee.kind !== 'member' || !callee.object) return false;
  return (
    context.file.text.endsWith(`?.${callee.name}`, callee.end) && isNull(context.evaluate(callee.object))
  );
}

export function supplied(code: Code, context: Context): Value | undefined {
  if (code.kind === 'name') return nameValue(code, context);
  if (code.kind === 'member') return code.object ? undefined : shorthand(code, context);
  if (code.kind === 'assignment') return context.evaluate(code.target);
  if (code.kind !== 'call') return undefined;
  return isSkipped(code, context) ? NULL : conventionalHex(code, context);
}
