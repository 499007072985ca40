// Checks options that come from outside: settings, a file, the panel or its saved state.
import * as v from 'valibot';
import type { Filters } from '../color/filters';
import { InputError } from '../inputError';
import type { PaletteOptions } from './palette';
import { PRESET_NAMES } from './presets';
import { MAX_COLORS } from './sampling/colorCounts';
import { MAX_SAMPLE_AREA } from './sampling/overview';
import type { Bounds, Target } from './targets';

type Schema<Output> = v.GenericSchema<unknown, Output>;

const MAX_TARGETS = 32;

function numberFrom(min: number, max: number, whole = false): Schema<number> {
  const message = `must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}`;
  return v.pipe(
    v.number(message),
    v.check((value) => value >= min && value <= max && (!whole || Number.isInteger(value)), message),
  );
}

/** An unknown field is refused, since it is most likely a misspelled one. */
function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected }) =>
    expected === 'never'
      ? 'is not a known field'
      : expected === 'Object'
        ? 'must be an object'
        : 'is missing',
  );
}

export function choiceOf<const Choices extends readonly string[]>(choices: Choices): Schema<Choices[number]> {
  return v.picklist(choices, `must be one of ${choices.join(', ')}`);
}

export const flag = v.boolean('must be true or false');
const hex6: Schema<string> = v.pipe(
  v.string('must be a color such as "#1c7ed6"'),
  v.regex(/^#[\da-f]{6}$/i, 'must be a color such as "#1c7ed6"'),
  v.toLowerCase(),
);
export const pixelCount = numberFrom(0, 1e9, true);
const unit = numberFrom(0, 1);

/** Android's defaults for a target; an absent `target` is the middle of the range. */
const bounds: Schema<Bounds> = v.optional(
  v.pipe(
    fields({ minimum: v.optional(unit, 0), target: v.optional(unit), maximum: v.optional(unit, 1) }),
    v.transform(({ minimum, target, maximum }) => ({
      minimum,
      target: target ?? (minimum + maximum) / 2,
      maximum,
    })),
    v.forward(
      v.check(({ minimum, maximum }) => minimum <= maximum, 'must not be above maximum'),
      ['minimum'],
    ),
    v.forward(
      v.check(
        ({ minimum, target, maximum }) => minimum <= target && target <= maximum,
        'must lie from minimum to maximum',
      ),
      ['target'],
    ),
  ),
  {},
);

const weight = numberFrom(0, 1000);

export const targetSchema: Schema<Target> = fields({
  name: v.pipe(
    v.string('must be text'),
    v.trim(),
    v.minLength(1, 'must not be empty'),
    v.maxLength(40, 'must have at most 40 characters'),
  ),
  saturation: bounds,
  lightness: bounds,
  weights: v.optional(
    v.pipe(
      fields({
        saturation: v.optional(weight, 0.24),
        lightness: v.optional(weight, 0.52),
        population: v.optional(weight, 0.24),
      }),
      v.check(
        ({ saturation, lightness, population }) => saturation + lightness + population > 0,
        'must not all be 0',
      ),
    ),
  ),
  exclusive: v.optional(flag, true),
});

export const targetsSchema: Schema<Target[]> = v.pipe(
  v.array(targetSchema, 'must be a list'),
  v.maxLength(MAX_TARGETS, `must have at most ${MAX_TARGETS} targets`),
  v.check(
    (targets) => new Set(targets.map(({ name }) => name)).size === targets.length,
    'must give each target a name of its own',
  ),
);

export const filtersSchema: Schema<Partial<Filters>> = fields({
  nearBlack: v.optional(flag),
  nearWhite: v.optional(flag),
  skinTones: v.optional(flag),
  hueRange: v.optional(fields({ from: numberFrom(0, 360), to: numberFrom(0, 360) })),
  ignored: v.optional(
    v.pipe(
      v.array(hex6, 'must be a list'),
      v.maxLength(MAX_COLORS, `must have at most ${MAX_COLORS} colors`),
    ),
  ),
});

export const presetSchema = choiceOf(PRESET_NAMES);
export const colorsSchema = numberFrom(1, MAX_COLORS, true);
export const sampleAreaSchema = numberFrom(0, MAX_SAMPLE_AREA, true);

export const optionsSchema: Schema<PaletteOptions> = v.object({
  preset: presetSchema,
  colors: v.optional(colorsSchema),
  sampleArea: v.optional(sampleAreaSchema),
  region: v.optional(v.object({ x: pixelCount, y: pixelCount, width: pixelCount, height: pixelCount })),
  filters: v.optional(filtersSchema),
  deriveMissing: v.optional(flag),
  targets: v.optional(targetsSchema),
});

/** Throws an InputError that names the field, as in "targets[1].lightness.minimum must be…". */
export function validate<Output>(schema: Schema<Output>, value: unknown, name: string): Output {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  throw new InputError(
    `${name}${path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 40)}`)).join('')} ${message}.`,
  );
}
