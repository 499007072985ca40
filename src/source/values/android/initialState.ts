// What Kotlin's settings and state, which cannot be known, are taken to be on an app's first run.
import type { Binding, Call, Code, Name, Operation } from '../../syntax/code/model';
import { bindingsOf, lastName } from '../../syntax/code/walk';
import { argumentsOf } from '../code/collections';
import type { Context, Value } from '../code/model';
import { argumentOf, booleanValue, isNull, objectValue } from '../code/values';
import { startingCase } from './settings';

const ASKS_IF_DARK = /^(?:should)?(?:is|use|be)?(?:app)?(?:in)?(?:dark|night)(?:mode|theme|colors)?$/i;
/** Each takes a state's first value as its first argument. */
const STARTS_STATE = /^(?:(?:collect|observe|subscribe)AsState\w*|produceState)$/;

function isCondition(code: Code): boolean {
  const { parent } = code;
  if (parent?.kind === 'choice') return parent.condition === code;
  return parent?.kind === 'operation' && /^(?:!|&&|\|\|)$/.test(parent.operator);
}

/** A switch between light and dark is left open, so that both themes are read. */
export const isDarkSwitch = ({ name, type }: Binding): boolean =>
  type === 'Boolean' && ASKS_IF_DARK.test(name);

/** A parameter's default or a variable's first value; or else what its type starts with. */
export function initialValue(binding: Binding, context: Context): Value | undefined {
  const { type, value, scope, start, isParameter, isMutable } = binding;
  if (!context.evaluation.isFirstRun) return undefined;
  if (isDarkSwitch(binding)) return booleanValue(context.evaluation.isDark());
  const declared = value && (isParameter || isMutable) ? context.evaluate(value) : undefined;
  if (!type || (declared && !isNull(declared))) return declared;
  if (type === 'Boolean') return booleanValue(false);
  const named = context.evaluate({ kind: 'name', name: type, scope, start, end: start });
  return startingCase(named, context) ?? declared;
}

function ofName({ name, scope }: Name, context: Context): Value | undefined {
  const binding = bindingsOf(name, scope)?.[0];
  return binding && initialValue(binding, context);
}

/** A setting that is compared with a case of an enum. */
function ofComparison({ operator, operands }: Operation, context: Context): Value | undefined {
  if (operator !== '==' && operator !== '!=') return undefined;
  const known = operands.map((operand) => context.evaluate(operand)).find(Boolean);
  if (known?.kind !== 'object' || !known.value) return undefined;
  const setting = startingCase(known, context);
  return setting?.kind === 'object'
    ? booleanValue((setting.value === known.value) === (operator === '=='))
    : undefined;
}

function ofState(call: Call, context: Context): Value | undefined {
  if (!STARTS_STATE.test(lastName(call))) return undefined;
  const args = argumentsOf(call, context) ?? [];
  const initial = argumentOf(args, 'initial', 0) ?? argumentOf(args, 'initialValue');
  return objectValue((name) => (name === 'getValue' || name === 'value' ? initial?.value() : undefined));
}

/** For code that has no value otherwise. */
export function atFirstRun(code: Code, context: Context): Value | undefined {
  if (!context.evaluation.isFirstRun) return undefined;
  if (isCondition(code) && ASKS_IF_DARK.test(lastName(code)))
    return booleanValue(context.evaluation.isDark());
  if (code.kind === 'name') return ofName(code, context);
  if (code.kind === 'call') return ofState(code, context);
  return code.kind === 'operation' ? ofComparison(code, context) : undefined;
}
