// Which case of an enum a setting has until the user changes it.
import type { TextIndex } from '../../project/textIndex';
import type { Binding } from '../../syntax/code/model';
import { findAll } from '../../syntax/code/walk';
import type { Context, Value } from '../code/model';
import type { Evaluation } from '../evaluation';

const USUAL_CASE =
  /^(?:default|(?:follow|use)?_?(?:system|device)_?(?:default)?|auto(?:matic)?|standard|normal|none|off)$/i;

/** A case after `: Look =`, `?:`, `initial =` and the like, or as the first value of a state or a stored preference. */
const GIVEN_AT_FIRST =
  /(?:: \w+ = |\?: |\b(?:default|DEFAULT|initial)\w* = |(?:StateOf|StateFlow)\(|\(\s*"\w+",\s*|\([\w.]*(?:KEY|Key)\w*,\s*)(?:\w+\.)*([A-Z]\w*)\.([A-Z]\w*)/g;
const NAMES_A_LOOK = /Theme|Colou?r.|.Colou?r|Palette|Scheme|Accent/;

/** It has no colors of its own, and the devices that lack it start with another. */
const DYNAMIC_CASE = /dynamic|monet|material_?you|wallpaper/i;

const folded = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** Under `Type.CASE`; a theme is also under its case's name alone. */
const startingCases: TextIndex = {
  id: 'Kotlin default settings',
  accepts: (path) => path.endsWith('.kt') && !/\/\w*[tT]est\w*\/|Preview\w*\.kt$/.test(path),
  keysIn: (text) =>
    [...text.matchAll(GIVEN_AT_FIRST)].flatMap(([, type, name]) =>
      NAMES_A_LOOK.test(type) ? [`${type}.${name}`, folded(name)] : `${type}.${name}`,
    ),
};

/** Whether a setting starts at the theme of this name. */
export const isStartingTheme = (name: string, { project }: Evaluation): boolean =>
  project.filesWith(startingCases, folded(name)).length > 0;

/** The cases of an enum, given the enum or one of them. */
function casesOf({ definition }: Value, home: Context): Binding[] {
  const isIt = ({ start }: Binding): boolean => start === definition?.offset;
  for (const { binding } of findAll(home.file.module.roots, (code) => code.kind === 'declaration')) {
    if (binding.value?.kind !== 'type') continue;
    const cases = [...binding.value.scope.bindings.values()].flat().filter(({ isCase }) => isCase);
    if (isIt(binding) || cases.some(isIt)) return cases;
  }
  return [];
}

/** Whether the enum's first case is for dynamic color, and nothing marks another as the default. */
export function startsDynamic(enumOrCase: Value | undefined, context: Context): boolean {
  const home = enumOrCase?.definition && context.in(enumOrCase.definition.path);
  const [first, ...others] = home ? casesOf(enumOrCase, home) : [];
  const isMarked = ({ scope, name }: Binding): boolean =>
    USUAL_CASE.test(name) ||
    context.evaluation.project.filesWith(startingCases, `${scope.owner?.name}.${name}`).length > 0;
  return others.length > 0 && DYNAMIC_CASE.test(first.name) && !others.some(isMarked);
}

/** The one whose name says so; or light and dark; or the one that most files start with; or the first. */
export function startingCase(enumOrCase: Value | undefined, context: Context): Value | undefined {
  const home = enumOrCase?.definition && context.in(enumOrCase.definition.path);
  if (!home) return undefined;
  const { evaluation } = context;
  const cases = casesOf(enumOrCase, home).filter(({ name }) => !DYNAMIC_CASE.test(name));
  const named = (pattern: RegExp): Binding | undefined => cases.find(({ name }) => pattern.test(name));
  const [light, dark] = [named(/^(?:light|day)$/i), named(/^(?:dark|night)$/i)];
  const files = ({ scope, name }: Binding): number =>
    evaluation.project.filesWith(startingCases, `${scope.owner?.name}.${name}`).length;
  const chosen =
    named(/^default$/i) ??
    named(USUAL_CASE) ??
    (light && dark && (evaluation.isDark() ? dark : light)) ??
    cases.sort((a, b) => files(b) - files(a)).at(0);
  return chosen && home.valueOf([chosen]);
}
