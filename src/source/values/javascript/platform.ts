// What names mean in JavaScript and TypeScript.
import { type Node, findNodeAtLocation } from 'jsonc-parser';
import { jsonTree } from '../../project/json';
import { resolveScript } from '../../project/imports';
import { isColorless, mayExport } from '../../project/exports';
import { orOnFirstRun } from '../code/firstRun';
import type { Argument, Context, ObjectValue, Platform, Value } from '../code/model';
import { NULL, dataValue, memberAt } from '../code/values';
import { definitionAt } from '../evaluation';
import { builtInGlobal, builtInMember } from './builtIns';
import { libraryValue, wholeModule } from './libraries';
import { moduleValue } from './modules';
import { supplied } from './supply';

function jsonValue(node: Node | undefined, path: string, context: Context): Value | undefined {
  if (!node?.children) return dataValue(node?.value);
  const { children, type } = node;
  return {
    kind: 'object',
    keys: () => children.map((child, index) => `${type === 'array' ? index : child.children?.[0].value}`),
    member(name) {
      const inner = findNodeAtLocation(node, [type === 'array' ? Number(name) : name]);
      const value = jsonValue(inner, path, context);
      const file = inner && value?.kind === 'string' && context.evaluation.project.source(path);
      return file ? { ...value, definition: definitionAt(file, name, inner.offset) } : value;
    },
  };
}

const READS_THEME = /^use\w*(?:Theme|Colors)|themed?Colou?rs?$|^get\w*Theme$/i;

function themeResult(
  name: string,
  path: string,
  args: readonly Argument[],
  context: Context,
): Value | undefined {
  return orOnFirstRun(context, (own) => {
    const inner = own.in(path);
    const read = memberAt(inner && moduleValue(inner), name);
    return read?.kind === 'object' ? read.call?.(args) : undefined;
  });
}

/** Nothing is parsed until a name is asked for that the file's text has. */
function importValue(specifier: string, context: Context): Value | undefined {
  const { project } = context.evaluation;
  const path = resolveScript(project, context.file.path, specifier);
  if (!path) return libraryValue(specifier, context);
  if (isColorless(project, path)) return undefined;
  if (path.endsWith('.json')) return wholeModule(jsonValue(jsonTree(project, path), path, context));
  const loaded = (): Value | undefined => {
    const inner = context.in(path);
    return inner && moduleValue(inner);
  };
  const whole = (): ObjectValue | undefined => {
    const value = loaded();
    return value?.kind === 'object' ? value : undefined;
  };
  return {
    kind: 'object',
    member(name) {
      const value = mayExport(project, path, name) ? memberAt(loaded(), name) : NULL;
      if (value?.kind !== 'object' || !value.call || !READS_THEME.test(value.definition?.name ?? ''))
        return value;
      // A condition on an argument that is not known has nothing to do with a first run.
      const call: ObjectValue['call'] = (args, site) =>
        args.every((argument) => argument.value())
          ? themeResult(name, path, args, context)
          : value.call?.(args, site);
      return { ...value, call };
    },
    keys: () => whole()?.keys?.(),
    // Only what `require` gives can be a function, and only then is it worth a look.
    call: /\.c?js$/.test(path) && mayExport(project, path, 'module.exports') ? whole()?.call : undefined,
  };
}

export const scripts: Platform = {
  global: ({ name }) => builtInGlobal(name),
  module: importValue,
  member: builtInMember,
  supply: supplied,
};
