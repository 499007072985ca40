// A Tailwind config file, read by the evaluator and never run.
import { dottedPath, findAll } from '../../syntax/code/walk';
import { contextOf } from '../code/interpreter';
import type { Value } from '../code/model';
import {
  NULL,
  asString,
  callWith,
  dataValue,
  functionValue,
  isNull,
  memberAt,
  merged,
  stringValue,
  tableValue,
} from '../code/values';
import type { Evaluation } from '../evaluation';
import { scripts } from '../javascript/platform';
import { moduleValue } from '../javascript/modules';
import { PALETTES } from './palettes';

const MAX_PRESET_DEPTH = 4;

function configIn(path: string, evaluation: Evaluation): Value | undefined {
  const file = evaluation.project.source(path);
  if (!file) return undefined;
  const context = contextOf(file, scripts, evaluation);
  if (!/\.html?$/i.test(path)) return memberAt(moduleValue(context), 'default');
  const assignment = findAll(file.module.roots, (code) => code.kind === 'assignment').findLast(
    ({ target }) => dottedPath(target) === 'tailwind.config',
  );
  return assignment ? context.evaluate(assignment.value) : NULL;
}

/** A config after its presets, the weakest first. One that cannot be read is undefined. */
function withPresets(config: Value | undefined, depth = 0): (Value | undefined)[] {
  const whole = config?.kind === 'object' && config.call ? callWith(config) : config;
  const presets = memberAt(whole, 'presets');
  if (!whole || isNull(presets)) return [whole];
  const positions = presets?.kind === 'object' && depth < MAX_PRESET_DEPTH ? presets.keys?.() : undefined;
  return [
    ...(positions?.flatMap((at) => withPresets(memberAt(presets, at), depth + 1)) ?? [undefined]),
    whole,
  ];
}

export function configuredPrefix(path: string, evaluation: Evaluation): string {
  const prefixes = withPresets(configIn(path, evaluation)).map((config) =>
    asString(memberAt(config, 'prefix')),
  );
  return prefixes.findLast((prefix) => prefix !== undefined) ?? '';
}

/** The resolved theme: `colors`, `textColor` and so on. Without `defaults`, only what the config itself adds. */
export function configuredTheme(
  path: string | undefined,
  defaults: Value | undefined,
  evaluation: Evaluation,
): Value {
  const themes = (path ? withPresets(configIn(path, evaluation)) : []).map((config) =>
    memberAt(config, 'theme'),
  );
  const lookUp = functionValue(([first]) => {
    const dotted = asString(first?.value());
    return dotted === undefined ? undefined : memberAt(theme, ...dotted.split('.'));
  });
  const helpers = { ...lookUp, ...tableValue({ theme: lookUp, colors: dataValue(PALETTES[3]) ?? NULL }) };
  const called = (value: Value | undefined): Value | undefined =>
    value?.kind === 'object' && value.call ? callWith(value, helpers) : value;

  function section(name: string): Value | undefined {
    const replacements = themes.map((own) => memberAt(own, name)).filter((value) => !isNull(value));
    const inherited = (): Value | undefined =>
      name === 'colors'
        ? defaults
        : name.endsWith('Color') || /^(?:fill|stroke|gradientColorStops)$/.test(name)
          ? section('colors')
          : NULL;
    const base = replacements.length > 0 ? called(replacements.at(-1)) : inherited();
    return merged([base, ...themes.map((own) => called(memberAt(own, 'extend', name)))], true);
  }
  const theme: Value = { kind: 'object', member: (name) => evaluation.bounded(() => section(name)) };
  return theme;
}

/** `a-b-c` may be one key, or keys within keys, with DEFAULT at the end. NULL if the section surely lacks it. */
export function entryIn(section: Value | undefined, name: string): Value | undefined {
  if (section?.kind !== 'object') return section && NULL;
  const parts = name.split('-');
  let isSure = true;
  for (let count = parts.length; count > 0; count--) {
    const outer = memberAt(section, parts.slice(0, count).join('-'));
    const rest = parts.slice(count).join('-');
    const found = rest
      ? entryIn(outer, rest)
      : outer?.kind === 'object' && !outer.call && outer.type !== 'List'
        ? memberAt(outer, 'DEFAULT')
        : outer;
    if (found && !isNull(found)) {
      // A function is given the opacity of the class.
      const value =
        found.kind === 'object' && found.call
          ? callWith(
              found,
              tableValue({ opacityValue: stringValue('1'), opacityVariable: stringValue('--tw-opacity') }),
            )
          : found;
      return value && { ...value, definition: found.definition };
    }
    isSure &&= found !== undefined;
  }
  return isSure ? NULL : undefined;
}
