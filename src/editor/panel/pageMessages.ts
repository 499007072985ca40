import * as v from 'valibot';
import type { PageMessage } from '../../protocol';

const text = (maxLength: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(maxLength));

const pageMessage: v.GenericSchema<unknown, PageMessage> = v.variant('type', [
  v.object({ type: v.picklist(['ready', 'cancel', 'retry']) }),
  v.object({ type: v.literal('copy'), text: text(100_000), label: v.optional(text(100)) }),
]);

/** The page is a separate, less trusted process. Undefined for anything that the protocol does not allow. */
export function parsePageMessage(message: unknown): PageMessage | undefined {
  const result = v.safeParse(pageMessage, message);
  return result.success ? result.output : undefined;
}
