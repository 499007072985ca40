// Whether code is built for iOS or for macOS.
import type { Context } from '../code/model';
import type { Declared } from './declarations';

export type System = 'iOS' | 'macOS';

export const imports = ({ file }: Context, modules: RegExp): boolean =>
  file.module.inclusions.some(({ specifier }) => modules.test(specifier));

/** Undefined if the file's imports do not tell. */
export function systemOf(context: Context): System | undefined {
  const isMac = imports(context, /^(?:AppKit|Cocoa)$/);
  return isMac === imports(context, /^UIKit$/) ? undefined : isMac ? 'macOS' : 'iOS';
}

/** The system whose `#if` or `#else` a declaration stands directly under. */
function guardOf({ binding, context: { file } }: Declared): System | undefined {
  const before = file.text.slice(0, binding.start);
  const guard = before.slice(Math.max(0, before.lastIndexOf('#if ')));
  const [, isMac, isIos] =
    /^#if (?:os|canImport)\((?:(macOS|OSX|AppKit)|(iOS|UIKit))\)/.exec(
      guard.slice(Math.max(0, guard.lastIndexOf('#elseif '))).replace('#elseif', '#if'),
    ) ?? [];
  if (!(isMac ?? isIos) || guard.includes('#endif')) return undefined;
  return !!isMac !== /#else\b/.test(guard) ? 'macOS' : 'iOS';
}

/** Of a declaration for each system, the one that `from` is built with; if that is not told, each is a variant. */
export function forSystem(found: readonly Declared[], from: Context): readonly Declared[] {
  const guards = found.length === 2 ? found.map(guardOf) : [];
  if (!guards.includes('iOS') || !guards.includes('macOS')) return found;
  const options = (['iOS', 'macOS'] as const).map((label) => ({ label, value: label }));
  const system = systemOf(from) ?? from.evaluation.choose(options);
  return found.filter((_, index) => guards[index] === system);
}
