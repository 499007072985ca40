import * as v from 'valibot';
import type { Color } from '../color/color';
import type { Level } from '../color/contrast';
import { parseTypedColor } from '../color/css';
import type { AlphaOrder } from '../color/hex';
import { choiceOf, flag } from '../palette/optionsSchema';

/** Those that decide what fails, which the command line reads too. */
export interface CheckSettings {
  readonly level: Level;
  readonly alphaOrder: AlphaOrder | undefined;
  /** Globs. */
  readonly exclude: readonly string[];
}

export interface CodeSettings extends CheckSettings {
  readonly hover: boolean;
  readonly imageHover: boolean;
  readonly inlineSwatches: boolean;
  readonly severity: 'information' | 'warning' | 'error' | 'off';
  readonly backgrounds: readonly Color[];
}

/** `key` follows "huescope.". Undefined if the setting is absent or invalid. */
export type SettingReader = <Value>(
  key: string,
  schema: v.GenericSchema<unknown, Value>,
) => Value | undefined;

const cssColor = v.pipe(
  v.string('must be a CSS color'),
  v.transform(parseTypedColor),
  v.check((color) => color !== undefined, 'must be a CSS color'),
);
const backgroundsSchema = v.array(cssColor, 'must be a list');
const globsSchema = v.array(v.string('must be a glob'), 'must be a list of globs');

export function readAlphaOrder(read: SettingReader): AlphaOrder | undefined {
  const order = read('alphaOrder', choiceOf(['auto', 'rgba', 'argb']));
  return order === 'auto' ? undefined : order;
}

export function readCheckSettings(read: SettingReader): CheckSettings {
  return {
    level: read('contrast.level', choiceOf(['aa', 'aaa'])) ?? 'aa',
    alphaOrder: readAlphaOrder(read),
    exclude: read('check.exclude', globsSchema) ?? [],
  };
}

export function readCodeSettings(read: SettingReader): CodeSettings {
  return {
    ...readCheckSettings(read),
    hover: read('hover.colors', flag) ?? true,
    imageHover: read('hover.images', flag) ?? true,
    inlineSwatches: read('inlineSwatches', flag) ?? true,
    severity:
      read('contrast.diagnostics', choiceOf(['information', 'warning', 'error', 'off'])) ?? 'information',
    backgrounds: (read('contrast.backgrounds', backgroundsSchema) ?? []).filter(
      (color) => color !== undefined,
    ),
  };
}
