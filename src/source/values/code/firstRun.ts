// A theme that depends on settings or state cannot be known, but the one that a new user sees can.
import type { Context, Value } from './model';
import { memberAt } from './values';

export const STARTING_THEME = 'Assumes the theme that the app starts with.';

/** Passes on what the first run's own evaluation has noted, which grows as members are read. */
function asAssumed(value: Value | undefined, context: Context): Value | undefined {
  if (!value) return undefined;
  const { evaluation } = context;
  const { remarks, defaultName } = context.onFirstRun().evaluation;
  for (const remark of [STARTING_THEME, ...remarks]) evaluation.assume(remark);
  evaluation.defaultName ??= defaultName;
  if (value.kind !== 'object' || value.call) return value;
  return { ...value, member: (name) => asAssumed(memberAt(value, name), context) };
}

function orElse(
  sure: Value | undefined,
  assumed: () => Value | undefined,
  context: Context,
): Value | undefined {
  if (sure && (sure.kind !== 'object' || sure.call)) return sure;
  const value = sure ?? asAssumed(assumed(), context);
  if (sure?.kind !== 'object') return value;
  return {
    ...sure,
    member: (name) => orElse(memberAt(sure, name), () => memberAt(assumed(), name), context),
  };
}

/** What `read` gives. Whatever of it cannot be known is taken from a first run, and marked as assumed. */
export function orOnFirstRun(
  context: Context,
  read: (context: Context) => Value | undefined,
): Value | undefined {
  if (context.evaluation.isFirstRun) return read(context);
  let kept: [Value | undefined] | undefined;
  return orElse(read(context), () => (kept ??= [read(context.onFirstRun())])[0], context);
}
