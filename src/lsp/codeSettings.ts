import * as v from 'valibot';
import type { Color } from '../color/color';
import type { Level } from '../color/contrast';
import { parseTypedColor } from '../color/css';
import type { AlphaOrder } from '../color/hex';
import { choiceOf, flag } from '../palette/optionsSchema';

export interface CodeSettings {
  readonly hover: boolean;
  readonly imageHover: boolean;
  readonly inlineSwatches: boolean;
  readonly level: Level;
  readonly severity: 'information' | 'warning' | 'error' | 'off';
  readonly backgrounds: readonly Color[];
  readonly alphaOrder: AlphaOrder | undefined;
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

export function readCodeSettings(read: SettingReader): CodeSettings {
  const alphaOrder = read('alphaOrder', choiceOf(['auto', 'rgba', 'argb'])) ?? 'auto';
  return {
    hover: read('hover.colors', flag) ?? true,
    imageHover: read('hover.images', flag) ?? true,
    inlineSwatches: read('inlineSwatches', flag) ?? true,
    level: read('contrast.level', choiceOf(['aa', 'aaa'])) ?? 'aa',
    severity:
      read('contrast.diagnostics', choiceOf(['information', 'warning', 'error', 'off'])) ?? 'information',
    backgrounds: (read('contrast.backgrounds', backgroundsSchema) ?? []).filter(
      (color) => color !== undefined,
    ),
    alphaOrder: alphaOrder === 'auto' ? undefined : alphaOrder,
  };
}
