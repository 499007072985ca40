// The SVG renderer knows only the colors of SVG 1.1, and paints any other black. Design tools write newer ones.
import { parseCssColor } from '../../../color/css';
import { toHex } from '../../../color/hex';

/** A call whose arguments hold no call, so that repeating works from the inside out. */
const INNERMOST_CALL =
  /\b(var|light-dark|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?)\(((?:[^()]|calc\([^()]{0,100}\)){0,300})\)/gi;
const CUSTOM_PROPERTY = /(?<=[{;"'\s])(--[\w-]{1,100})\s*:\s*([^;}"'<]{1,300});?/g;
const MAX_ROUNDS = 8;

/** Rewrites CSS colors as hex. A variable takes its first value in the file, and `light-dark()` its light one. */
export function withPlainColors(markup: string): string {
  const variables = new Map(
    [...markup.matchAll(CUSTOM_PROPERTY)].reverse().map(([, name, value]) => [name, value]),
  );
  const simplify = (call: string, name: string, args: string): string => {
    const [first, ...rest] = args.split(',');
    if (name === 'var') return variables.get(first.trim()) ?? (rest.join(',').trim() || call);
    if (name === 'light-dark') return first.trim();
    const color = parseCssColor(call)?.color;
    return color ? toHex(color) : call;
  };
  // The renderer also gives up on a style at its first custom property.
  let plain = markup
    .replace(CUSTOM_PROPERTY, '')
    .replace(/(?<=(?:fill|stroke|color)\s?[:=]\s?["']?)rebeccapurple/gi, '#663399');
  for (let round = 0, previous = ''; round < MAX_ROUNDS && plain !== previous; round++) {
    previous = plain;
    plain = plain.replace(INNERMOST_CALL, simplify);
  }
  return plain;
}
