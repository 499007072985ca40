import type { AlphaOrder } from '../../color/hex';
import { type Module, createModule } from './code/model';
import { readerFor } from './languages';
import { Lines } from './lines';
import type { Block, MarkupNode, Outline, Slot, Stylesheet, Variable } from './model';
import type { Span } from './span';

/** In characters. The editor reads a larger file only near the cursor, and no name is followed into one. */
export const MAX_DOCUMENT_LENGTH = 2_000_000;

/** HTML in a string in a script in HTML is about as far as real files go. */
const MAX_EMBEDDING = 4;

export interface SourceText {
  readonly text: string;
  /** With forward slashes. It tells the language where `languageId` does not. */
  readonly path: string;
  /** VS Code's id. */
  readonly languageId?: string;
  /** The user's choice for this language, which overrides the platform's. */
  readonly alphaOrder?: AlphaOrder;
}

/** One version of a file, read once. */
export class SourceFile implements Outline {
  readonly text: string;
  readonly path: string;
  readonly alphaOrder: AlphaOrder | undefined;
  /** By their starts. */
  readonly slots: Slot[] = [];
  readonly blocks: Block[] = [];
  readonly markup: MarkupNode[] = [];
  readonly variables: Variable[] = [];
  readonly stylesheets: Stylesheet[] = [];
  readonly module: Module = createModule();
  readonly holes: Outline['holes'] = new Map();
  private cachedLines: Lines | undefined;
  private depth = 0;

  constructor({ text, path, languageId, alphaOrder }: SourceText) {
    this.text = text;
    this.path = path;
    this.alphaOrder = alphaOrder;
    readerFor(path, languageId)(this, { start: 0, end: text.length });
    this.slots.sort((a, b) => a.start - b.start);
  }

  get lines(): Lines {
    return (this.cachedLines ??= new Lines(this.text));
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  embed(language: string, span: Span): void {
    if (this.depth >= MAX_EMBEDDING) return;
    this.depth++;
    readerFor(`.${language}`, language)(this, span);
    this.depth--;
  }
}
