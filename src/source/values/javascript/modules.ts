import { WHOLE_EXPORT } from '../../syntax/code/javascript/modules';
import type { Context, ObjectValue, Value } from '../code/model';
import { NULL, isNull, memberAt } from '../code/values';

/** What importing the context's file gives. */
export function moduleValue(context: Context): Value | undefined {
  const { exports, reexports } = context.file.module;
  const { evaluation, platform } = context;
  const exported = (name: string): Value | undefined => {
    const binding = exports.get(name);
    return binding && context.valueOf([binding]);
  };
  const included = (specifier: string): Value | undefined => platform.module?.(specifier, context);
  const isOwn = ({ specifier }: { specifier: string }): boolean => specifier.startsWith('.');

  function member(name: string): Value | undefined {
    if (exports.has(name)) return exported(name);
    if (exports.has(WHOLE_EXPORT))
      return name === 'default' ? exported(WHOLE_EXPORT) : memberAt(exported(WHOLE_EXPORT), name);
    if (name === 'default') return exports.size > 0 ? module : NULL;
    // Two modules cannot both give a name, so the first that has it is the one.
    let isSure = true;
    for (const { specifier } of reexports.toSorted((a, b) => Number(isOwn(b)) - Number(isOwn(a)))) {
      const value = memberAt(included(specifier), name);
      if (value && !isNull(value)) return value;
      isSure &&= value !== undefined;
    }
    return isSure ? NULL : undefined;
  }

  const whole = (): ObjectValue | undefined => {
    const value = exported(WHOLE_EXPORT);
    return value?.kind === 'object' ? value : undefined;
  };
  const module: ObjectValue = {
    kind: 'object',
    member: (name) => evaluation.bounded(() => member(name)),
    keys: () =>
      exports.has(WHOLE_EXPORT) ? whole()?.keys?.() : reexports.length > 0 ? undefined : [...exports.keys()],
    call: whole()?.call,
  };
  return module;
}
