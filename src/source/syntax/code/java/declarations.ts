import {
  enumConstant,
  lambdaOf,
  lowerImport,
  lowerPackage,
  lowerType,
  lowerTypePath,
  startLocalScope,
  typeName,
} from '../jvm';
import type { Lowering, Rules } from '../lowering';
import type { Binding, Code, Lambda } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';
import { entriesOf, lowerField } from './expressions';

const typeOf = (node: TreeNode, lowering: Lowering): string | undefined =>
  typeName(lowering, fieldOf(node, 'type'), childOf(node, 'modifiers'));

function lowerParameters(node: TreeNode, lowering: Lowering, isField = false): Binding[] {
  const list = fieldOf(node, 'parameters');
  return (list?.type === 'identifier' ? [list] : namedChildren(list)).map((parameter) =>
    lowering.bind(fieldOf(childOf(parameter, 'variable_declarator') ?? parameter, 'name') ?? parameter, {
      isParameter: true,
      isMutable: true,
      isField,
      type: typeOf(parameter, lowering),
    }),
  );
}

const lowerFunction = (node: TreeNode, lowering: Lowering): Lambda =>
  lowering.inScope(() => lambdaOf(node, lowerParameters(node, lowering), lowerField(node, 'body', lowering)));

function lowerVariables(node: TreeNode, lowering: Lowering): Code {
  const modifiers = childOf(node, 'modifiers');
  const isMutable = node.type !== 'constant_declaration' && !childOf(modifiers, 'final');
  // Any other file may assign to such a field.
  const isOpen = isMutable && node.type === 'field_declaration' && !childOf(modifiers, 'private');
  // At the top level, as in a snippet, it is the file's.
  if (node.type === 'local_variable_declaration' && lowering.scope.parent) startLocalScope(lowering);
  const declarations = node.children
    .filter(({ field }) => field === 'declarator')
    .map((declarator) => {
      const name = fieldOf(declarator, 'name') ?? declarator;
      const written = fieldOf(declarator, 'value');
      if (isOpen) lowering.module.assigned.add(lowering.textOf(name));
      return lowering.declare(name, {
        value: written && lowering.lower(written),
        type: typeOf(node, lowering),
        isMutable,
      });
    });
  return declarations.length === 1 ? declarations[0] : lowering.other(node, declarations);
}

function lowerClass(node: TreeNode, lowering: Lowering): Code {
  const name = fieldOf(node, 'name') ?? node;
  const value = lowerType(lowering, node, lowering.textOf(name), ({ parent }) => {
    const interfaces = childOf(childOf(node, 'super_interfaces', 'extends_interfaces'), 'type_list');
    const supertypes = [...namedChildren(fieldOf(node, 'superclass')), ...namedChildren(interfaces)];
    // A record's components.
    lowerParameters(node, lowering, true);
    return {
      supertypes: supertypes.map((type) => lowerTypePath(lowering, type, parent)),
      members: namedChildren(fieldOf(node, 'body')).flatMap((member) => {
        if (member.type === 'enum_body_declarations') return lowering.lowerChildren(member);
        if (member.type !== 'enum_constant') return lowering.lower(member);
        const own = fieldOf(member, 'name') ?? member;
        const made = enumConstant(
          lowering,
          own,
          lowering.textOf(name),
          entriesOf(fieldOf(member, 'arguments'), lowering),
        );
        const body = fieldOf(member, 'body');
        const fill = (): { supertypes: Code[]; members: Code[] } => ({
          supertypes: [made],
          members: lowering.lowerChildren(body),
        });
        return lowering.declare(own, { value: body ? lowerType(lowering, member, '', fill) : made });
      }),
    };
  });
  return lowering.declare(name, { value });
}

export const DECLARATIONS: Rules = {
  package_declaration: lowerPackage,
  import_declaration: lowerImport,
  'field_declaration constant_declaration local_variable_declaration': lowerVariables,
  'class_declaration interface_declaration enum_declaration record_declaration': lowerClass,
  lambda_expression: lowerFunction,
  'method_declaration constructor_declaration': (node, lowering) =>
    lowering.declare(
      fieldOf(node, 'name') ?? node,
      { value: lowerFunction(node, lowering), type: typeOf(node, lowering) },
      node.type === 'constructor_declaration' ? 'init' : undefined,
    ),
};
