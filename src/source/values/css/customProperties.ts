// The custom properties that a file defines.
import type { Project } from '../../project/project';
import type { SourceFile } from '../../syntax/sourceFile';
import { type Definition, definitionAt } from '../evaluation';
import { emittedProperties } from '../preprocessed/emitted';
import { maskedText } from './nodes';
import { headersOf, themeOfDefinition } from './themes';

export interface CustomProperty extends Definition {
  /** CSS, with a template's holes masked. */
  readonly value: string;
  /** Where the value starts in its file. */
  readonly valueOffset: number;
  /** The start of the block that it stands in. */
  readonly blockStart?: number;
  /** Absent if it applies everywhere. */
  readonly theme?: string;
  /** Which of several for one theme wins: -1 for an initial value, 1 for an important one. */
  readonly rank: number;
  /** Whether it stands in Tailwind's `@theme`. */
  readonly isThemeVariable: boolean;
  /** Whether Sass or Less may write it otherwise, or not at all. */
  readonly guessed?: boolean;
  /** Whether they give it a value that cannot be worked out. */
  readonly isUnknown?: boolean;
}

export type PropertiesByName = ReadonlyMap<string, readonly CustomProperty[]>;

function writtenProperties(file: SourceFile): CustomProperty[] {
  return file.variables
    .filter(({ name, slot }) => name.startsWith('--') && slot.kind === 'css' && !slot.preprocessor)
    .map(({ name, offset, slot, important, isInitial }) => {
      const headers = headersOf(slot.block);
      return {
        ...definitionAt(file, name, offset),
        value: maskedText(file, slot),
        valueOffset: slot.start,
        blockStart: slot.block?.start,
        theme: themeOfDefinition(headers),
        rank: important ? 1 : isInitial ? -1 : 0,
        isThemeVariable: headers.some((header) => header.startsWith('@theme')),
      };
    });
}

/** Each name's definitions are in the order written. */
export function customPropertiesIn(project: Project, path: string): PropertiesByName {
  const read = (): PropertiesByName => {
    const file = project.source(path);
    const byName = new Map<string, CustomProperty[]>();
    if (!file) return byName;
    const emitted = emittedProperties(project, file).map(({ headers, important, ...property }) => ({
      ...property,
      valueOffset: property.offset,
      theme: themeOfDefinition(headers),
      rank: important ? 1 : 0,
      isThemeVariable: headers.some((header) => header.startsWith('@theme')),
    }));
    for (const property of [...writtenProperties(file), ...emitted]) {
      const others = byName.get(property.name);
      if (others) others.push(property);
      else byName.set(property.name, [property]);
    }
    return byName;
  };
  return project.memo(`custom properties ${path}`, read, (byName) => byName.size * 10);
}

/** The definition whose value starts at an offset. */
export function customPropertyAt(
  project: Project,
  path: string,
  name: string,
  valueStart: number,
): CustomProperty | undefined {
  return customPropertiesIn(project, path)
    .get(name)
    ?.findLast(({ offset }) => offset <= valueStart);
}
