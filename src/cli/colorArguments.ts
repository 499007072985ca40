import type { Color } from '../color/color';
import { parseTypedColor } from '../color/css';
import { InputError } from '../inputError';

export function colorFrom(word: string): Color {
  const color = parseTypedColor(word);
  if (!color) throw new InputError(`"${word}" is not a CSS color.`);
  return color;
}

export function twoColors(words: string[], usage: string): [Color, Color] {
  if (words.length !== 2)
    throw new InputError(
      `Give two colors: huescope ${usage}. Quote them, since a shell reads # as a comment.`,
    );
  return [colorFrom(words[0]), colorFrom(words[1])];
}
