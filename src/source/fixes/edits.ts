import type { Span } from '../../span';
import type { Project } from '../project/project';
import type { SourceFile } from '../syntax/sourceFile';

export interface Edit extends Span {
  readonly text: string;
}

/** Edits to one file, which do not overlap. */
export interface Change {
  readonly file: SourceFile;
  readonly edits: readonly Edit[];
}

export function editedText({ file, edits }: Change): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end, text: inserted }) => text.slice(0, start) + inserted + text.slice(end),
      file.text,
    );
}

/** Where an offset is after a change. The start of what is replaced stays the start. */
export function movedBy({ edits }: Change, offset: number): number {
  return edits
    .filter(({ end }) => end <= offset)
    .reduce((moved, { start, end, text }) => moved + text.length - (end - start), offset);
}

/** Runs `look` on the project as it would be after a change. */
export function afterChange<Result>(
  project: Project,
  change: Change,
  look: (changed: SourceFile) => Result,
): Result | undefined {
  const { path } = change.file;
  return project.withText(path, editedText(change), () => {
    const changed = project.source(path);
    return changed && look(changed);
  });
}

export const lineBreakOf = ({ text }: SourceFile): string => (text.includes('\r\n') ? '\r\n' : '\n');
