import { BLACK, type Color, WHITE } from '../../color/color';
import { type RatioRange, contrastRange, formatRange, gradeOf } from '../../color/contrast';
import { COLOR_FORMATS } from '../../color/format';
import type { ColorInContext } from '../../source/inspect';
import { code, link, sample } from './markdown';

function verdict(
  foreground: Color,
  background: Color,
  ratio: RatioRange = contrastRange(foreground, background),
): string {
  const grade = gradeOf(ratio.min);
  const words = grade === 'AAA' || grade === 'AA' ? `$(pass) Passes ${grade}` : '$(error) Fails AA';
  return `${sample(foreground, background)} **${formatRange(ratio)}** ${words}`;
}

/** Under VS Code's color picker only two lines show, so they hold the verdict and the actions. */
export function colorHover({ readings: [{ color, pair, clipped }], pairing }: ColorInContext): string {
  const plainly = `${verdict(color, WHITE)} on white · ${verdict(color, BLACK)} on black`;
  const headline = pair
    ? `${verdict(pair.foreground, pair.background, pair.ratio)} ${pairing?.role === 'text' ? `on ${code(pair.background)}` : `with ${code(pair.foreground)}`}`
    : plainly;
  const copies = (['hex', 'rgb', 'hsl', 'oklch'] as const).map((format) => {
    const text = COLOR_FORMATS[format].write(color);
    return link(format, 'huescope.copyText', [text], `Copy ${text}`);
  });
  return [
    `${headline}  \nCopy ${copies.join(' ')}${clipped ? ' · clipped to sRGB' : ''}`,
    pair ? plainly : '',
  ].join('\n\n');
}
