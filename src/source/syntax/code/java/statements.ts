import type { Lowering, Rules } from '../lowering';
import type { Code } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';
import { lowerField } from './expressions';

function lowerSwitch(node: TreeNode, lowering: Lowering): Code {
  const subject = lowerField(node, 'condition', lowering);
  const cases: { tests: Code[]; body: Code }[] = [];
  let labels: TreeNode[] = [];
  for (const group of namedChildren(fieldOf(node, 'body'))) {
    labels.push(...group.children.filter(({ type }) => type === 'switch_label'));
    const statements = namedChildren(group).filter(({ type }) => type !== 'switch_label');
    // A label without statements shares those of the next.
    if (statements.length === 0) continue;
    const values = labels.some((label) => childOf(label, 'default')) ? [] : labels.flatMap(namedChildren);
    cases.push({
      tests: values.map((value) => lowering.operation(value, '==', subject, lowering.lower(value))),
      body: lowering.block(
        group,
        statements.map((statement) => lowering.lower(statement)),
        group.type === 'switch_rule',
      ),
    });
    labels = [];
  }
  return lowering.cases(node, cases);
}

/** A construct that may name a variable whose value cannot be known. */
function lowerNaming(node: TreeNode, lowering: Lowering): Code {
  const name = fieldOf(node, 'name');
  if (name) lowering.bind(name);
  return lowering.other(
    node,
    lowering.lowerChildren({ ...node, children: node.children.filter((child) => child !== name) }),
  );
}

export const STATEMENTS: Rules = {
  program: (node, lowering) => lowering.block(node, lowering.lowerChildren(node)),
  'block constructor_body': (node, lowering) =>
    lowering.inScope(() => lowering.block(node, lowering.lowerChildren(node))),
  return_statement: (node, lowering) => ({
    kind: 'return',
    start: node.start,
    end: node.end,
    value: lowering.lower(namedChildren(node).at(0), node),
  }),
  'if_statement ternary_expression'(node, lowering) {
    const otherwise = fieldOf(node, 'alternative');
    return lowering.choice(
      node,
      lowerField(node, 'condition', lowering),
      lowerField(node, 'consequence', lowering),
      otherwise && lowering.lower(otherwise),
    );
  },
  switch_expression: (node, lowering) => lowering.inScope(() => lowerSwitch(node, lowering)),
  'for_statement enhanced_for_statement catch_clause try_with_resources_statement': (node, lowering) =>
    lowering.inScope(() => lowerNaming(node, lowering)),
  'catch_formal_parameter resource instanceof_expression formal_parameter': lowerNaming,
};
