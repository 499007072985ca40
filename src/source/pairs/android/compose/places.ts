// Which argument a color is given as, and what it is for there.
import type { Call, Code } from '../../../syntax/code/model';
import { bindingsOf, findAll, lastName, recipientOf } from '../../../syntax/code/walk';
import type { Role } from '../../model';
import { isTextStyle } from './text';

/** No more uses of a variable than this are followed. */
const MAX_USES = 8;
/** With the state that it is for, as in `selectedLabelColor`. */
export const TEXT_ARGUMENT = /^(\w*?)(?:content|text|label|title|headline|placeholder|icon)(?:Color|Tint)$/i;
const BACKGROUND_ARGUMENT = /^\w*(?:container|background)Color$/i;

/** An argument that a color is given as. */
export interface Place {
  readonly call: Call;
  /** Empty if it is given by position. */
  readonly name: string;
  readonly role: Role;
}

function roleOfArgument(call: Call, name: string): Role | undefined {
  const callee = lastName(call);
  if (
    /^(?:border|shadow|BorderStroke|Shadow)$|Divider$/.test(callee) ||
    /(?:border|divider|shadow)Color$/i.test(name)
  )
    return 'decoration';
  if (callee === 'background') return /^(?:color)?$/.test(name) ? 'background' : undefined;
  if (callee === 'provides')
    return call.callee.kind === 'member' && lastName(call.callee.object) === 'LocalContentColor'
      ? 'text'
      : undefined;
  if (name === 'color')
    return callee === 'Surface'
      ? 'background'
      : /Text|Label|Title/.test(callee) || isTextStyle(call)
        ? 'text'
        : undefined;
  if (name === 'background') return isTextStyle(call) ? 'background' : undefined;
  if (name === 'tint') return /Icon/.test(callee) ? 'text' : undefined;
  if (name === '')
    return /^(?:\w+B|b)uttonColors$|^(?:\w+C|c)ardColors$/.test(callee) ? 'background' : undefined;
  if (!/^[A-Z]|[cC]olors$/.test(callee)) return undefined;
  return TEXT_ARGUMENT.test(name) ? 'text' : BACKGROUND_ARGUMENT.test(name) ? 'background' : undefined;
}

/** A branch of a local variable's value stands wherever the variable is used. */
export function placesOf(code: Code, isBranch = false): Place[] {
  const { name = '', holder } = recipientOf(code) ?? {};
  if (holder?.kind === 'call' && lastName(holder) === 'animateColorAsState')
    return placesOf(holder.parent?.kind === 'member' ? holder.parent : holder, holder !== code.parent);
  if (holder?.kind === 'call') {
    const role = roleOfArgument(holder, name);
    // An argument's block is its content, and no value.
    const isInBlock = holder.entries.some(
      ({ value }) => value.kind === 'function' && value.start <= code.start && code.end <= value.end,
    );
    return role && !isInBlock ? [{ call: holder, name, role }] : [];
  }
  const block = holder?.parent;
  if (holder?.kind !== 'declaration' || block?.kind !== 'block' || (holder === code.parent && !isBranch))
    return [];
  if (!/colou?r|tint|background|bg/i.test(name)) return [];
  return findAll(
    [block],
    (use) => use.kind === 'name' && use.name === name && bindingsOf(name, use.scope)?.[0] === holder.binding,
  )
    .slice(0, MAX_USES)
    .flatMap((use) => (recipientOf(use)?.holder.kind === 'call' ? placesOf(use) : []));
}
