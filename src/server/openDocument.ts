import type { Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { CodeSettings } from '../lsp/codeSettings';
import { type ColorInContext, colorAt } from '../source/inspect';
import type { Project } from '../source/project/project';
import { MAX_DOCUMENT_LENGTH, type SourceFile } from '../source/syntax/sourceFile';
import type { Definition } from '../source/values/evaluation';
import type { Span } from '../span';

/** In a file above MAX_DOCUMENT_LENGTH, this many characters on each side of the cursor are read. */
const WINDOW = 10_000;

/** A color, and how to turn its places into the client's. */
export interface LocatedColor {
  readonly color: ColorInContext;
  readonly rangeOf: (span: Span) => Range;
  readonly lineOf: (definition: Definition) => number;
}

/** A document that the client has open, with the settings for its language. */
export class OpenDocument {
  /** Set when the file is deleted under it. */
  wasDeleted = false;
  private shared: { version: number; project: Project } | undefined;

  constructor(
    readonly path: string,
    readonly text: TextDocument,
    readonly settings: CodeSettings,
  ) {}

  private get isHuge(): boolean {
    return this.text.getText().length > MAX_DOCUMENT_LENGTH;
  }

  /** Puts its text in place of the file's, unless the project has this version already. */
  shareWith(project: Project): void {
    if (this.shared?.version === this.text.version && this.shared.project === project) return;
    this.shared = { version: this.text.version, project };
    if (this.isHuge) project.close(this.path);
    else this.openIn(project, this.text.getText());
  }

  /** Undefined for a file too large to read whole. */
  whole(project: Project): SourceFile | undefined {
    return this.isHuge ? undefined : project.source(this.path);
  }

  rangeOf({ start, end }: Span, shift = 0): Range {
    return { start: this.text.positionAt(start + shift), end: this.text.positionAt(end + shift) };
  }

  colorAt(project: Project, position: Position): LocatedColor | undefined {
    const offset = this.text.offsetAt(position);
    const shift = this.isHuge ? Math.max(0, offset - WINDOW) : 0;
    if (this.isHuge) this.openIn(project, this.text.getText().slice(shift, offset + WINDOW));
    try {
      const file = project.source(this.path);
      const color = file && colorAt(project, file, offset - shift);
      return (
        color && {
          color,
          rangeOf: (span) => this.rangeOf(span, shift),
          lineOf: ({ path, line }) => line + (path === this.path ? this.text.positionAt(shift).line : 0),
        }
      );
    } finally {
      if (this.isHuge) project.close(this.path);
    }
  }

  private openIn(project: Project, text: string): void {
    project.open({
      path: this.path,
      text,
      languageId: this.text.languageId,
      alphaOrder: this.settings.alphaOrder,
    });
  }
}
