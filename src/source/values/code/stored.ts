// A read from a preference store, which on a first run gives the default that the call states.
import type { Call, Code } from '../../syntax/code/model';
import { entryNamed, lastName } from '../../syntax/code/walk';
import type { Context } from './model';

const READ = /^(?:get|read|decode)(?:Int|Long|String|Bool|Boolean|Enum|Value|Setting|Pref|Preference)?$/;
const KEY = /^["']|[kK]ey|[pP]ref|[sS]etting|^[\w.]*\b[A-Z_]{3,}$/;

/** Of `box.get(key, defaultValue: x)` and `prefs.getInt(key, x)`. */
export function statedDefault(call: Call, { file }: Context): Code | undefined {
  const named = entryNamed(call, 'defaultValue');
  if (named) return named.value;
  const { entries } = call;
  const isRead = READ.test(lastName(call)) && entries.length === 2 && entries.every(({ key }) => !key);
  return isRead && KEY.test(file.textOf(entries[0].value)) ? entries[1].value : undefined;
}
