import type { Platform } from '../code/model';
import { functionValue } from '../code/values';
import { colorOf } from './colorInts';
import { assumedColor, colorMethod } from './colors';

const platformOf = (isJava: boolean): Platform => ({
  dividesIntegers: true,
  global: ({ name }) => (name === 'Color' ? assumedColor(isJava) : undefined),
  member: (value, name) =>
    value.kind === 'color'
      ? colorMethod(value, name)
      : name === 'toInt'
        ? functionValue(() => value)
        : undefined,
  colorOf,
});

export const kotlin = platformOf(false);
export const java = platformOf(true);
