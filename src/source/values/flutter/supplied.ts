// Values that the code does not spell out: what a place or a convention says.
import { hexColor } from '../../../color/hex';
import type { Call, Code, Member, Operation } from '../../syntax/code/model';
import { dottedPath, lastName, recipientOf } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { NULL, asString, colorValue, isNull, memberAt } from '../code/values';
import { handedIn, provided } from './ambient';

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

/** The last operand of `Theme.of(context).extension<Brand>() ?? fallback`, where the theme cannot be known. */
function extensionFallback({ operator, operands }: Operation, context: Context): Value | undefined {
  const isLookup = operator === '??' && lastName(operands[0]) === 'extension';
  const value = isLookup ? context.evaluate(operands[operands.length - 1]) : undefined;
  if (value) context.evaluation.assume("Assumes the theme extension's fallback.");
  return value;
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
  if (code.kind === 'name') return handedIn(code, context);
  if (code.kind === 'member') return code.object ? undefined : shorthand(code, context);
  if (code.kind === 'assignment') return context.evaluate(code.target);
  if (code.kind === 'operation') return extensionFallback(code, context);
  if (code.kind !== 'call') return undefined;
  return isSkipped(code, context) ? NULL : (provided(code, context) ?? conventionalHex(code, context));
}
