// A theme is asked for by every color of an app, and takes many files to work out. What it gives is kept.
import { moduleOf, sourceSetOf } from '../../project/gradle';
import { contextOf } from '../code/interpreter';
import type { Context, Value } from '../code/model';
import { memberAt } from '../code/values';
import { Evaluation } from '../evaluation';

type Compute = (context: Context) => Value | undefined;

/** Roughly the bytes of one result. */
const WEIGHT = 400;

/** The evaluations that fill the cache. They use none of it, so that a theme that refers to itself comes to an end. */
const filling = new WeakSet<Evaluation>();

/** Without anything that would keep a file or an evaluation alive. */
function plain(value: Value | undefined): Value | 'function' | undefined {
  if (value?.kind === 'color') return { ...value, literal: undefined, member: undefined };
  if (value?.kind !== 'object') return value;
  return value.call
    ? 'function'
    : { kind: 'object', type: value.type, value: value.value, definition: value.definition };
}

/** What `compute` gives, and likewise each of its members, for all files of the module and source set. */
export function remembered(name: string, context: Context, compute: Compute): Value | undefined {
  const { evaluation, file, platform } = context;
  if (filling.has(evaluation) || evaluation.isFirstRun) return compute(context);
  const { project, variant } = evaluation;
  const key = [name, variant, moduleOf(project, file.path).folder, sourceSetOf(file.path)].join(' ');
  const kept = project.memo(
    key,
    () => {
      const offered = new Set<string>();
      const own = new Evaluation(project, variant, offered);
      filling.add(own);
      const value = plain(compute(contextOf(file, platform, own)));
      return { value, offered, remarks: own.remarks, guessed: own.guessed, defaultName: own.defaultName };
    },
    () => WEIGHT,
  );
  const { value } = kept;
  if (value === 'function') return compute(context);
  for (const other of kept.offered) evaluation.offer(other);
  for (const remark of kept.remarks) evaluation.remarks.add(remark);
  evaluation.guessed ||= kept.guessed;
  evaluation.defaultName ??= kept.defaultName;
  if (value?.kind !== 'object') return value;
  const member = (inner: string): Value | undefined =>
    remembered(`${name}.${inner}`, context, (own) => memberAt(compute(own), inner));
  return { ...value, member };
}
