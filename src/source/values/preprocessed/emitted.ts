import type { Project } from '../../project/project';
import type { SourceFile } from '../../syntax/sourceFile';
import { headersOf } from '../css/themes';
import { type Definition, definitionAt } from '../evaluation';

/** A custom property as Sass or Less writes it out. */
export interface EmittedProperty extends Definition {
  /** Plain CSS, which may hold `var()`. */
  readonly value: string;
  /** The selectors and at-rules around it, outermost first. */
  readonly headers: readonly string[];
  /** The start of the block that it is written in. */
  readonly blockStart?: number;
  readonly important?: boolean;
}

/** Those whose declarations are written in `file`. */
export function emittedProperties(_project: Project, file: SourceFile): EmittedProperty[] {
  return file.variables
    .filter(({ name, slot }) => name.startsWith('--') && slot.kind === 'css' && slot.preprocessor)
    .map(({ name, offset, slot, important }) => ({
      ...definitionAt(file, name, offset),
      value: file.textOf(slot),
      headers: headersOf(slot.block),
      blockStart: slot.block?.start,
      important,
    }));
}
