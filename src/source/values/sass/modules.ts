// `@use`, `@forward` and `@import`.
import type { Load } from '../../syntax/preprocessed/sass';
import {
  type Binding,
  type Context,
  Module,
  SIGILS,
  type Sheet,
  exportsOf,
  globalContext,
} from './environment';
import { libraryModule } from './library';
import type { Machine } from './machine';
import { withoutSlash } from './operators';

type Configuration = Sheet['configuration'];

function runSheet(machine: Machine, sheet: Sheet, context: Context): void {
  const { path } = sheet;
  if (machine.loading.has(path)) return;
  if (!machine.sheets.has(path)) machine.sheets.set(path, sheet);
  machine.loading.add(path);
  machine.execute(machine.host.statements(path), context);
  machine.loading.delete(path);
}

/** A module runs once, with the configuration of the first rule that loads it. */
export function loadModule(machine: Machine, path: string, configuration: Configuration = new Map()): Module {
  const loaded = machine.modules.get(path);
  if (loaded) return loaded;
  const module = new Module();
  machine.modules.set(path, module);
  const sheet: Sheet = { path, module, namespaces: new Map(), opened: [], configuration, isImported: false };
  runSheet(machine, sheet, globalContext({ sheet }));
  return module;
}

function moduleAt(machine: Machine, from: Sheet, url: string, configuration: Configuration): Module {
  const path = url.startsWith('sass:') ? undefined : machine.host.resolve(from.path, url);
  if (path !== undefined) return loadModule(machine, path, configuration);
  return libraryModule(url) ?? Object.assign(new Module(), { isIncomplete: !url.endsWith('.css') });
}

function isLetThrough({ filter }: Load, key: string): boolean {
  return (
    !filter || filter.names.includes(key.startsWith(SIGILS.variable) ? key : key.slice(1)) === filter.shows
  );
}

/** What a forwarded module gets: the configuration of the forwarding one or, under `@import`, every global. */
function inherited(rule: Load, { sheet }: Context): Map<string, Binding> {
  const prefix = SIGILS.variable + (rule.alias ?? '');
  const all = [...sheet.configuration, ...(sheet.isImported ? sheet.module.globals.members : [])];
  const passed = all.filter(([key]) => key.startsWith(prefix) && isLetThrough(rule, key));
  return new Map(passed.map(([key, binding]) => [SIGILS.variable + key.slice(prefix.length), binding]));
}

function configurationOf(machine: Machine, rule: Load, context: Context): Configuration {
  const configuration = rule.kind === 'forward' ? inherited(rule, context) : new Map<string, Binding>();
  for (const { name, start, value: expression, isDefault } of rule.configuration) {
    const key = SIGILS.variable + name;
    if (isDefault && (configuration.get(key)?.value.type ?? 'null') !== 'null') continue;
    const { doubts } = machine.trace;
    const value = withoutSlash(machine.evaluate(expression, context));
    const place = { name: key, path: context.sheet.path, offset: start };
    configuration.set(key, { value, place, guessed: machine.trace.doubts > doubts, missed: 0 });
  }
  return configuration;
}

export function runLoad(machine: Machine, rule: Load, context: Context): void {
  const { sheet } = context;
  const loaded = moduleAt(machine, sheet, rule.url, configurationOf(machine, rule, context));
  if (rule.kind === 'use') {
    const namespace = rule.alias ?? rule.url.replace(/^.*[/:]/, '').replace(/^_|\..*/g, '');
    if (namespace === '*') sheet.opened.push(loaded);
    else sheet.namespaces.set(namespace, loaded);
    return;
  }
  const { module } = sheet;
  const members = exportsOf(loaded);
  machine.trace.spend(members.size);
  module.isIncomplete ||= loaded.isIncomplete;
  for (const [inner, slot] of members) {
    const key = inner[0] + (rule.alias ?? '') + inner.slice(1);
    if (!isLetThrough(rule, key)) continue;
    module.forwarded.set(key, slot);
    if (!sheet.isImported) continue;
    module.imported.set(key, slot);
    module.globals.members.delete(key);
  }
}

/** An imported file runs in its importer's scope, each time that it is imported. */
export function runImport(machine: Machine, url: string, context: Context): void {
  const { module, path: from } = context.sheet;
  const path = machine.host.resolve(from, url);
  if (path === undefined) {
    module.missedImports++;
    module.isIncomplete = true;
    return;
  }
  const sheet: Sheet = { ...context.sheet, path, namespaces: new Map(), opened: [], isImported: true };
  // Even when it is imported inside a rule, a file that loads modules assigns to existing globals.
  const hasModules = machine.host.statements(path).some(({ kind }) => kind === 'use' || kind === 'forward');
  const scope =
    hasModules && context.scope.parent ? { ...context.scope, reachesGlobals: true } : context.scope;
  runSheet(machine, sheet, { ...context, sheet, scope });
}
