// What Kotlin's settings and state, which cannot be known, are taken to be on an app's first run.
import { toHex8 } from '../../../color/hex';
import type { Binding, Call, Code, Name, Operation } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, lastName } from '../../syntax/code/walk';
import { argumentsOf } from '../code/collections';
import type { Context, Lazy, Value } from '../code/model';
import { statedDefault } from '../code/stored';
import { argumentOf, booleanValue, isNull, memberAt, objectValue } from '../code/values';
import { filesDeclaring } from './declarations';
import { startingCase } from './settings';

const ASKS_IF_DARK = /^(?:should)?(?:is|use|be)?(?:app)?(?:in)?(?:dark|night)(?:mode|theme|colors)?$/i;
/** Each takes a state's first value as its first argument. */
const STARTS_STATE =
  /^(?:(?:collect|observe|subscribe)AsState\w*|produceState|Mutable(?:StateFlow|LiveData)|mutable(?:Int|Long)StateOf)$/;
/** A setting that switches between light and dark is left open, so that each is a variant. */
const NAMES_A_MODE = /dark|night|light|theme_?mode/i;
const MODEL_TYPE = /^[\w.]*[vV]iewModels?<(\w+)>/;

function isCondition(code: Code): boolean {
  const { parent } = code;
  if (parent?.kind === 'choice') return parent.condition === code;
  return parent?.kind === 'operation' && /^(?:!|&&|\|\|)$/.test(parent.operator);
}

/** A switch between light and dark is left open, so that both themes are read. */
export const isDarkSwitch = ({ name, type }: Binding): boolean =>
  type === 'Boolean' && ASKS_IF_DARK.test(name);

/** An option such as pure black that is kept beside an app's colors, as it is declared. */
function themeSwitch({ name, value, scope, isParameter }: Binding, context: Context): Value | undefined {
  const isOption = /(?:Colou?rs|Theme)$/.test(scope.owner?.name ?? '') && !NAMES_A_MODE.test(name);
  if (!isOption || isParameter || value?.kind !== 'constant' || value.value === null) return undefined;
  context.evaluation.assume(`Assumes that ${name} is ${value.value}, as when the app starts.`);
  return booleanValue(value.value);
}

/** A parameter's default or a variable's first value; or else what its type starts with. */
export function initialValue(binding: Binding, context: Context): Value | undefined {
  const { type, value, scope, start, isParameter, isMutable } = binding;
  if (!context.evaluation.isFirstRun) return themeSwitch(binding, context);
  if (isDarkSwitch(binding)) return booleanValue(context.evaluation.isDark());
  const declared = value && (isParameter || isMutable) ? context.evaluate(value) : undefined;
  if (!type || (declared && !isNull(declared))) return declared;
  if (type === 'Boolean') return booleanValue(false);
  const named = context.evaluate({ kind: 'name', name: type, scope, start, end: start });
  return startingCase(named, context) ?? declared ?? (type.endsWith('Model') ? named : undefined);
}

/** A parameter of an `actual` function has its default in the `expect` one. */
function expectedDefault(parameter: Binding, use: Name, context: Context): Value | undefined {
  if (!parameter.isParameter || parameter.value || !context.file.text.includes('actual fun'))
    return undefined;
  const declaration = [...ancestorsOf(use)].find(
    (outer) => outer.kind === 'function' && outer.parameters.includes(parameter),
  )?.parent;
  if (declaration?.kind !== 'declaration') return undefined;
  const { name } = declaration.binding;
  for (const other of filesDeclaring(context.file.module.namespace ?? '', name, context)) {
    const lambda = other.file.module.scope.bindings.get(`expect ${name}`)?.at(0)?.value;
    const same = lambda?.kind === 'function' && lambda.parameters.find((own) => own.name === parameter.name);
    if (same && same.value && same.type !== 'Boolean') return other.evaluate(same.value);
  }
  return undefined;
}

function ofName(use: Name, context: Context): Value | undefined {
  const binding = bindingsOf(use.name, use.scope)?.[0];
  return binding && (expectedDefault(binding, use, context) ?? initialValue(binding, context));
}

/** A setting that is compared with a color, or with a case of an enum. */
function ofComparison({ operator, operands }: Operation, context: Context): Value | undefined {
  if (operator !== '==' && operator !== '!=') return undefined;
  const [left, right] = operands.map((operand) => context.evaluate(operand));
  if (left?.kind === 'color' && right?.kind === 'color')
    return booleanValue((toHex8(left.color) === toHex8(right.color)) === (operator === '=='));
  const known = left ?? right;
  if (known?.kind !== 'object' || !known.value) return undefined;
  const setting = startingCase(known, context);
  return setting?.kind === 'object'
    ? booleanValue((setting.value === known.value) === (operator === '=='))
    : undefined;
}

function ofState(call: Call, context: Context): Value | undefined {
  const { callee } = call;
  const name = lastName(call);
  if (!STARTS_STATE.test(name) && name !== 'stateIn' && name !== 'asStateFlow') return undefined;
  const args = argumentsOf(call, context) ?? [];
  const initial = argumentOf(args, 'initial', name === 'stateIn' ? 2 : 0) ?? argumentOf(args, 'initialValue');
  const source = callee.kind === 'member' ? callee.object : undefined;
  const first: Lazy = initial?.value ?? (() => source && memberAt(context.evaluate(source), 'value'));
  return objectValue((member) => (member === 'getValue' || member === 'value' ? first() : undefined));
}

/** `viewModel<Settings>()`, as far as the class says what its members are. */
function ofModel(call: Call, context: Context): Value | undefined {
  const name = MODEL_TYPE.exec(context.file.textOf(call))?.[1];
  if (!name || !/[vV]iewModels?$/.test(lastName(call))) return undefined;
  const { start, end } = call;
  const model = context.evaluate({ kind: 'name', name, scope: context.file.module.scope, start, end });
  return model && objectValue((member) => (member === 'getValue' ? model : memberAt(model, member)));
}

function ofCall(call: Call, context: Context): Value | undefined {
  const stored = statedDefault(call, context);
  if (!stored) return ofState(call, context) ?? ofModel(call, context);
  return NAMES_A_MODE.test(context.file.textOf(call)) ? undefined : context.evaluate(stored);
}

/** For code that has no value otherwise. */
export function atFirstRun(code: Code, context: Context): Value | undefined {
  if (!context.evaluation.isFirstRun) return undefined;
  if (isCondition(code) && ASKS_IF_DARK.test(lastName(code)))
    return booleanValue(context.evaluation.isDark());
  if (code.kind === 'name') return ofName(code, context);
  if (code.kind === 'call') return ofCall(code, context);
  return code.kind === 'operation' ? ofComparison(code, context) : undefined;
}
