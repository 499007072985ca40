// A project's own classes, structs, singletons and enums, and their instances.
import type { Binding, Code, Lambda, Type } from '../../syntax/code/model';
import { dottedPath, lastName } from '../../syntax/code/walk';
import { definitionAt } from '../evaluation';
import { argumentsOf } from './collections';
import { enter, overloadFor } from './functions';
import type { Argument, Context, Lazy, ObjectValue, Value } from './model';
import { functionValue, memberAt } from './values';

const statementsOf = ({ body }: Lambda): readonly Code[] =>
  body.kind === 'block' ? body.statements : [body];

const lambdasOf = (bindings: readonly Binding[] = []): { lambda: Lambda }[] =>
  bindings.flatMap(({ value }) => (value?.kind === 'function' ? { lambda: value } : []));

/** What a constructor stores: parameters that are fields, and assignments at the top level of its body. */
function fieldsOf(parameters: readonly Binding[], body: readonly Code[], inner: Context): Map<string, Lazy> {
  const fields = new Map<string, Lazy>();
  for (const parameter of parameters)
    if (parameter.isField) fields.set(parameter.name, () => inner.valueOf([parameter]));
  for (const statement of body) {
    if (statement.kind !== 'assignment' || !/^(?:this\.)?\w+$/.test(dottedPath(statement.target) ?? ''))
      continue;
    const name = lastName(statement.target);
    fields.set(name, () => {
      const value = inner.evaluate(statement.value);
      return value && { definition: definitionAt(inner.file, name, statement.start), ...value };
    });
  }
  return fields;
}

/** What the superclass's constructor gives, from `super(…)` in the body or from the list of supertypes. */
function superInstance(type: Type, call: Code | undefined, inner: Context): Value | undefined {
  const first = type.supertypes.at(0);
  if (first?.kind === 'call' || !first) return first && inner.evaluate(first);

  const named = call?.kind === 'call' && call.callee.kind === 'member' ? call.callee.name : 'init';
  const constructor = named === 'init' ? inner.evaluate(first) : inner.member(inner.evaluate(first), named);
  const args = call?.kind === 'call' ? argumentsOf(call, inner) : [];
  return args && constructor?.kind === 'object' ? constructor.call?.(args) : undefined;
}

/** `constructor` is absent for Kotlin's primary one and Swift's memberwise one, whose parameters are members. */
export function construct(
  type: Type,
  constructor: Lambda | undefined,
  args: readonly Argument[],
  context: Context,
): Value | undefined {
  const memberwise = [...type.scope.bindings.values()].flat().filter(({ isParameter }) => isParameter);
  const parameters = constructor?.parameters ?? memberwise;
  const body = constructor ? statementsOf(constructor) : [];
  const inner = enter(parameters, args, context);
  if (!inner) return undefined;
  // A factory, or a constructor that hands over to another.
  const delegation = body.findLast(
    (code) => code.kind === 'call' && /^this\b/.test(dottedPath(code.callee) ?? ''),
  );
  if (constructor && body.some(({ kind }) => kind === 'return')) return inner.run(constructor);
  if (delegation?.kind === 'call') {
    const { callee } = delegation;
    const self = type.isExtension
      ? inner.evaluate({ ...callee, kind: 'name', name: type.name, scope: inner.file.module.scope })
      : typeValue(type, context);
    const target = callee.kind === 'member' && callee.name !== 'init' ? memberAt(self, callee.name) : self;
    const passed = argumentsOf(delegation, inner);
    return passed && target?.kind === 'object' ? target.call?.(passed) : undefined;
  }

  const fields = fieldsOf(parameters, body, inner);
  const superCall = body.find(
    (code) => code.kind === 'call' && /^super\b/.test(dottedPath(code.callee) ?? ''),
  );
  const inherited = context.evaluation.bounded(() => superInstance(type, superCall, inner));
  // A color whose channels cannot be known is unknown, not some other object.
  if (superCall && !inherited && lastName(type.supertypes.at(0)).endsWith('Color')) return undefined;
  // What a constructor of its own leaves alone keeps its default.
  const defaults = constructor ? memberwise.filter(({ value }) => value) : [];
  const membersFor = (self: Lazy): ((name: string) => Value | undefined) => {
    const members = (enter(defaults, [], inner) ?? inner).with({
      values: new Map(),
      self,
      scope: type.scope,
    });
    const inheritedMember = inherited?.kind === 'object' ? inherited.membersFor?.(self) : undefined;
    return (name) => {
      const bindings = type.scope.bindings.get(name);
      if (bindings?.[0].isMutable && context.platform.isAssignedElsewhere?.(bindings[0], context))
        return context.platform.reassigned?.(bindings[0], members);
      const field = fields.get(name);
      if (field) return field();
      if (bindings) return members.valueOf(bindings);
      return inheritedMember ? inheritedMember(name) : memberAt(inherited, name);
    };
  };
  const member = membersFor(() => instance);
  // A subclass of a platform's color is that color.
  const instance: Value =
    inherited?.kind === 'color'
      ? { ...inherited, literal: undefined, member }
      : { kind: 'object', type: type.name, member, membersFor };
  return instance;
}

export function typeValue(type: Type, context: Context): ObjectValue {
  const { bindings } = type.scope;
  return {
    kind: 'object',
    type: type.name,
    member(name) {
      const declared = bindings.get(name);
      // Dart's named constructors are functions whose result is the type, marked by their label.
      const named = lambdasOf(declared?.filter(({ label }) => label === 'init')).at(0);
      if (named) return functionValue((args) => construct(type, named.lambda, args, context));
      if (declared) return context.valueOf(declared);
      // A singleton's inherited members see its overrides.
      const inheritedFrom = (supertype: Code): Value | undefined => {
        const base = context.evaluate(supertype);
        const member = base?.kind === 'object' && base.membersFor?.(() => typeValue(type, context));
        return member ? member(name) : memberAt(base, name);
      };
      return context.evaluation.bounded(() => type.supertypes.map(inheritedFrom).find(Boolean));
    },
    call(args) {
      const constructors = lambdasOf(bindings.get('init'));
      const only = constructors.length === 1 ? constructors[0] : undefined;
      return construct(type, (only ?? overloadFor(constructors, args))?.lambda, args, context);
    },
  };
}
