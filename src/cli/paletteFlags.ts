import { type Rect, parseRect } from '../color/bitmap';
import { withAlpha } from '../color/color';
import { type Filters, type HueRange, NO_FILTERS, parseHueRange } from '../color/filters';
import { toHex } from '../color/hex';
import { InputError, messageOf } from '../inputError';
import type { PaletteOptions } from '../palette/palette';
import { PRESET_NAMES } from '../palette/presets';
import { MAX_COLORS } from '../palette/sampling/colorCounts';
import { MAX_SAMPLE_AREA } from '../palette/sampling/overview';
import type { Target } from '../palette/targets';
import { decodeText } from '../source/project/decodeText';
import { oneOf, type readArguments, wholeNumber } from './command';
import { readBytes } from './files';

export const PALETTE_FLAGS = {
  preset: { type: 'string' },
  colors: { type: 'string' },
  'sample-area': { type: 'string' },
  region: { type: 'string' },
  'no-filter': { type: 'boolean' },
  filter: { type: 'string', multiple: true },
  'ignore-hues': { type: 'string' },
  ignore: { type: 'string', multiple: true },
  targets: { type: 'string' },
  derive: { type: 'boolean' },
} as const;

type Values = ReturnType<typeof readArguments<typeof PALETTE_FLAGS>>['values'];

const FILTER_KEYS = { black: 'nearBlack', white: 'nearWhite', skin: 'skinTones' } as const;

function regionFrom(text: string): Rect {
  const region = parseRect(text);
  if (!region)
    throw new InputError(`--region must be x,y,width,height in pixels, with a size above 0, not "${text}".`);
  return region;
}

function huesFrom(text: string): HueRange {
  const range = parseHueRange(text);
  if (!range)
    throw new InputError(`--ignore-hues must be two angles from 0 to 360, such as 340-20, not "${text}".`);
  return range;
}

async function filtersFrom(values: Values): Promise<Partial<Filters>> {
  const names = (values.filter ?? [])
    .flatMap((list) => list.split(','))
    .map((name) => oneOf('--filter', name.trim(), ['black', 'white', 'skin'] as const));
  const ignored = values.ignore?.map(async (text) =>
    toHex(withAlpha((await import('./colorArguments')).colorFrom(text), 1)),
  );
  return {
    ...(values['no-filter'] && NO_FILTERS),
    ...Object.fromEntries(names.map((name) => [FILTER_KEYS[name], true])),
    ...(values['ignore-hues'] !== undefined && { hueRange: huesFrom(values['ignore-hues']) }),
    ...(ignored && { ignored: await Promise.all(ignored) }),
  };
}

async function targetsFrom(file: string): Promise<Target[]> {
  const { targetsSchema, validate } = await import('../palette/optionsSchema');
  try {
    return validate(targetsSchema, JSON.parse(decodeText(await readBytes(file))), 'targets');
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}`);
  }
}

export async function paletteOptionsFrom(values: Values): Promise<PaletteOptions> {
  const given = <Value>(text: string | undefined, read: (text: string) => Value): Value | undefined =>
    text === undefined ? undefined : read(text);
  return {
    preset: oneOf('--preset', values.preset ?? 'default', PRESET_NAMES),
    colors: given(values.colors, (text) => wholeNumber('--colors', text, 1, MAX_COLORS)),
    sampleArea: given(values['sample-area'], (text) =>
      wholeNumber('--sample-area', text, 0, MAX_SAMPLE_AREA),
    ),
    region: given(values.region, regionFrom),
    filters: await filtersFrom(values),
    deriveMissing: values.derive,
    targets: await given(values.targets, targetsFrom),
  };
}
