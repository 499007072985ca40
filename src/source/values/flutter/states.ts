// The state that a bloc, a notifier or a Riverpod provider starts with.
import { typeArgumentAt } from '../../syntax/code/dart/respell';
import type { Call, Code, Name, Type } from '../../syntax/code/model';
import { ancestorsOf, bindingsOf, dottedPath, lastName } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import { callWith, memberAt } from '../code/values';
import { anyInstanceOf, classNamed, homeOf, topLevelValue } from './instances';

const STARTED_BY_SUPER = /^(?:(?:Hydrated)?(?:Cubit|Bloc)|(?:State|Value)Notifier)$/;
/** Riverpod's generator names the superclass `_$Name`. */
const STARTED_BY_BUILD = /^(?:(?:AutoDispose)?Notifier$|_\$)/;
const PROVIDER = /^(State|StateNotifier|Notifier|ChangeNotifier|)Provider(?:\.autoDispose)?$/;

function givenToSuper({ scope }: Type): Code | undefined {
  const constructor = scope.bindings.get('init')?.at(0)?.value;
  if (constructor?.kind !== 'function' || constructor.body.kind !== 'block') return undefined;
  return constructor.body.statements
    .find((code): code is Call => code.kind === 'call' && lastName(code) === 'super')
    ?.entries.at(0)?.value;
}

function firstStateOf(name: string | undefined, context: Context): Value | undefined {
  const [type, home] = classNamed(name, context) ?? [];
  if (!type || !home) return undefined;
  const base = lastName(type.supertypes.at(0));
  if (STARTED_BY_BUILD.test(base)) return callWith(memberAt(anyInstanceOf(name, context), 'build'));
  const code = STARTED_BY_SUPER.test(base) ? givenToSuper(type) : undefined;
  return code && home.evaluate(code);
}

const typeOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'object' ? value.type : undefined;

/** What `StateProvider((ref) => …)` and its kin hold. */
function heldBy({ callee, entries }: Call, home: Context): Value | undefined {
  const kind = PROVIDER.exec(dottedPath(callee) ?? '')?.[1];
  const create = entries.at(0)?.value;
  if (kind === undefined || !create) return undefined;
  const isTearOff = create.kind === 'member' && create.name === 'new';
  const made = isTearOff
    ? anyInstanceOf(lastName(create.object), home)
    : home.evaluation.bounded(() =>
        create.kind === 'function' ? home.run(create) : callWith(home.evaluate(create)),
      );
  return /^(?:State)?Notifier$/.test(kind) ? firstStateOf(typeOf(made), home) : made;
}

/** A provider, as a value whose `state` is what it holds. */
function provider(call: Call, context: Context): Value | undefined {
  if (!PROVIDER.test(dottedPath(call.callee) ?? '')) return undefined;
  return { kind: 'object', member: (name) => (name === 'state' ? heldBy(call, context) : undefined) };
}

/** `lookProvider` is generated for the class `Look` or `LookNotifier`, or for the function `look(ref)`. */
function generated(code: Code, context: Context): Value | undefined {
  const lowerCase = /^(\w+)Provider$/.exec(dottedPath(code) ?? '')?.[1];
  const stem = lowerCase?.replace(/^./, (c) => c.toUpperCase());
  const name = [stem, `${stem}Notifier`].find(
    (own) => stem && lastName(classNamed(own, context)?.[0].supertypes.at(0)) === `_$${own}`,
  );
  if (name || !lowerCase) return firstStateOf(name, context);
  const create = topLevelValue(lowerCase, context);
  const isAnnotated = new RegExp(String.raw`@[rR]iverpod\b[^{};]{0,200}\s${lowerCase}\(`).test(
    homeOf(create, context)?.file.text ?? '',
  );
  return isAnnotated ? callWith(create, undefined) : undefined;
}

function watched(code: Code | undefined, context: Context): Value | undefined {
  if (code?.kind !== 'call' || code.callee.kind !== 'member' || code.callee.name !== 'select')
    return code && (generated(code, context) ?? memberAt(context.evaluate(code), 'state'));
  const selector = code.entries.at(0)?.value;
  return selector && callWith(context.evaluate(selector), watched(code.callee.object, context));
}

/** The second parameter of a `BlocBuilder`'s builder. */
function builtFrom(use: Name, context: Context): Value | undefined {
  const binding = bindingsOf(use.name, use.scope)?.at(0);
  if (!binding?.isParameter) return undefined;
  const widget = [...ancestorsOf(use)].find(
    (outer) => outer.kind === 'function' && outer.parameters.at(1) === binding,
  )?.parent;
  return widget?.kind === 'call' && /^Bloc(?:Builder|Consumer)$/.test(lastName(widget))
    ? firstStateOf(typeArgumentAt(context.file.text, widget.callee.end), context)
    : undefined;
}

/** For code that reads a state, or declares a provider of one. */
export function firstState(code: Code, context: Context): Value | undefined {
  if (code.kind === 'name') return builtFrom(code, context);
  if (code.kind === 'call')
    return /^ref\.(?:watch|read)$/.test(dottedPath(code.callee) ?? '')
      ? watched(code.entries.at(0)?.value, context)
      : provider(code, context);
  if (code.kind !== 'member' || !code.object || !/^(?:state|value)$/.test(code.name)) return undefined;
  return firstStateOf(typeOf(context.evaluate(code.object)), context);
}
