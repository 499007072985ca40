import { type Color, WHITE, toBytes } from '../color/color';
import { flatten } from '../color/contrast';
import { messageOf } from '../inputError';

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const usesColor = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY && TERM !== 'dumb');

export const ERASE_LINE = '\r\x1b[K';

export function print(line = ''): void {
  process.stdout.write(`${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

/** Text from a file or a file's name, on one line and unable to steer the terminal. */
export function plain(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/\p{Cc}/gu, '\ufffd');
}

/** For people, where stdout is for a program. */
export function printAside(line: string): void {
  // A terminal may be showing a line of progress.
  process.stderr.write(`${process.stderr.isTTY && TERM !== 'dumb' ? ERASE_LINE : ''}${line}\n`);
}

export function printError(error: unknown, subject?: string): void {
  printAside(
    `huescope: ${plain(subject === undefined ? messageOf(error) : `${subject}: ${messageOf(error)}`)}`,
  );
}

/** A block of color, with "Aa" in it if `text` is given, and a space; nothing where color is off. */
export function chip(background: Color, text?: Color): string {
  if (!usesColor) return '';
  const surface = flatten(background, WHITE);
  const rgb = (color: Color): string => toBytes(color).slice(0, 3).join(';');
  const content = text ? `\x1b[38;2;${rgb(flatten(text, surface))}m Aa ` : '    ';
  return `\x1b[48;2;${rgb(surface)}m${content}\x1b[0m `;
}
