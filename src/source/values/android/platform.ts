// What names mean in Kotlin and Java.
import type { Code, Operation } from '../../syntax/code/model';
import { bindingsOf, dottedPath, lastName } from '../../syntax/code/walk';
import type { Context, ObjectValue, Platform, Value } from '../code/model';
import { booleanValue, callWith, functionValue, isNull, memberAt, numberValue } from '../code/values';
import { colorOf } from './colorInts';
import { colorMethod, parseColor } from './colors';
import { atFirstRun, initialValue } from './initialState';
import { extensionOf, globalValue, qualifiedValue } from './names';
import { receiverMember, receiverOf } from './receivers';
import { lookedUp } from './resourceIds';
import { schemeMethod } from './schemeMethods';
import { betweenSchemes } from './schemes';
import { colorUtility } from './seeds';

/** The `copy` of a library's scheme. */
const copyOf = (original: ObjectValue): Value =>
  functionValue((args) =>
    args.every(({ label }) => label)
      ? {
          kind: 'object',
          type: original.type,
          member(name) {
            const given = args.find(({ label }) => label === name);
            return given ? given.value() : memberAt(original, name);
          },
        }
      : undefined,
  );

function objectMember(value: ObjectValue, name: string): Value | undefined {
  if (name === 'Companion' || name === 'INSTANCE') return value;
  if (name === 'copy') return copyOf(value);
  const method = schemeMethod(value, name);
  if (method) return method;
  // Java reads a Kotlin property through a getter.
  const property = /^get([A-Z]\w*)$/.exec(name)?.[1];
  if (!property || name === 'getValue') return undefined;
  return functionValue((args) =>
    args.length > 0
      ? undefined
      : (memberAt(value, property[0].toLowerCase() + property.slice(1)) ?? memberAt(value, property)),
  );
}

function builtInMember(value: Value, name: string): Value | undefined {
  if (name === 'let') return functionValue(([block]) => callWith(block?.value(), value));
  if (name === 'also') return functionValue(() => value);
  if (name === 'run') return functionValue(([block]) => callWith(block?.value()));
  if (value.kind === 'color') return colorMethod(value, name);
  if (value.kind === 'object') return objectMember(value, name);
  if (value.kind === 'string')
    return name === 'toColorInt' ? functionValue(() => parseColor(value.value)) : undefined;
  if (value.kind !== 'number') return undefined;
  if (name === 'dp' || name === 'sp') return { ...value, isFloat: true };
  if (/^to(?:Int|Long)$/.test(name)) return functionValue(() => numberValue(Math.trunc(value.value), false));
  return /^to(?:Float|Double)$/.test(name) ? functionValue(() => numberValue(value.value, true)) : undefined;
}

function typesOf(value: Value): string[] {
  if (value.kind === 'object') return value.type ? [value.type] : [];
  if (value.kind === 'number') return value.isFloat ? ['Float', 'Double'] : ['Int', 'Long'];
  return value.kind === 'color' ? ['Color', 'Int'] : ['String'];
}

function member(value: Value, name: string, context: Context): Value | undefined {
  if (isNull(value)) return undefined;
  const types = typesOf(value);
  return (
    (types.length > 0 ? extensionOf(value, types, name, context) : undefined) ?? builtInMember(value, name)
  );
}

/** `uiMode and UI_MODE_NIGHT_MASK == UI_MODE_NIGHT_YES`. */
function nightTest({ operator, operands }: Operation, { evaluation }: Context): Value | undefined {
  const answer = operands
    .map((operand) => /^UI_MODE_NIGHT_(YES|NO)$/.exec(lastName(operand))?.[1])
    .find(Boolean);
  if (!answer || (operator !== '==' && operator !== '!=')) return undefined;
  return booleanValue((evaluation.isDark() === (answer === 'YES')) === (operator === '=='));
}

function supply(code: Code, context: Context): Value | undefined {
  if (code.kind === 'call') return lookedUp(code, context);
  if (code.kind === 'operation') return nightTest(code, context);
  if (code.kind === 'name') return code.name === 'this' ? receiverOf(code, context) : undefined;
  if (code.kind !== 'member') return undefined;
  // A name that is written with its package.
  const path = dottedPath(code) ?? '';
  if (!/^(?:[a-z]\w*\.)+[A-Z]\w*$/.test(path)) return undefined;
  let root: Code | undefined = code;
  while (root?.kind === 'member') root = root.object;
  return root?.kind === 'name' && !bindingsOf(root.name, root.scope)
    ? qualifiedValue(path, context)
    : undefined;
}

export const android: Platform = {
  dividesIntegers: true,
  global: (name, context) =>
    receiverMember(name, context) ?? colorUtility(name.name, context) ?? globalValue(name.name, context),
  member,
  supply: (code, context) => supply(code, context) ?? atFirstRun(code, context),
  reassigned: initialValue,
  between: betweenSchemes,
  colorOf,
};
