// Properties and functions. An extension is bound under its name with a dot before it, so that no plain name finds it.
import { lambdaOf, lowerImport, lowerPackage, lowerTypePath, startLocalScope, typeName } from '../jvm';
import type { Lowering, Rules } from '../lowering';
import type { Binding, Code, Lambda } from '../model';
import { type TreeNode, childOf, fieldOf, namedChildren } from '../trees';

/** The node that follows a mark such as `=`. */
export function after(node: TreeNode | undefined, mark: string): TreeNode | undefined {
  const index = node?.children.findIndex(({ type }) => type === mark) ?? -1;
  return index < 0 ? undefined : node?.children[index + 1];
}

/** Names without a value: one, or those of `(a, b)`. */
export function bindVariables(node: TreeNode, lowering: Lowering, isParameter = false): Binding[] {
  if (node.type === 'multi_variable_declaration')
    return namedChildren(node).flatMap((variable) => bindVariables(variable, lowering));
  return [lowering.bind(childOf(node, 'identifier') ?? node, { isParameter })];
}

export function lowerParameters(list: TreeNode | undefined, lowering: Lowering): Binding[] {
  const parts = list?.children ?? [];
  return parts.flatMap((node, index) => {
    if (node.type !== 'parameter') return [];
    const modifiers = parts[index - 1]?.type === 'parameter_modifiers' ? parts[index - 1] : undefined;
    const value = parts[index + 1]?.type === '=' ? lowering.lower(parts[index + 2], node) : undefined;
    const type = typeName(lowering, after(node, ':'), modifiers);
    return lowering.bind(childOf(node, 'identifier') ?? node, { isParameter: true, value, type });
  });
}

function lowerFunction(node: TreeNode, lowering: Lowering): Lambda {
  return lowering.inScope(() => {
    const parameters = lowerParameters(childOf(node, 'function_value_parameters'), lowering);
    const body = lowering.lower(namedChildren(childOf(node, 'function_body')).at(0), node);
    return lambdaOf(node, parameters, body.kind === 'block' ? { ...body, yields: false } : body);
  });
}

function declare(node: TreeNode, name: TreeNode, details: Partial<Binding>, lowering: Lowering): Code {
  const receiverNode = node.children.find(
    ({ type, end }) => /^(?:user|nullable)_type$/.test(type) && end <= name.start,
  );
  const receiver = typeName(lowering, receiverNode)?.replace(/\.(?:Companion\.?)?$/, '');
  return lowering.declare(
    name,
    { ...details, receiver },
    (receiver ? '.' : '') + lowering.textOf(name).replaceAll('`', ''),
  );
}

function lowerValue(node: TreeNode, lowering: Lowering): Code | undefined {
  const delegate = namedChildren(childOf(node, 'property_delegate')).at(0);
  if (delegate) return lowering.member(delegate, lowering.lower(delegate), 'getValue');
  const written = after(node, '=');
  const initial = written && lowering.lower(written);
  const getter = childOf(node, 'getter');
  if (!getter || !childOf(getter, 'function_body')) return initial;
  const computed = { ...lowerFunction(getter, lowering), isGetter: true };
  return initial ? lowering.other(node, [initial, computed]) : computed;
}

/** `initializing` is where a member's first value is worked out: the scope of its class's constructor. */
export function lowerProperty(
  node: TreeNode,
  lowering: Lowering,
  isLocal = false,
  initializing = lowering.scope,
): Code {
  const { scope } = lowering;
  lowering.scope = childOf(node, 'getter') ? scope : initializing;
  const value = lowerValue(node, lowering);
  lowering.scope = scope;
  if (isLocal) startLocalScope(lowering);
  const variable = childOf(node, 'variable_declaration');
  const name = childOf(variable, 'identifier');
  if (!name) {
    const pattern = childOf(node, 'multi_variable_declaration');
    if (pattern) bindVariables(pattern, lowering);
    return lowering.other(node, value ? [value] : []);
  }
  const modifiers = childOf(node, 'modifiers');
  const setter = childOf(node, 'setter');
  // A local `val` may get its value later.
  const isMutable = !!childOf(node, 'var') || (isLocal && !value);
  const isPrivate = /\bprivate\b/.test(
    lowering.textOf(modifiers) + lowering.textOf(childOf(setter, 'modifiers')),
  );
  // Any other file may assign to it.
  if (isMutable && !isLocal && !isPrivate) lowering.module.assigned.add(lowering.textOf(name));
  const type = typeName(lowering, after(variable, ':'), modifiers);
  const isOpen = /\bopen\b/.test(lowering.textOf(modifiers));
  const declaration = declare(node, name, { value, type, isMutable, isOpen }, lowering);
  if (!setter || !childOf(setter, 'function_body')) return declaration;
  const setting = lowering.inScope(() => {
    bindVariables(setter, lowering);
    return lowering.lower(childOf(setter, 'function_body'));
  });
  return lowering.other(node, [declaration, setting]);
}

export const DECLARATIONS: Rules = {
  package_header: lowerPackage,
  import: lowerImport,
  property_declaration: (node, lowering) => lowerProperty(node, lowering),
  type_alias(node, lowering) {
    const [name, type] = [childOf(node, 'identifier'), childOf(node, 'user_type')];
    return name && type
      ? lowering.declare(name, { value: lowerTypePath(lowering, type) })
      : lowering.other(node);
  },
  anonymous_function: lowerFunction,
  function_declaration(node, lowering) {
    const name = fieldOf(node, 'name') ?? node;
    // Each platform's `actual` one stands in its place, and takes only the defaults from it.
    if (/\bexpect\b/.test(lowering.textOf(childOf(node, 'modifiers'))))
      return lowering.declare(
        name,
        { value: lowerFunction(node, lowering) },
        `expect ${lowering.textOf(name)}`,
      );
    const type = typeName(lowering, after(node, ':'), childOf(node, 'modifiers'));
    return declare(node, name, { value: lowerFunction(node, lowering), type }, lowering);
  },
};
