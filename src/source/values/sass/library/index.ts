// Sass's built-in modules, and the global names of their functions.
import type { Value } from '../../preprocessed/value';
import { Module, SIGILS } from '../environment';
import { functionsOf } from './builtIn';
import { LIST, MAP } from './collections';
import { COLOR, GLOBAL_COLOR } from './colors';
import { CONSTRUCTORS } from './constructors';
import { metaLibrary } from './meta';
import { MATH, MATH_CONSTANTS, STRING } from './scalars';

const MODULES = {
  color: functionsOf({ ...COLOR, ...CONSTRUCTORS }),
  list: functionsOf(LIST),
  map: functionsOf(MAP),
  math: functionsOf(MATH),
  meta: functionsOf(metaLibrary(globalFunction)),
  string: functionsOf(STRING),
};

/** `global=member`, or a name that is both. */
const GLOBAL_NAMES: Record<keyof typeof MODULES, string> = {
  color:
    'adjust-color=adjust scale-color=scale change-color=change mix invert complement grayscale red green blue hue saturation lightness alpha opacity',
  list: 'length nth set-nth append join index zip list-separator=separator is-bracketed',
  map: 'map-get=get map-has-key=has-key map-keys=keys map-values=values map-merge=merge map-remove=remove',
  math: 'percentage round ceil floor abs min max pow sqrt sin cos tan unit unitless=is-unitless comparable=compatible',
  meta: 'type-of inspect keywords variable-exists global-variable-exists function-exists mixin-exists content-exists get-function call',
  string:
    'quote unquote to-upper-case to-lower-case str-length=length str-index=index str-slice=slice str-insert=insert',
};

const GLOBALS = new Map<string, Value | undefined>(functionsOf({ ...GLOBAL_COLOR, ...CONSTRUCTORS }));
for (const [module, functions] of Object.entries(MODULES))
  for (const pair of GLOBAL_NAMES[module as keyof typeof MODULES].split(' ')) {
    const [name, member = name] = pair.split('=');
    GLOBALS.set(name, functions.get(member));
  }

export function globalFunction(name: string): Value | undefined {
  return GLOBALS.get(name);
}

/** For a URL such as `sass:color`. A function that is left out here gives an unknown value. */
export function libraryModule(url: string): Module | undefined {
  if (!url.startsWith('sass:')) return undefined;
  const module = new Module();
  const add = (key: string, value: Value): unknown =>
    module.globals.members.set(key, { value, place: undefined, guessed: false, missed: 0 });
  const [, functions] = Object.entries(MODULES).find(([name]) => url === `sass:${name}`) ?? [];
  for (const [name, value] of functions ?? []) add(SIGILS.function + name, value);
  if (functions === MODULES.math)
    for (const [name, value] of Object.entries(MATH_CONSTANTS)) add(SIGILS.variable + name, value);
  return module;
}
