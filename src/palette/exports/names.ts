// Names reach an export only as lists of lower-case ASCII words, which can break out of nothing in any language.
import type { Color } from '../../color/color';
import { hexColor } from '../../color/hex';
import type { Palette } from '../palette';

export type Words = readonly string[];

export interface NamedPalette {
  readonly fileName: string;
  readonly palette: Palette;
}

export interface Entry {
  readonly name: Words;
  readonly color: Color;
}

export interface Group {
  /** Starts with a letter. */
  readonly name: Words;
  /** Each starts with a letter and is no keyword. */
  readonly entries: readonly Entry[];
}

const MOST_WORDS = 8;

function wordsOf(text: string): string[] {
  const ascii = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2');
  return (ascii.toLowerCase().match(/[a-z\d]+/g) ?? []).slice(0, MOST_WORDS);
}

/** Numbers a name that is taken. Words are compared joined, since camel case loses the gap in "a 1". */
function uniqueNames(): (name: Words) => Words {
  const taken = new Set<string>();
  return (name) => {
    let unique = name;
    for (let count = 2; taken.has(unique.join('')); count++) unique = [...name, String(count)];
    taken.add(unique.join(''));
    return unique;
  };
}

function entriesOf({ dominant, swatches, profiles }: Palette): Entry[] {
  const named: [Words, string | undefined][] = [
    [['dominant'], dominant?.hex],
    // The prefix keeps a target called "default" or "2nd" a valid identifier.
    ...profiles.map(({ key, name, swatch }): [Words, string | undefined] => [
      [...(key ? [] : ['target']), ...wordsOf(name)],
      swatch?.hex,
    ]),
    ...swatches.map(({ hex }, index): [Words, string] => [['swatch', String(index + 1)], hex]),
  ];
  const unique = uniqueNames();
  return named.flatMap(([name, hex]) => (hex ? { name: unique(name), color: hexColor(hex) } : []));
}

export function groupsOf(palettes: readonly NamedPalette[]): Group[] {
  const unique = uniqueNames();
  return palettes.map(({ fileName, palette }) => {
    const words = wordsOf(fileName.replace(/\.[^.]*$/, ''));
    return {
      name: unique(/^[a-z]/.test(words.join('')) ? words : ['image', ...words]),
      entries: entriesOf(palette),
    };
  });
}

export const pascalCase = (words: Words): string =>
  words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
export const camelCase = ([first, ...rest]: Words): string => first + pascalCase(rest);
