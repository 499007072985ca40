import type { Color } from '../color/color';
import { hexColor } from '../color/hex';
import type { RoleColors } from '../color/materialRoles';
import { InputError } from '../inputError';
import type { ExportChoices } from '../palette/exports/choices';
import { EXPORT_FORMAT_NAMES, type ExportFormat, setsOf } from '../palette/exports/formats';
import { wordsOfPrefix } from '../palette/exports/names';
import { type Palette, leadingSwatch } from '../palette/palette';
import { oneOf, type readArguments } from './command';

export const EXPORT_FLAGS = {
  format: { type: 'string' },
  include: { type: 'string', multiple: true },
  prefix: { type: 'string' },
  seed: { type: 'string' },
} as const;

type Values = ReturnType<typeof readArguments<typeof EXPORT_FLAGS>>['values'];

export async function exportFrom(
  values: Values,
): Promise<{ format?: ExportFormat; choices: ExportChoices; seed?: Color }> {
  if (values.format === undefined) {
    const idle = (['include', 'prefix', 'seed'] as const).find((flag) => values[flag] !== undefined);
    if (idle) throw new InputError(`--${idle} shapes an export; add --format.`);
    return { choices: {} };
  }
  const format = oneOf('--format', values.format, EXPORT_FORMAT_NAMES);
  if (format === 'png' && (values.json || process.stdout.isTTY))
    throw new InputError('--format png writes an image; leave out --json and add "> sheet.png".');
  const { prefix, seed } = values;
  if (prefix !== undefined) {
    if (format === 'png') throw new InputError('A PNG sheet has no names; leave out --prefix.');
    // Refuses a bad one before any image is read.
    wordsOfPrefix(prefix);
  }
  const include = values.include
    ?.flatMap((list) => list.split(','))
    .map((name) => oneOf(`--include for ${format}`, name.trim(), setsOf(format)));
  if (seed !== undefined && !include?.includes('material'))
    throw new InputError('--seed is the color of the Material scheme; add --include material.');
  return {
    format,
    choices: { include, prefix },
    seed: seed === undefined ? undefined : (await import('./colorArguments')).colorFrom(seed),
  };
}

export async function rolesOf(palette: Palette, seed?: Color): Promise<RoleColors[]> {
  const first = leadingSwatch(palette);
  const source = seed ?? (first && hexColor(first.hex));
  if (!source) throw new InputError('The filters left no color to make a Material scheme from; give --seed.');
  return (await import('../color/material')).allMaterialRoles(source);
}
