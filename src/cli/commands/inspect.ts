import path from 'node:path';
import { formatRange } from '../../color/contrast';
import { toHex, toHex8 } from '../../color/hex';
import { projectPath } from '../../disk/fileSystem';
import { InputError } from '../../inputError';
import { readAlphaOrder } from '../../lsp/codeSettings';
import { type ColorInContext, allColors, hasVariants } from '../../source/inspect';
import type { Pair } from '../../source/pairs/model';
import { isSourceFile } from '../../source/syntax/languages';
import type { SourceFile } from '../../source/syntax/sourceFile';
import type { Definition } from '../../source/values/evaluation';
import { type Command, EXIT, readArguments } from '../command';
import { chip, plain, print, printError, printJson } from '../output';
import { ALPHA_ORDER_FLAG, WorkspaceSettings } from '../settings';
import { filesIn, openProject, readSource } from '../sources';

function pairJson(pair: Pair | undefined): object | null {
  if (!pair) return null;
  const { foreground, background, ratio, origin, doubt, subject } = pair;
  return {
    foreground: toHex8(foreground),
    background: toHex8(background),
    ratio: ratio.min,
    ...(background.alpha < 1 && { maxRatio: ratio.max }),
    origin,
    certain: doubt === undefined,
    assumption: doubt ?? null,
    subject,
  };
}

function definitionJson(definition: Definition | undefined): object | null {
  return definition
    ? { name: definition.name, file: path.relative('.', definition.path), line: definition.line }
    : null;
}

function toJson({ lines }: SourceFile, found: ColorInContext): object {
  const {
    expression: { start, end },
    text,
    readings,
  } = found;
  const [{ color, pair, clipped, definition, remarks }] = readings;
  const variants = readings.map((reading) => ({
    name: reading.label,
    hex: toHex8(reading.color),
    pair: pairJson(reading.pair),
    definition: definitionJson(reading.definition),
  }));
  return {
    start,
    end,
    line: lines.lineAt(start),
    column: lines.columnAt(start),
    text,
    hex: toHex8(color),
    role: found.role ?? null,
    pair: pairJson(pair),
    clipped,
    definition: definitionJson(definition),
    notes: remarks,
    ...(hasVariants(found) && { variants }),
  };
}

function printForPeople({ lines }: SourceFile, found: ColorInContext, prefix: string): void {
  const {
    expression: { start },
    text,
    readings,
  } = found;
  for (const { color, pair, clipped, label } of readings) {
    const notes = [
      hasVariants(found) && `[${label}]`,
      clipped && '(clipped to sRGB)',
      pair &&
        `${formatRange(pair.ratio)} ${toHex(pair.foreground)} on ${toHex(pair.background)} (${pair.doubt ? 'assumed ' : ''}from ${pair.origin})`,
    ];
    const place = `${lines.lineAt(start)}:${lines.columnAt(start)}`;
    print(
      `${prefix}${place.padEnd(8)} ${chip(color)}${toHex(color).padEnd(9)}  ${[text, ...notes].flatMap((part) => (part ? plain(part) : [])).join('  ')}`,
    );
  }
}

export const run: Command['run'] = async (args) => {
  const { values, positionals } = readArguments(args, ALPHA_ORDER_FLAG);
  if (positionals.length === 0)
    throw new InputError('Give at least one file or folder: huescope inspect PATH...');
  const project = await openProject();
  const settings = new WorkspaceSettings(project, values);
  const files = filesIn(project, positionals, isSourceFile).map(({ file }) => ({
    file,
    alphaOrder: readAlphaOrder(settings.readerFor(projectPath(file))),
  }));
  if (files.length === 0) throw new InputError(`There are no source files in ${positionals.join(', ')}.`);

  const namesFiles = files.length > 1 || files[0].file !== positionals[0];
  let [read, found] = [0, 0];
  for (const { file, alphaOrder } of files) {
    try {
      const source = await readSource(project, file, alphaOrder);
      for (const color of allColors(project, source)) {
        if (values.json) printJson({ file, ...toJson(source, color) });
        else printForPeople(source, color, namesFiles ? `${plain(file)}:` : '');
        found++;
      }
      read++;
    } catch (error) {
      printError(error, file);
    }
  }
  if (!values.json && read > 0 && found === 0) print('No colors found.');
  return read < files.length ? EXIT.badInput : EXIT.done;
};
