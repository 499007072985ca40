// The parts of SwiftUI's expressions: a view, its modifiers, and the closures that hold other views.
import type { Call, Code, Lambda } from '../../syntax/code/model';
import { bindingsOf, dottedPath } from '../../syntax/code/walk';
import type { SourceFile } from '../../syntax/sourceFile';

export interface Modifier {
  readonly name: string;
  readonly call: Call;
  readonly receiver: Code;
}

/** Undefined unless the code is a method's call on something other than `self` or a module. */
export function modifierOf(call: Code): Modifier | undefined {
  if (call.kind !== 'call' || call.callee.kind !== 'member') return undefined;
  const { name, object: receiver } = call.callee;
  return receiver && /^[a-z]/.test(name) && dottedPath(receiver) !== 'this'
    ? { name, call, receiver }
    : undefined;
}

/** The modifiers are in the order written, innermost first. */
export function chainOf(code: Code): { base: Code; modifiers: Modifier[] } {
  const modifiers: Modifier[] = [];
  for (let link = modifierOf(code); link; link = modifierOf(link.receiver)) modifiers.unshift(link);
  return { base: modifiers.at(0)?.receiver ?? code, modifiers };
}

/** Whether an `#if` within its own chain decides if it is applied. */
export function isUnderDirective({ call }: Modifier, file: SourceFile): boolean {
  const before = file.textOf(call.callee);
  return Math.max(before.lastIndexOf('#if '), before.lastIndexOf('#else')) > before.lastIndexOf('#endif');
}

/** The first without a label, which may be a trailing closure. */
export const mainArgument = ({ entries }: Call): Code | undefined =>
  entries.find(({ key }) => key === undefined || key === 'content')?.value;

/** The statements of a closure or block that may be views. Other code is its own only one. */
export function statementsOf(code: Code | undefined): Code[] {
  if (code?.kind === 'function') return statementsOf(code.body);
  if (code?.kind === 'return') return statementsOf(code.value);
  if (code?.kind === 'block') return code.statements.flatMap(statementsOf);
  return code && code.kind !== 'declaration' && code.kind !== 'assignment' ? [code] : [];
}

/** The body of a property, function or struct in the same file that gives a view. */
export function definitionOf(code: Code): Lambda | undefined {
  const reference = code.kind === 'call' ? code.callee : code;
  const self = reference.kind === 'member' ? reference.object : reference;
  if (self?.kind !== 'name' || (self !== reference && self.name !== 'this')) return undefined;
  const named = bindingsOf(reference.kind === 'member' ? reference.name : self.name, self.scope);
  const type = named?.at(0)?.value;
  const bindings = type?.kind === 'type' ? type.scope.bindings.get('body') : named;
  const { value, type: result = '' } = bindings?.length === 1 ? bindings[0] : {};
  return value?.kind === 'function' && /^(?:(?:Any)?View|Text)$/.test(result) ? value : undefined;
}
