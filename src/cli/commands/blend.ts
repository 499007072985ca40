import { blendColors } from '../../color/blend/blend';
import { BLEND_MODES } from '../../color/blend/modes';
import { toHex8 } from '../../color/hex';
import { type Command, EXIT, readArguments } from '../command';
import { twoColors } from '../colorArguments';
import { chip, print, printJson } from '../output';

export const run: Command['run'] = (args) => {
  const { values, positionals } = readArguments(args, { linear: { type: 'boolean' } });
  const [source, backdrop] = twoColors(positionals, 'blend SOURCE BACKDROP');
  const light = values.linear ? 'linear' : 'gamma';
  const results = BLEND_MODES.map((mode) => [mode, blendColors(mode, source, backdrop, light)] as const);
  if (values.json) printJson(Object.fromEntries(results.map(([mode, color]) => [mode, toHex8(color)])));
  else for (const [mode, color] of results) print(`${chip(color)}${toHex8(color)}  ${mode}`);
  return EXIT.done;
};
