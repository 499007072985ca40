import { type Rect, parseRect } from '../color/bitmap';
import { NO_FILTERS } from '../color/filters';
import { InputError } from '../inputError';
import type { PaletteOptions } from '../palette/palette';
import { PRESET_NAMES } from '../palette/presets';
import { MAX_COLORS } from '../palette/sampling/colorCounts';
import { oneOf, type readArguments, wholeNumber } from './command';

export const PALETTE_FLAGS = {
  preset: { type: 'string' },
  colors: { type: 'string' },
  region: { type: 'string' },
  'no-filter': { type: 'boolean' },
} as const;

type Values = ReturnType<typeof readArguments<typeof PALETTE_FLAGS>>['values'];

function regionFrom(text: string): Rect {
  const region = parseRect(text);
  if (!region)
    throw new InputError(`--region must be x,y,width,height in pixels, with a size above 0, not "${text}".`);
  return region;
}

export function paletteOptionsFrom(values: Values): PaletteOptions {
  return {
    preset: oneOf('--preset', values.preset ?? 'default', PRESET_NAMES),
    colors: values.colors === undefined ? undefined : wholeNumber('--colors', values.colors, 1, MAX_COLORS),
    region: values.region === undefined ? undefined : regionFrom(values.region),
    filters: values['no-filter'] ? NO_FILTERS : undefined,
  };
}
