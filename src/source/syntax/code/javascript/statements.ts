import type { Lowering, Rules } from '../lowering';
import type { Code, Entry } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';
import { declarePattern, keyOf, lowerFunction, typeOf } from './patterns';

function lowerVariables(node: TreeNode, lowering: Lowering): Code {
  const isMutable = !childOf(node, 'const');
  const declarations = namedChildren(node).flatMap((declarator) => {
    const written = fieldOf(declarator, 'value');
    const value = written && lowering.lower(written);
    const details = { isMutable, type: typeOf(declarator, lowering) };
    const declared = declarePattern(fieldOf(declarator, 'name'), value, lowering, details);
    return declared.length > 0 ? declared : (value ?? []);
  });
  return declarations.length === 1 ? declarations[0] : lowering.other(node, declarations);
}

/** An enum, or a class's static members, as an object. An instance's fields are not followed. */
function lowerMembers(node: TreeNode, lowering: Lowering): Code {
  const entries = namedChildren(fieldOf(node, 'body')).map((member): Entry => {
    const isStatic = node.type === 'enum_declaration' || childOf(member, 'static');
    const key = keyOf(fieldOf(member, 'name') ?? member, lowering);
    const value =
      member.type === 'method_definition'
        ? lowerFunction(member, lowering)
        : lowering.lower(fieldOf(member, 'value'), member);
    return { start: member.start, end: member.end, key: isStatic ? key : '#instance', value };
  });
  const inherited = childOf(node, 'class_heritage');
  const unknown = inherited ? [{ ...inherited, value: lowering.lower(inherited), isSpread: true }] : [];
  return { kind: 'object', start: node.start, end: node.end, entries: [...unknown, ...entries] };
}

function lowerSwitch(node: TreeNode, lowering: Lowering): Code {
  const subject = lowering.lower(fieldOf(node, 'value'), node);
  const cases: { tests: Code[]; body: Code }[] = [];
  let tests: Code[] = [];
  for (const label of namedChildren(fieldOf(node, 'body'))) {
    const value = fieldOf(label, 'value');
    if (value) tests.push(lowering.operation(value, '==', subject, lowering.lower(value)));
    const statements = label.children.filter(({ field }) => field === 'body');
    // A label without statements shares those of the next.
    if (statements.length === 0) continue;
    const body = lowering.block(
      label,
      statements.map((statement) => lowering.lower(statement)),
    );
    cases.push({ tests: value ? tests : [], body });
    tests = [];
  }
  return lowering.cases(node, cases);
}

const declared =
  (lowerValue: (node: TreeNode, lowering: Lowering) => Code) =>
  (node: TreeNode, lowering: Lowering): Code =>
    lowering.declare(fieldOf(node, 'name') ?? node, { value: lowerValue(node, lowering) });

export const STATEMENTS: Rules = {
  program: (node, lowering) => lowering.block(node, lowering.lowerChildren(node)),
  statement_block: (node, lowering) =>
    lowering.inScope(() => lowering.block(node, lowering.lowerChildren(node))),
  'lexical_declaration variable_declaration': lowerVariables,
  'function_declaration generator_function_declaration': declared(lowerFunction),
  'class_declaration abstract_class_declaration enum_declaration': declared(lowerMembers),
  class: lowerMembers,
  return_statement: (node, lowering) => ({
    kind: 'return',
    start: node.start,
    end: node.end,
    value: lowering.lower(namedChildren(node).at(0), node),
  }),
  if_statement: (node, lowering) => {
    const otherwise = namedChildren(fieldOf(node, 'alternative')).at(0);
    return lowering.choice(
      node,
      lowering.lower(fieldOf(node, 'condition'), node),
      lowering.lower(fieldOf(node, 'consequence'), node),
      otherwise && lowering.lower(otherwise),
    );
  },
  switch_statement: lowerSwitch,
  'for_statement for_in_statement catch_clause': (node, lowering) =>
    lowering.inScope(() => {
      const variable = fieldOf(node, 'left') ?? fieldOf(node, 'parameter');
      declarePattern(variable, undefined, lowering);
      const rest = node.children.filter((child) => child !== variable);
      return lowering.other(node, lowering.lowerChildren({ ...node, children: rest }));
    }),
  'interface_declaration type_alias_declaration type_annotation type_arguments ambient_declaration': (
    node,
    lowering,
  ) => lowering.other(node),
};
