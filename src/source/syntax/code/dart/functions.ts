// Functions, methods and constructors.
import type { Lowering } from '../lowering';
import type { Binding, Code, Entry, Lambda } from '../model';
import { type TreeNode, childOf } from '../trees';
import { expressionOf, expressionsOf } from './chains';
import { constructorCall, qualifiedName } from './expressions';
import { annotatedDefault, isFrozen } from './freezed';

/** Of `ui.Color?`, `Color`. */
export function typeAmong(nodes: readonly TreeNode[], lowering: Lowering): string | undefined {
  return lowering.textOf(nodes.findLast(({ type }) => type === 'type_identifier')) || undefined;
}

interface Parameters {
  readonly parameters: Binding[];
  /** What `super.key` and the like hand to the superclass. */
  readonly forwarded: Entry[];
}

function parametersOf(list: TreeNode | undefined, lowering: Lowering): Parameters {
  const optional = childOf(list, 'optional_formal_parameters');
  const nodes = [
    ...(list?.children ?? []).filter((node) => node !== optional),
    ...(optional?.children ?? []),
  ];
  const found: Parameters = { parameters: [], forwarded: [] };
  nodes.forEach((node, index) => {
    if (node.type !== 'formal_parameter') return;
    const form = childOf(node, 'constructor_param', 'super_formal_parameter') ?? node;
    const name = form.children.findLast(({ type }) => type === 'identifier');
    if (!name) return;
    const next = nodes.findIndex(({ type }, at) => at > index && type === 'formal_parameter');
    const values = expressionsOf(nodes.slice(index + 1, next < 0 ? undefined : next), lowering);
    const isNamed = optional && node.start > optional.start && lowering.text[optional.start] === '{';
    const label = isNamed ? lowering.textOf(name) : undefined;
    const isField = form.type === 'constructor_param';
    const isForwarded = form.type === 'super_formal_parameter';
    // A forwarded parameter that is left out takes the superclass's default, which is not known here.
    const value =
      values.at(0) ??
      annotatedDefault(nodes, index, lowering) ??
      (isForwarded ? lowering.other(name) : undefined);
    const type = typeAmong(form.children, lowering);
    found.parameters.push(
      lowering.bind(name, { isParameter: true, isMutable: form === node, isField, label, type, value }),
    );
    if (isField) lowering.module.assigned.add(`this.${lowering.textOf(name)}`);
    if (isForwarded)
      found.forwarded.push({ start: name.start, end: name.end, key: label, value: lowering.name(name) });
  });
  return found;
}

function bodyOf(body: TreeNode | undefined, head: TreeNode, lowering: Lowering): Code {
  const code = expressionOf(body?.children ?? [], body ?? head, lowering);
  // What an async function or a generator gives is not what it returns.
  return childOf(body, 'async', 'async*', 'sync*')
    ? lowering.other(code, [lowering.other(code, [code])])
    : code;
}

export function lambdaOf(signature: TreeNode, body: TreeNode | undefined, lowering: Lowering): Lambda {
  return lowering.inScope(() => ({
    kind: 'function',
    start: signature.start,
    end: (body ?? signature).end,
    parameters: parametersOf(childOf(signature, 'formal_parameter_list'), lowering).parameters,
    body: bodyOf(body, signature, lowering),
    isGetter: signature.type === 'getter_signature',
  }));
}

function initializersOf(holder: TreeNode, forwarded: readonly Entry[], lowering: Lowering): Code[] {
  const entries = childOf(holder, 'initializers')?.children ?? holder.children;
  const codes = entries
    .filter(({ type }) => type === 'initializer_list_entry' || type === 'redirection')
    .map((entry) =>
      childOf(entry, 'arguments')
        ? constructorCall(entry, lowering)
        : expressionOf(entry.children, entry, lowering),
    );
  if (forwarded.length === 0) return codes;
  const at = { start: holder.end, end: holder.end };
  const written = codes.find((code) => code.kind === 'call');
  const call = written ?? { kind: 'call', ...at, callee: lowering.name(at, 'super'), entries: [] };
  return [...codes.filter((code) => code !== written), { ...call, entries: [...forwarded, ...call.entries] }];
}

/** The call that `factory A(x) = B;` stands for. */
function redirectionOf(signature: TreeNode, parameters: readonly Binding[], lowering: Lowering): Code {
  const children = signature.children.slice(signature.children.findIndex(({ type }) => type === '='));
  const at = { start: signature.end, end: signature.end };
  const entries = parameters.map(({ name, label }) => ({
    ...at,
    key: label,
    value: lowering.name(at, name),
  }));
  return { kind: 'call', ...at, callee: qualifiedName({ ...signature, children }, lowering), entries };
}

/** `holder` has the signature and the initializers. */
export function constructorOf(
  signature: TreeNode,
  holder: TreeNode,
  body: TreeNode | undefined,
  lowering: Lowering,
): Lambda {
  const span = { start: signature.start, end: (body ?? holder).end };
  return lowering.inScope(() => {
    const { parameters, forwarded } = parametersOf(childOf(signature, 'formal_parameter_list'), lowering);
    const redirects = signature.type.startsWith('redirecting');
    if (redirects && isFrozen(signature, lowering)) {
      for (const parameter of parameters) Object.assign(parameter, { isField: true, isMutable: false });
      return { kind: 'function', ...span, parameters, body: lowering.block(span, []) };
    }
    const code = redirects
      ? redirectionOf(signature, parameters, lowering)
      : bodyOf(body, signature, lowering);
    // Defaults of a redirecting factory are those of its target.
    const statements: Code[] = signature.type.includes('factory')
      ? [{ kind: 'return', ...span, value: code }]
      : [...initializersOf(holder, forwarded, lowering), ...(code.kind === 'block' ? code.statements : [])];
    const own = redirects
      ? parameters.map((one) => Object.assign(one, { value: lowering.other(one) }))
      : parameters;
    return { kind: 'function', ...span, parameters: own, body: lowering.block(span, statements) };
  });
}
