// What a file, a class or a block declares.
import type { Lowering, Rule, Rules } from '../lowering';
import type { Code, Type } from '../model';
import { type TreeNode, childOf } from '../trees';
import { entriesOf, expressionOf, expressionsOf, splitAt } from './chains';
import { qualifiedName } from './expressions';
import { constructorOf, lambdaOf, typeAmong } from './functions';

const isSignature = ({ type }: TreeNode): boolean =>
  type.endsWith('_signature') && type !== 'method_signature';

/** In broken code, `Color(x);` parses as a declaration, which must not hide the real one. */
const isTypeName = (name: TreeNode, lowering: Lowering): boolean => /^[_$]*[A-Z]/.test(lowering.textOf(name));

/** `modifiers` are the keywords and the type before it. */
function variable(node: TreeNode, modifiers: readonly TreeNode[], lowering: Lowering): Code {
  const [head, rest] = splitAt(node.children, '=');
  const name = head.find(({ type }) => type === 'identifier');
  const nodes = rest.filter(({ type }) => type !== 'initialized_identifier');
  const value = nodes.length > 0 ? expressionOf(nodes, node, lowering) : undefined;
  if (!name || (!value && isTypeName(name, lowering))) return lowering.other(node, value && [value]);
  const isMutable = !modifiers.some(({ type }) => type === 'final_builtin' || type === 'const_builtin');
  return lowering.declare(name, {
    value,
    isMutable,
    isStatic: modifiers.some(({ type }) => type === 'static'),
    type: typeAmong(modifiers, lowering),
  });
}

function callable(
  signature: TreeNode,
  holder: TreeNode,
  body: TreeNode | undefined,
  lowering: Lowering,
): Code {
  const [head] = splitAt(signature.children, 'formal_parameter_list');
  const names = head
    .flatMap((node) => (node.type === 'qualified' ? node.children : node))
    .filter(({ type }) => type === 'identifier');
  const name = names.at(-1);
  // The grammar takes a method without a return type for a constructor.
  if (name && signature.type.includes('constructor') && isTypeName(names[0], lowering)) {
    const value = constructorOf(signature, holder, body, lowering);
    return names.length > 1
      ? lowering.declare(name, { value, label: 'init' })
      : lowering.declare(name, { value }, 'init');
  }
  const value = lambdaOf(signature, body, lowering);
  // A method named `init` would pass for the constructor.
  const isHidden =
    signature.type === 'setter_signature' || (lowering.scope.parent && lowering.textOf(name) === 'init');
  return name && !isHidden && (body ?? !isTypeName(name, lowering))
    ? lowering.declare(name, { value, type: typeAmong(head, lowering) })
    : value;
}

/** The grammar puts a signature and its body side by side, and likewise a variable and its modifiers. */
function declarationsOf(nodes: readonly TreeNode[], lowering: Lowering): Code[] {
  const codes: Code[] = [];
  let loose: TreeNode[] = [];
  nodes.forEach((node, index) => {
    const signature = isSignature(node)
      ? node
      : node.type === 'ERROR'
        ? undefined
        : node.children.find(isSignature);
    const isList = /^(?:static_final_declaration|initialized_identifier)_list$/.test(node.type);
    if (node.type === 'function_body' && index > 0 && nodes[index - 1].type.endsWith('_signature')) return;
    if (!signature && !isList && !/^class_definition$|declaration$/.test(node.type))
      return void loose.push(node);
    for (const code of expressionsOf(loose, lowering)) codes.push(code);
    const body = nodes.at(index + 1)?.type === 'function_body' ? nodes[index + 1] : undefined;
    if (signature) codes.push(callable(signature, node, body, lowering));
    else if (isList) for (const child of node.children) codes.push(variable(child, loose, lowering));
    else if (node.type === 'declaration') codes.push(...declarationsOf(node.children, lowering));
    else codes.push(lowering.lower(node));
    loose = [];
  });
  return [...codes, ...expressionsOf(loose, lowering)];
}

/** An enum's case is an instance, made by the enum's constructor. */
function enumCase(node: TreeNode, typeName: string, lowering: Lowering): Code {
  const name = childOf(node, 'identifier') ?? node;
  const at = { start: node.end, end: node.end };
  const entries = entriesOf(childOf(childOf(node, 'argument_part') ?? node, 'arguments'), lowering);
  const value: Code = { kind: 'call', ...at, callee: lowering.name(at, typeName), entries };
  return lowering.declare(name, { value, isCase: true });
}

const typeOf: Rule = (node, lowering) => {
  const own = childOf(node, 'identifier');
  const isExtension = node.type === 'extension_declaration';
  const name = (isExtension ? typeAmong(node.children, lowering) : lowering.textOf(own)) ?? '';
  const parent = childOf(node, 'superclass');
  const body = childOf(node, 'class_body', 'enum_body', 'extension_body')?.children ?? [];
  const isCase = ({ type }: TreeNode): boolean => type === 'enum_constant';
  const mixins = (childOf(parent, 'mixins')?.children ?? []).filter(({ type }) => type === 'type_identifier');
  const supertypes = parent
    ? [qualifiedName(parent, lowering), ...mixins.map((mixin) => lowering.name(mixin))]
    : [];
  const value = lowering.inScope((scope): Type => {
    const members = [
      ...body.filter(isCase).map((child) => enumCase(child, name, lowering)),
      ...declarationsOf(
        body.filter((child) => !isCase(child)),
        lowering,
      ),
    ];
    scope.owner = {
      kind: 'type',
      start: node.start,
      end: node.end,
      name,
      scope,
      supertypes,
      members,
      isExtension,
    };
    return scope.owner;
  });
  return own ? lowering.declare(own, { value }) : lowering.declare(node, { value }, `extension on ${name}`);
};

const declarations: Rule = (node, lowering) => lowering.other(node, declarationsOf(node.children, lowering));

export const DECLARATIONS: Rules = {
  'program ERROR lambda_expression': declarations,
  'class_definition mixin_declaration enum_declaration extension_declaration': typeOf,
  type_alias(node, lowering) {
    const name = childOf(node, 'type_identifier');
    const [, children] = splitAt(node.children, '=');
    if (!name || children.at(0)?.type !== 'type_identifier') return lowering.other(node);
    return lowering.declare(name, { value: qualifiedName({ ...node, children: [...children] }, lowering) });
  },
  function_expression: (node, lowering) =>
    lambdaOf(node, childOf(node, 'function_expression_body'), lowering),
  initialized_variable_definition(node, lowering) {
    const [modifiers] = splitAt(node.children, 'identifier');
    const variables = [node, ...node.children.filter(({ type }) => type === 'initialized_identifier')];
    return lowering.other(
      node,
      variables.map((own) => variable(own, modifiers, lowering)),
    );
  },
  local_variable_declaration: (node, lowering) => expressionOf(node.children, node, lowering),
};
