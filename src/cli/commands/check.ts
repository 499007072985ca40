import type { Level } from '../../color/contrast';
import { toHex, toHex8 } from '../../color/hex';
import { InputError } from '../../inputError';
import { type Failure, describeFailure, checkFile } from '../../source/check';
import { canHavePairs } from '../../source/syntax/pairLanguages';
import type { SourceFile } from '../../source/syntax/sourceFile';
import { counted } from '../../wording';
import { type Command, EXIT, oneOf, readArguments } from '../command';
import { chip, plain, print, printError, printJson } from '../output';
import { ALPHA_ORDER_FLAG, alphaOrderFrom, filesIn, openProject, readSource } from '../sources';

function report(file: string, { lines }: SourceFile, failure: Failure, level: Level, json = false): void {
  const { span, theme, pair, required } = failure;
  const [line, column] = [lines.lineAt(span.start), lines.columnAt(span.start)];
  const fixes = failure.fixes();
  const [forText, forBackground] = ['text', 'background'].map((side) =>
    fixes.find(({ role }) => role === side),
  );
  if (!json) {
    const fix = fixes.at(0);
    const advice = fix ? ` Try ${plain(fix.edit?.text ?? toHex(fix.color))} for the ${fix.role}.` : '';
    return print(
      `${plain(file)}:${line}:${column}: ${chip(pair.background, pair.foreground)}${describeFailure(failure, level)}${advice}`,
    );
  }
  printJson({
    file,
    line,
    column,
    foreground: toHex8(pair.foreground),
    background: toHex8(pair.background),
    ratio: pair.ratio.min,
    suggestion: forText ? toHex8(forText.color) : null,
    backgroundSuggestion: forBackground ? toHex8(forBackground.color) : null,
    required,
    theme: theme ?? null,
    origin: pair.origin,
  });
}

export const run: Command['run'] = async (args) => {
  const { values, positionals } = readArguments(args, { level: { type: 'string' }, ...ALPHA_ORDER_FLAG });
  if (positionals.length === 0)
    throw new InputError('Give at least one file or folder: huescope check PATH...');
  const level = oneOf('--level', values.level ?? 'aa', ['aa', 'aaa']);
  const alphaOrder = alphaOrderFrom(values);
  const project = await openProject();
  const files = filesIn(project, positionals, canHavePairs);
  if (files.length === 0)
    throw new InputError(
      `There are no stylesheets, markup or scripts to check in ${positionals.join(', ')}.`,
    );

  let [checked, failed] = [0, 0];
  for (const file of files) {
    try {
      const document = await readSource(project, file, alphaOrder);
      const { failures } = checkFile(project, document, level);
      for (const failure of failures) report(file, document, failure, level, values.json);
      project.release(document.path);
      failed += failures.length;
      checked++;
    } catch (error) {
      printError(error, file);
    }
  }
  if (!values.json && checked > 0)
    print(`${counted(failed, 'failing pair')} in ${counted(checked, 'file')}.`);
  return checked < files.length ? EXIT.badInput : failed > 0 ? EXIT.checkFailed : EXIT.done;
};
