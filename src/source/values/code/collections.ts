// Objects, lists, and the arguments of calls.
import type { Call, Collection, Entry, Markup } from '../../syntax/code/model';
import { dottedPath } from '../../syntax/code/walk';
import { definitionAt } from '../evaluation';
import type { Argument, Context, Lazy, ObjectValue, Value } from './model';
import { textOf } from './operations';
import { NULL, isNull, memberAt } from './values';

/** Stops a list that doubles at each step. */
const MAX_LIST_LENGTH = 1000;

/** An entry's value, which takes the entry as its definition unless it only passes a variable of that name on. */
export function valueOfEntry({ key, value: code, start }: Entry, context: Context): Value | undefined {
  const value = context.evaluate(code);
  if (!value || typeof key !== 'string' || (value.definition && code.start === start)) return value;
  return { ...value, definition: definitionAt(context.file, key, start) };
}

/** Undefined if a computed key cannot be known. An enum's case stands for itself. */
function keyOf({ key }: Entry, context: Context): string | undefined {
  if (typeof key !== 'object') return key;
  return textOf(context.evaluate(key)) ?? (context.platform.module ? undefined : dottedPath(key));
}

/** An object literal, or an element's attributes. */
export function recordValue(code: Collection | Markup, context: Context): ObjectValue {
  const { entries } = code;
  const spreads = new Map<Entry, Value | undefined>();
  const spread = (entry: Entry): Value | undefined => {
    if (!spreads.has(entry))
      spreads.set(entry, context.evaluate(entry.value) ?? (context.evaluation.isFirstRun ? NULL : undefined));
    return spreads.get(entry);
  };
  const member = (name: string): Value | undefined => {
    for (let index = entries.length - 1; index >= 0; index--) {
      const entry = entries[index];
      if (entry.isSpread) {
        const value = memberAt(spread(entry), name);
        if (!isNull(value)) return value;
      } else if (entry.key !== undefined) {
        const key = keyOf(entry, context);
        if (key === undefined) return undefined;
        if (key !== name) continue;
        return valueOfEntry({ ...entry, key }, context);
      }
    }
    return NULL;
  };
  const keys = (): string[] | undefined => {
    const lists = entries.map((entry) => {
      const value = entry.isSpread ? spread(entry) : undefined;
      if (entry.isSpread) return value?.kind === 'object' ? value.keys?.() : value && [];
      const key = keyOf(entry, context);
      return key === undefined ? undefined : [key];
    });
    return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())] : undefined;
  };
  // An object can spread itself, or hold itself through a function.
  const { evaluation } = context;
  return {
    kind: 'object',
    source: { code, context },
    member: (name) => evaluation.bounded(() => member(name)),
    keys: () => evaluation.bounded(keys),
  };
}

/** Past a spread that cannot be known, positions cannot be either. */
export function listValue({ entries }: Collection, context: Context): ObjectValue {
  let kept: { items: Lazy[]; isWhole: boolean } | undefined;
  const expand = (): { items: Lazy[]; isWhole: boolean } => {
    const items: Lazy[] = [];
    for (const entry of entries) {
      const key = `${items.length}`;
      const inner = entry.isSpread ? context.evaluate(entry.value) : undefined;
      const positions = inner?.kind === 'object' && inner.type === 'List' ? inner.keys?.() : undefined;
      if (!entry.isSpread) items.push(() => valueOfEntry({ ...entry, key }, context));
      else if (!positions || items.length + positions.length > MAX_LIST_LENGTH)
        return { items, isWhole: false };
      else for (const at of positions) items.push(() => memberAt(inner, at));
    }
    return { items, isWhole: true };
  };
  const expanded = (): typeof kept => (kept ??= context.evaluation.bounded(expand));
  return {
    kind: 'object',
    type: 'List',
    member: (name) => (/^\d+$/.test(name) ? expanded()?.items.at(Number(name))?.() : undefined),
    keys: () => (expanded()?.isWhole ? expanded()?.items.map((_, index) => `${index}`) : undefined),
  };
}

/** Each is evaluated when it is first needed. Undefined if a spread hides their positions. */
export function argumentsOf({ entries }: Call, context: Context): Argument[] | undefined {
  if (entries.some(({ isSpread }) => isSpread)) return undefined;
  return entries.map((entry) => {
    let kept: [Value | undefined] | undefined;
    return {
      label: typeof entry.key === 'string' ? entry.key : undefined,
      code: entry.value,
      value: () => (kept ??= [valueOfEntry(entry, context)])[0],
    };
  });
}
