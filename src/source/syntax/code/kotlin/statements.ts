import { lambdaOf } from '../jvm';
import type { Lowering, Rules } from '../lowering';
import type { Binding, Code } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';
import { lastName } from '../walk';
import { bindVariables, lowerProperty } from './declarations';

const VARIABLES = ['variable_declaration', 'multi_variable_declaration'];

function lowerStatements(node: TreeNode, lowering: Lowering, statements = namedChildren(node)): Code {
  const codes = statements.flatMap((statement): Code | Code[] => {
    if (statement.type === 'property_declaration') return lowerProperty(statement, lowering, true);
    const code = lowering.lower(statement);
    // A `return` in a lambda leaves the function around it, so what follows may not be reached.
    const mayLeave = code.kind === 'call' && /\breturn\b(?!@)/.test(lowering.textOf(statement));
    const { end } = statement;
    return mayLeave ? [code, { kind: 'return', start: end, end }] : code;
  });
  return lowering.block(node, codes, true);
}

function lowerLambda(node: TreeNode, lowering: Lowering): Code {
  return lowering.inScope(() => {
    const list = childOf(node, 'lambda_parameters');
    const parameters: Binding[] = list
      ? namedChildren(list).flatMap((parameter) =>
          bindVariables(parameter, lowering, parameter.type === VARIABLES[0]),
        )
      : [lowering.bind({ start: node.start, end: node.start }, { isParameter: true }, 'it')];
    const statements = namedChildren(node).filter((child) => child !== list);
    return lambdaOf(
      node,
      parameters.filter(({ isParameter }) => isParameter),
      lowerStatements(node, lowering, statements),
    );
  });
}

function lowerWhen(node: TreeNode, lowering: Lowering): Code {
  const header = childOf(node, 'when_subject');
  const subject = header && lowering.lower(namedChildren(header).at(-1), header);
  const variable = namedChildren(childOf(header, 'variable_declaration')).at(0);
  if (variable) lowering.bind(variable, { value: subject });
  const testOf = (condition: TreeNode): Code => {
    const code = lowering.lower(condition);
    if (!subject) return code;
    if (code.kind !== 'constant' || code.value === null)
      return lowering.operation(condition, '==', subject, code);
    return code.value ? subject : lowering.operation(condition, '!', subject);
  };
  const cases = node.children
    .filter(({ type }) => type === 'when_entry')
    .map((entry) => ({
      tests: entry.children.filter(({ field }) => field === 'condition').map(testOf),
      body: lowering.lower(
        namedChildren(entry).findLast(({ field }) => !field),
        entry,
      ),
    }));
  return lowering.cases(node, cases);
}

function lowerAssignment(node: TreeNode, lowering: Lowering): Code {
  const target = lowering.lower(fieldOf(node, 'left'), node);
  const value = lowering.lower(fieldOf(node, 'right'), node);
  if (!childOf(node, '=')) return lowering.assignment(node, target, lowering.other(node, [value]));
  // `brand = other.brand`, in the `update` of a theme's colors, only takes over another instance's value.
  const isUpdate =
    value.kind === 'member' && value.name === lastName(target) && lastName(value.object) === 'other';
  return isUpdate
    ? { kind: 'assignment', start: node.start, end: node.end, target, value }
    : lowering.assignment(node, target, value);
}

export const STATEMENTS: Rules = {
  source_file: (node, lowering) => lowering.block(node, lowering.lowerChildren(node)),
  block: (node, lowering) => lowering.inScope(() => lowerStatements(node, lowering)),
  lambda_literal: lowerLambda,
  when_expression: (node, lowering) => lowering.inScope(() => lowerWhen(node, lowering)),
  assignment: lowerAssignment,
  if_expression(node, lowering) {
    const [condition, then, otherwise] = namedChildren(node) as (TreeNode | undefined)[];
    return lowering.choice(
      node,
      lowering.lower(condition, node),
      lowering.lower(then, node),
      otherwise && lowering.lower(otherwise),
    );
  },
  return_expression(node, lowering) {
    const value = namedChildren(node).find(({ field }) => field !== 'label');
    return { kind: 'return', start: node.start, end: node.end, value: value && lowering.lower(value) };
  },
  'for_statement catch_block': (node, lowering) =>
    lowering.inScope(() => {
      const variable = childOf(node, ...VARIABLES) ?? childOf(node, 'identifier');
      if (variable) bindVariables(variable, lowering);
      const children = node.children.filter((child) => child !== variable);
      return lowering.other(node, lowering.lowerChildren({ ...node, children }));
    }),
  // Met here only among the pieces of broken code, where a name must still hide others.
  'variable_declaration parameter class_parameter'(node, lowering) {
    bindVariables(node, lowering);
    return lowering.other(node, lowering.lowerChildren({ ...node, children: namedChildren(node).slice(1) }));
  },
};
