import { contrastRange, formatRange, requiredRatio, verdicts } from '../../color/contrast';
import { toHex } from '../../color/hex';
import { type Command, EXIT, readArguments } from '../command';
import { twoColors } from '../colorArguments';
import { chip, print, printJson } from '../output';

export const run: Command['run'] = (args) => {
  const { values, positionals } = readArguments(args, {});
  const [foreground, background] = twoColors(positionals, 'contrast FOREGROUND BACKGROUND');
  const range = contrastRange(foreground, background);
  if (values.json) {
    printJson({
      ratio: range.min,
      ...verdicts(range.min),
      ...(background.alpha < 1 && { maxRatio: range.max }),
    });
    return EXIT.done;
  }
  print(`${chip(background, foreground)}${formatRange(range)}  ${toHex(foreground)} on ${toHex(background)}`);
  if (background.alpha < 1)
    print('The background is translucent; the verdicts are for the worst that can lie behind it.');
  for (const level of ['aa', 'aaa'] as const) {
    const verdict = (large: boolean): string =>
      `${range.min >= requiredRatio(level, large) ? 'pass' : 'fail'} (needs ${requiredRatio(level, large)})`;
    print(
      `${level.toUpperCase().padEnd(4)} normal text: ${verdict(false).padEnd(17)} large text: ${verdict(true)}`,
    );
  }
  return EXIT.done;
};
