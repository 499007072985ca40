import path from 'node:path';
import { formatRatio } from '../../color/contrast';
import { formatShare } from '../../color/format';
import { hexColor } from '../../color/hex';
import type { ImageInfo } from '../../image/formats';
import { ImageService } from '../../image/imageService';
import { checkFileSize } from '../../image/limits';
import { InputError } from '../../inputError';
import type { Palette, Swatch } from '../../palette/palette';
import { type Command, EXIT, type ExitStatus, readArguments } from '../command';
import { readBytes } from '../files';
import { chip, plain, print, printError, printJson } from '../output';
import { PALETTE_FLAGS, paletteOptionsFrom } from '../paletteFlags';

function toJson(
  file: string,
  { width, height, format, notes }: ImageInfo,
  { options, profiles, swatches }: Palette,
): object {
  const hexes = (isStandard: boolean): object =>
    Object.fromEntries(
      profiles
        .filter(({ key }) => Boolean(key) === isStandard)
        .map(({ key, name, swatch }) => [key ?? name, swatch?.hex ?? null]),
    );
  return {
    file,
    width,
    height,
    format,
    notes,
    preset: options.preset,
    dominant: swatches.at(0)?.hex ?? null,
    profiles: hexes(true),
    ...(options.deriveMissing && {
      derived: profiles.filter(({ derivedFrom }) => derivedFrom).map(({ key }) => key),
    }),
    ...(options.targets?.length && { targets: hexes(false) }),
    swatches: swatches.map(({ hex, population, share, title, body }) => ({
      hex,
      population,
      share,
      titleText: title.hex,
      bodyText: body.hex,
    })),
  };
}

function printForPeople(file: string, info: ImageInfo, { options, profiles, swatches }: Palette): void {
  const sample = ({ hex, body }: Swatch): string => `${chip(hexColor(hex), hexColor(body.hex))}${hex}`;
  print(`${plain(file)}  ${info.width} × ${info.height} ${info.format}, ${options.preset} preset`);
  for (const note of info.notes) print(plain(note));
  print();
  for (const { name, swatch, missing, derivedFrom } of profiles) {
    const origin = derivedFrom ? `  derived from ${derivedFrom}` : '';
    print(
      `  ${plain(name).padEnd(14)} ${swatch ? sample(swatch) + origin : `none: ${plain(missing ?? '')}`}`,
    );
  }
  print();
  if (swatches.length === 0) print('  The filters left no color; try --no-filter.');
  for (const swatch of swatches) {
    const texts = (['title', 'body'] as const).map(
      (kind) => `${kind} ${swatch[kind].flattened} ${formatRatio(swatch[kind].ratio)}:1`,
    );
    print(`  ${sample(swatch)} ${formatShare(swatch.share).padStart(6)}  ${texts.join('  ')}`);
  }
  print();
}

export const run: Command['run'] = async (args) => {
  const { values, positionals: files } = readArguments(args, PALETTE_FLAGS);
  if (files.length === 0) throw new InputError('Give at least one image: huescope palette IMAGE...');
  const options = paletteOptionsFrom(values);
  const images = new ImageService({ workerFile: path.join(__dirname, 'imageWorker.js') });
  let status: ExitStatus = EXIT.done;
  for (const file of files) {
    try {
      const { info, palette } = await images.using(
        () => readBytes(file, checkFileSize),
        (image) => image.run('palette', options),
      );
      if (values.json) printJson(toJson(file, info, palette));
      else printForPeople(file, info, palette);
    } catch (error) {
      printError(error, file);
      status = EXIT.badInput;
    }
  }
  images.dispose();
  return status;
};
