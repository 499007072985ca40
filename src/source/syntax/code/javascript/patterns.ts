// Names that JavaScript declares, also by destructuring.
import type { Lowering } from '../lowering';
import type { Binding, Code } from '../model';
import { type TreeNode, fieldOf, namedChildren } from '../trees';

/** The key of a property: its name, or code if it is computed. */
export function keyOf(node: TreeNode | undefined, lowering: Lowering): string | Code {
  if (node?.type === 'computed_property_name') return lowering.lower(namedChildren(node).at(0), node);
  return node?.type === 'string' ? lowering.string(node).value : lowering.textOf(node);
}

/** Declares each name of a pattern as the part of `value` that it takes. */
export function declarePattern(
  pattern: TreeNode | undefined,
  value: Code | undefined,
  lowering: Lowering,
  details: Pick<Binding, 'isMutable' | 'type'> = {},
): Code[] {
  if (!pattern) return [];
  // What is made up here is not in the text, so it takes up no room there.
  const nowhere = { start: pattern.start, end: pattern.start };
  const part = (key: string | Code): Code | undefined =>
    value &&
    (typeof key === 'string'
      ? lowering.member(nowhere, value, key)
      : { kind: 'index', ...nowhere, object: value, index: key });
  const declare = (inner: TreeNode | undefined, innerValue: Code | undefined): Code[] =>
    declarePattern(inner, innerValue, lowering, { isMutable: details.isMutable });

  switch (pattern.type) {
    case 'identifier':
    case 'shorthand_property_identifier_pattern':
      return [lowering.declare(pattern, { value, ...details })];
    case 'assignment_pattern':
    case 'object_assignment_pattern': {
      const fallback = lowering.lower(fieldOf(pattern, 'right'), pattern);
      const given = value ?? lowering.other(nowhere);
      return declare(fieldOf(pattern, 'left'), lowering.operation(nowhere, '??', given, fallback));
    }
    case 'object_pattern':
      return namedChildren(pattern).flatMap((property) => {
        if (property.type === 'rest_pattern') return declare(namedChildren(property).at(0), undefined);
        return property.type === 'pair_pattern'
          ? declare(fieldOf(property, 'value'), part(keyOf(fieldOf(property, 'key'), lowering)))
          : declare(property, part(lowering.textOf(fieldOf(property, 'left') ?? property)));
      });
    case 'array_pattern': {
      const hasGaps = /[[,]\s*,/.test(lowering.textOf(pattern));
      return namedChildren(pattern).flatMap((item, index) =>
        declare(item, hasGaps ? undefined : part(`${index}`)),
      );
    }
    default:
      return pattern.type === 'rest_pattern' ? declare(namedChildren(pattern).at(0), undefined) : [];
  }
}

export function typeOf(node: TreeNode, lowering: Lowering): string | undefined {
  return /[\w.]+/.exec(lowering.textOf(fieldOf(node, 'type')))?.[0];
}

export function lowerFunction(node: TreeNode, lowering: Lowering): Code {
  return lowering.inScope(() => {
    const single = fieldOf(node, 'parameter');
    const destructured: Code[] = [];
    const parameters = (single ? [single] : namedChildren(fieldOf(node, 'parameters'))).map(
      (parameter, index) => {
        const pattern = fieldOf(parameter, 'pattern') ?? parameter;
        const fallback = fieldOf(parameter, 'value');
        const details = {
          isParameter: true,
          isMutable: true,
          value: fallback && lowering.lower(fallback),
          type: typeOf(parameter, lowering),
        };
        if (pattern.type === 'identifier') return lowering.bind(pattern, details);
        const whole = lowering.name({ start: pattern.start, end: pattern.start }, `#${index}`);
        destructured.push(...declarePattern(pattern, whole, lowering, { isMutable: true }));
        return lowering.bind(whole, details, whole.name);
      },
    );
    const body = lowering.lower(fieldOf(node, 'body'), node);
    return {
      kind: 'function',
      start: node.start,
      end: node.end,
      parameters,
      body: destructured.length > 0 ? lowering.block(body, [...destructured, body], true) : body,
      isGetter: node.children.some(({ type }) => type === 'get'),
    };
  });
}
