import * as v from 'valibot';
import { optionsSchema } from '../../palette/optionsSchema';
import { STATE_VERSION, type Subject } from '../../protocol';

const uri = v.pipe(v.string(), v.regex(/^[a-z][\w+.-]*:/i));
const hex = v.pipe(v.string(), v.regex(/^#[\da-f]{6}(?:[\da-f]{2})?$/));

const savedState = v.object({
  version: v.literal(STATE_VERSION),
  subject: v.variant('kind', [
    v.object({ kind: v.literal('image'), uri, options: v.fallback(optionsSchema, { preset: 'default' }) }),
    v.object({ kind: v.literal('overview'), uris: v.array(uri) }),
    v.object({ kind: v.literal('project') }),
    v.object({ kind: v.literal('colors'), source: hex, backdrop: hex }),
  ]),
  secondImage: v.optional(uri),
});

/** The host's part of what a page stored. Undefined if it is damaged, or from a later version. */
export function parseSavedState(state: unknown): { subject: Subject; secondImage?: string } | undefined {
  const result = v.safeParse(savedState, state);
  return result.success ? result.output : undefined;
}
