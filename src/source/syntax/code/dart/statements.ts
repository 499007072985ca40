import type { Lowering, Rule, Rules } from '../lowering';
import type { Code } from '../model';
import { type TreeNode, childOf, namedChildren } from '../trees';
import { expressionOf, expressionsOf, splitAt } from './chains';
import { bindPattern, patternDeclaration } from './patterns';

const scoped: Rule = (node, lowering) =>
  lowering.inScope(() => lowering.other(node, lowering.lowerChildren(node)));

const condition: Rule = (node, lowering) =>
  lowering.inScope(() => {
    const [before, after] = splitAt(node.children, 'else');
    const codes = expressionsOf(before, lowering);
    const then = codes.pop() ?? lowering.other(node);
    const test = codes.length === 1 ? codes[0] : lowering.other(node, codes);
    return lowering.choice(
      node,
      test,
      then,
      after.length > 0 ? expressionOf(after, node, lowering) : undefined,
    );
  });

/** One test for each constant. A guard or any other pattern cannot be decided; a default has no test. */
function testsOf(head: readonly TreeNode[], subject: Code, lowering: Lowering): Code[] {
  const patterns = head.filter(
    ({ type, isNamed }) => isNamed && !/_builtin$|^logical_or_operator$/.test(type),
  );
  if (patterns.length === 1 && lowering.textOf(patterns[0]) === '_') return [];
  if (patterns.some(({ type }) => type !== 'constant_pattern'))
    return [lowering.other(patterns[0], expressionsOf(patterns, lowering))];
  return patterns.map((pattern) =>
    lowering.operation(pattern, '==', subject, expressionOf(pattern.children, pattern, lowering)),
  );
}

const switchOf: Rule = (node, lowering) => {
  const subject = lowering.lower(childOf(node, 'parenthesized_expression'), node);
  const cases: { tests: Code[]; body: Code }[] = [];
  let shared: Code[] = [];
  for (const branch of namedChildren(childOf(node, 'switch_block') ?? node)) {
    if (!branch.type.startsWith('switch_')) continue;
    const isExpression = branch.type === 'switch_expression_case';
    const [head, rest] = splitAt(branch.children, isExpression ? '=>' : ':');
    lowering.inScope(() => {
      const own = testsOf(head, subject, lowering);
      shared = own.length > 0 ? [...shared, ...own] : [];
      if (rest.length === 0) return;
      const body = isExpression
        ? expressionOf(rest, branch, lowering)
        : lowering.block(branch, expressionsOf(rest, lowering));
      cases.push({ tests: shared, body });
      shared = [];
    });
  }
  // A switch expression is exhaustive, so its last case is all that is left.
  const last = cases.at(-1);
  if (last && cases.length > 1 && node.type === 'switch_expression') last.tests = [];
  return lowering.cases(node, cases);
};

export const STATEMENTS: Rules = {
  block: (node, lowering) => lowering.inScope(() => lowering.block(node, lowering.lowerChildren(node))),
  return_statement: (node, lowering) => ({
    kind: 'return',
    start: node.start,
    end: node.end,
    value: expressionOf(node.children, node, lowering),
  }),
  'if_statement if_element': condition,
  'switch_statement switch_expression': switchOf,
  'for_statement for_element try_statement': scoped,
  for_loop_parts(node, lowering) {
    const [variables, source] = splitAt(node.children, 'in');
    if (source.length === 0) return lowering.other(node, lowering.lowerChildren(node));
    bindPattern({ ...node, children: [...variables] }, lowering, true);
    return lowering.other(node, expressionsOf(source, lowering));
  },
  'variable_pattern object_pattern record_pattern list_pattern map_pattern catch_parameters'(node, lowering) {
    bindPattern(node, lowering, node.type === 'catch_parameters');
    return lowering.other(node);
  },
  pattern_variable_declaration: patternDeclaration,
  // Directives are read from the text, so that following an import needs no tree.
  'import_or_export part_directive part_of_directive library_name': (node, lowering) => lowering.other(node),
};
