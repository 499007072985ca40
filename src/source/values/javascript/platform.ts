// What names mean in JavaScript and TypeScript.
import { readJson } from '../../project/json';
import { resolveScript } from '../../project/imports';
import { mayExport } from '../../project/exports';
import type { Context, Platform, Value } from '../code/model';
import { NULL, dataValue, memberAt, objectValue } from '../code/values';
import { builtInGlobal, builtInMember } from './builtIns';
import { libraryValue } from './libraries';
import { moduleValue } from './modules';
import { suppliedTheme } from './themes';

/** Nothing is parsed until a name is asked for that the file's text has. */
function importValue(specifier: string, context: Context): Value | undefined {
  const { project } = context.evaluation;
  const path = resolveScript(project, context.file.path, specifier);
  if (!path) return libraryValue(specifier, context);
  if (path.endsWith('.json')) {
    const data = dataValue(readJson(project, path));
    return {
      ...objectValue((name) => (name === 'default' ? data : memberAt(data, name))),
      keys: () => Object.keys(readJson(project, path)),
    };
  }
  const loaded = (): Value | undefined => {
    const inner = context.in(path);
    return inner && moduleValue(inner);
  };
  const whole = (): Extract<Value, { kind: 'object' }> | undefined => {
    const value = loaded();
    return value?.kind === 'object' ? value : undefined;
  };
  return {
    kind: 'object',
    member: (name) => (mayExport(project, path, name) ? memberAt(loaded(), name) : NULL),
    keys: () => whole()?.keys?.(),
    // Only what `require` gives can be a function, and only then is it worth a look.
    call: /\.c?js$/.test(path) && mayExport(project, path, 'module.exports') ? whole()?.call : undefined,
  };
}

export const scripts: Platform = {
  global: ({ name }) => builtInGlobal(name),
  module: importValue,
  member: builtInMember,
  supply: suppliedTheme,
};
