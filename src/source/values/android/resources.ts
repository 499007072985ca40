import type { CssColor } from '../../../color/css';
import { type AlphaOrder, parseHex } from '../../../color/hex';
import { patternIndex } from '../../project/textIndex';
import type { SourceFile } from '../../syntax/sourceFile';
import type { Span } from '../../syntax/span';
import { type Evaluation, definitionAt } from '../evaluation';
import type { Expression } from '../expression';
import { hexExpression, hexNotation } from '../hexExpression';

/** Those of android.R.color that no device changes. */
const FRAMEWORK_COLORS = new Map([
  ['@android:color/white', '#ffffff'],
  ['@android:color/black', '#000000'],
  ['@android:color/transparent', '#00000000'],
  ['@android:color/darker_gray', '#aaaaaa'],
]);

const colorNames = patternIndex(
  'Android colors',
  /\/values[^/]*\/[^/]+\.xml$/,
  /<(?:color|item)\s[^<>]*?name="([\w.]+)"/g,
);

function evaluate(value: string, order: AlphaOrder, evaluation: Evaluation): CssColor | undefined {
  const color = parseHex(FRAMEWORK_COLORS.get(value) ?? value, order);
  if (color) return { color, clipped: false };
  const { project } = evaluation;
  const options = project.filesWith(colorNames, value.slice('@color/'.length)).flatMap((path) => {
    const file = project.source(path);
    const variable = file?.variables.findLast(({ name }) => name === value);
    const qualifier = /values-([^/]+)\/[^/]+$/.exec(path)?.[1] ?? 'default';
    return file && variable ? { label: qualifier, value: { file, variable } } : [];
  });
  const found = evaluation.choose(options);
  return (
    found &&
    evaluation.follow(definitionAt(found.file, value, found.variable.offset), () =>
      evaluate(found.file.textOf(found.variable.slot), order, evaluation),
    )
  );
}

/** An attribute's value or an element's text in an Android resource: hex with alpha first, or a reference. */
export function resourceExpression(file: SourceFile, { start, end }: Span): Expression | undefined {
  const value = file.textOf({ start, end });
  const order = file.alphaOrder ?? 'argb';
  if (!/^@(?:android:)?color\/[\w.]+$/.test(value)) return hexExpression(value, start, order);
  return {
    start,
    end,
    indirect: true,
    evaluate(evaluation) {
      const found = evaluate(value, order, evaluation);
      return found && { ...found, notation: hexNotation('#FFFFFF', order) };
    },
  };
}
