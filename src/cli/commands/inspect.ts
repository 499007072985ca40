import { formatRange } from '../../color/contrast';
import { toHex, toHex8 } from '../../color/hex';
import { InputError } from '../../inputError';
import type { SourceDocument } from '../../source/document';
import { type ColorInContext, type Pair, allColors, hasVariants } from '../../source/inspect';
import { type Command, EXIT, readArguments } from '../command';
import { chip, plain, print, printError, printJson } from '../output';
import { ALPHA_ORDER_FLAG, alphaOrderFrom, readSource, workspaceDefinitions } from '../sources';

function pairJson(pair: Pair | undefined): object | null {
  if (!pair) return null;
  const { foreground, background, ratio } = pair;
  return {
    foreground: toHex8(foreground),
    background: toHex8(background),
    ratio: ratio.min,
    ...(background.alpha < 1 && { maxRatio: ratio.max }),
  };
}

function toJson(found: ColorInContext): object {
  const {
    expression: { start, end },
    text,
    readings,
  } = found;
  const [{ color, pair, clipped }] = readings;
  const variants = readings.map((reading) => ({
    name: reading.label,
    hex: toHex8(reading.color),
    pair: pairJson(reading.pair),
  }));
  return {
    start,
    end,
    text,
    hex: toHex8(color),
    pair: pairJson(pair),
    clipped,
    ...(hasVariants(found) && { variants }),
  };
}

function printForPeople({ lines }: SourceDocument, found: ColorInContext): void {
  const {
    expression: { start },
    text,
    readings,
  } = found;
  for (const { color, pair, clipped, label } of readings) {
    const notes = [
      hasVariants(found) && `[${label}]`,
      clipped && '(clipped to sRGB)',
      pair && `${formatRange(pair.ratio)} ${toHex(pair.foreground)} on ${toHex(pair.background)}`,
    ];
    const place = `${lines.lineAt(start)}:${lines.columnAt(start)}`;
    print(
      `${place.padEnd(8)} ${chip(color)}${toHex(color).padEnd(9)}  ${[text, ...notes].flatMap((part) => (part ? plain(part) : [])).join('  ')}`,
    );
  }
}

export const run: Command['run'] = async (args) => {
  const { values, positionals } = readArguments(args, ALPHA_ORDER_FLAG);
  if (positionals.length !== 1) throw new InputError('Give one file: huescope inspect FILE.');
  const [file] = positionals;
  const alphaOrder = alphaOrderFrom(values);
  try {
    const document = await readSource(file, alphaOrder);
    const colors = allColors(document, workspaceDefinitions());
    for (const color of colors) {
      if (values.json) printJson(toJson(color));
      else printForPeople(document, color);
    }
    if (!values.json && colors.length === 0) print('No colors found.');
    return EXIT.done;
  } catch (error) {
    printError(error, file);
    return EXIT.badInput;
  }
};
