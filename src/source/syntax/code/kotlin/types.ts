// Classes, objects and enums. A companion's members count as its class's own.
import { enumConstant, lambdaOf, lowerType, lowerTypePath, typeName } from '../jvm';
import type { Lowering, Rules } from '../lowering';
import type { Binding, Code, Scope, Type } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';
import { dottedPath } from '../walk';
import { after, lowerParameters, lowerProperty } from './declarations';
import { entriesOf } from './expressions';

function lowerClassParameter(node: TreeNode, members: Scope, lowering: Lowering): Binding {
  const name = childOf(node, 'identifier') ?? node;
  const written = after(node, '=');
  const parameter = lowering.bind(name, {
    isParameter: true,
    isField: !!childOf(node, 'val', 'var'),
    isMutable: !!childOf(node, 'var'),
    value: written && lowering.lower(written),
    type: typeName(lowering, after(node, ':'), childOf(node, 'modifiers')),
  });
  if (parameter.isField)
    members.bindings.set(parameter.name, [
      { name: parameter.name, start: name.start, end: name.end, scope: members },
    ]);
  return parameter;
}

function lowerSupertype(specifier: TreeNode, outside: Scope | undefined, lowering: Lowering): Code {
  const invocation = childOf(specifier, 'constructor_invocation');
  const type = childOf(invocation ?? specifier, 'user_type');
  if (!type) return lowering.other(specifier, lowering.lowerChildren(specifier));
  const callee = lowerTypePath(lowering, type, outside);
  if (!invocation) return callee;
  const entries = entriesOf(childOf(invocation, 'value_arguments'), lowering);
  return { kind: 'call', start: invocation.start, end: invocation.end, callee, entries };
}

function lowerConstructor(node: TreeNode, lowering: Lowering): Code {
  const value = lowering.inScope(() => {
    const parameters = lowerParameters(childOf(node, 'function_value_parameters'), lowering);
    const other = childOf(node, 'constructor_delegation_call');
    const statements: Code[] = [lowering.lower(childOf(node, 'block'), node)];
    if (other) {
      const { start, end } = other;
      const entries = entriesOf(childOf(other, 'value_arguments'), lowering);
      statements.unshift({
        kind: 'call',
        start,
        end,
        callee: lowering.name(other.children[0] ?? other),
        entries,
      });
    }
    return lambdaOf(node, parameters, lowering.block(node, statements));
  });
  return lowering.declare(node.children[0] ?? node, { value }, 'init');
}

function lowerMembers(node: TreeNode, type: string, initializing: Scope, lowering: Lowering): Code[] {
  return namedChildren(childOf(node, 'class_body', 'enum_class_body')).flatMap((member) => {
    switch (member.type) {
      case 'companion_object':
        return lowerMembers(member, type, lowering.scope, lowering);
      case 'property_declaration':
        return lowerProperty(member, lowering, false, initializing);
      case 'secondary_constructor':
        return lowerConstructor(member, lowering);
      case 'anonymous_initializer':
        return [];
      case 'enum_entry': {
        const name = childOf(member, 'identifier') ?? member;
        const made = enumConstant(
          lowering,
          name,
          type,
          entriesOf(childOf(member, 'value_arguments'), lowering),
        );
        const value = childOf(member, 'class_body') ? lowerClass(member, lowering, made) : made;
        return lowering.declare(name, { value, isCase: true });
      }
      default:
        return lowering.lower(member);
    }
  });
}

/** A data class's `copy`, which constructs it anew, so that what is derived from its fields follows them. */
function lowerCopy(node: TreeNode, type: string, fields: readonly Binding[], lowering: Lowering): Code {
  const { start } = node;
  const nowhere = { start, end: start };
  const value = lowering.inScope(() => {
    const parameters = fields.map(({ name }) => {
      const kept = lowering.member(nowhere, lowering.name(nowhere, 'this'), name);
      return lowering.bind(nowhere, { isParameter: true, value: kept }, name);
    });
    const entries = fields.map(({ name }) => ({
      ...nowhere,
      key: name,
      value: lowering.name(nowhere, name),
    }));
    const callee = lowering.name(nowhere, type);
    return lambdaOf(nowhere, parameters, { kind: 'call', ...nowhere, callee, entries });
  });
  return lowering.declare(nowhere, { value }, 'copy');
}

/** The primary constructor is a function `init`, whose body is that of the `init` blocks. */
function lowerClass(node: TreeNode, lowering: Lowering, base?: Code): Type {
  const name = lowering.textOf(fieldOf(node, 'name'));
  return lowerType(lowering, node, name, (members) => {
    const primary = childOf(node, 'primary_constructor');
    const { scope, value, supertypes } = lowering.inScope((own) => {
      const parameters = namedChildren(childOf(primary, 'class_parameters')).map((parameter) =>
        lowerClassParameter(parameter, members, lowering),
      );
      const statements = namedChildren(childOf(node, 'class_body', 'enum_class_body'))
        .filter(({ type }) => type === 'anonymous_initializer')
        .map((initializer) => lowering.lower(childOf(initializer, 'block'), initializer))
        .flatMap((block) => (block.kind === 'block' ? block.statements : block));
      return {
        scope: own,
        value: lambdaOf(node, parameters, lowering.block(node, statements)),
        supertypes: namedChildren(childOf(node, 'delegation_specifiers'))
          .map((specifier) => lowerSupertype(specifier, members.parent, lowering))
          // One of the same name is imported, and would be taken for the class itself.
          .filter(
            (supertype) => dottedPath(supertype.kind === 'call' ? supertype.callee : supertype) !== name,
          )
          // The superclass, which is the one with arguments, comes first.
          .sort((a, b) => Number(b.kind === 'call') - Number(a.kind === 'call')),
      };
    });
    const constructor = lowering.declare({ start: node.start, end: node.start }, { value }, 'init');
    const isData = primary && /\bdata\b/.test(lowering.textOf(childOf(node, 'modifiers')));
    const copy = isData ? [lowerCopy(node, name, value.parameters, lowering)] : [];
    return {
      supertypes: base ? [base] : supertypes,
      members: [constructor, ...copy, ...lowerMembers(node, name, scope, lowering)],
    };
  });
}

export const TYPES: Rules = {
  'class_declaration object_declaration': (node, lowering) =>
    lowering.declare(fieldOf(node, 'name') ?? node, { value: lowerClass(node, lowering) }),
  object_literal: (node, lowering) => lowerClass(node, lowering),
};
