// A parameter of a function that builds a theme or styles from one: what every caller in the app passes for it.
import type { Binding, Code, Lambda } from '../../syntax/code/model';
import { findAll } from '../../syntax/code/walk';
import { either } from '../code/choices';
import { argumentsOf, recordValue } from '../code/collections';
import type { Context, Value } from '../code/model';
import { NULL, isNull } from '../code/values';
import { THEME_FUNCTION, filesCalling } from './providers';

/** More callers than this seldom agree, and each has to be parsed. */
const MAX_CALLERS = 6;

function passedFor(position: number, site: Code, context: Context): Value | undefined {
  if (site.kind === 'element') return position === 0 ? recordValue(site, context) : undefined;
  const args = site.kind === 'call' ? argumentsOf(site, context) : undefined;
  return args && (position < args.length ? args[position].value() : NULL);
}

export function passedByCallers(parameter: Binding, lambda: Lambda, context: Context): Value | undefined {
  const declared = lambda.parent?.kind === 'declaration' ? lambda.parent.binding : undefined;
  if (!declared || !THEME_FUNCTION.test(declared.name)) return undefined;
  const isExported = [...context.file.module.exports.values()].some(
    (exported) =>
      exported === declared || (exported.value?.kind === 'name' && exported.value.name === declared.name),
  );
  const callers = isExported ? filesCalling(context, declared.name) : [context];
  const passed = callers.flatMap((caller) =>
    findAll(caller.file.module.roots, (code) => code.kind === 'name' && code.name === declared.name)
      .filter((name) => {
        const definition = caller.evaluate(name)?.definition;
        return definition?.path === context.file.path && definition.offset === declared.start;
      })
      .flatMap((name) => {
        const site = name.parent;
        const isCalled =
          (site?.kind === 'call' && site.callee === name) || (site?.kind === 'element' && site.tag === name);
        // Handed on as a value, it may be called with anything.
        return isCalled ? { site, caller } : site?.kind === 'block' ? [] : [undefined];
      }),
  );
  if (passed.length === 0 || passed.length > MAX_CALLERS) return undefined;
  return passed
    .map((call) => call && passedFor(lambda.parameters.indexOf(parameter), call.site, call.caller))
    .map((value) => (isNull(value) && parameter.value ? context.evaluate(parameter.value) : value))
    .reduce(either);
}
