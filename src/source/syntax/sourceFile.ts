import type { AlphaOrder } from '../../color/hex';
import type { Span } from '../../span';
import { type Module, createModule } from './code/model';
import { readerFor } from './languages';
import { Lines } from './lines';
import type { Block, MarkupNode, Outline, Slot, Stylesheet, Variable } from './model';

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

function outlineOf({ text, path, languageId }: SourceText): Outline {
  let depth = 0;
  const outline: Outline = {
    text,
    path,
    slots: [],
    blocks: [],
    markup: [],
    variables: [],
    stylesheets: [],
    module: createModule(),
    holes: new Map(),
    embed(language, span) {
      if (depth >= MAX_EMBEDDING) return;
      depth++;
      readerFor(`.${language}`, language)(outline, span);
      depth--;
    },
  };
  readerFor(path, languageId)(outline, { start: 0, end: text.length });
  outline.slots.sort((a, b) => a.start - b.start);
  return outline;
}

/** One version of a file. It is parsed once, when more than its text is first needed. */
export class SourceFile {
  readonly text: string;
  readonly path: string;
  readonly alphaOrder: AlphaOrder | undefined;
  private cachedOutline: Outline | undefined;
  private cachedLines: Lines | undefined;

  constructor(private readonly source: SourceText) {
    this.text = source.text;
    this.path = source.path;
    this.alphaOrder = source.alphaOrder;
  }

  /** By their starts. */
  get slots(): readonly Slot[] {
    return this.outline.slots;
  }

  get blocks(): readonly Block[] {
    return this.outline.blocks;
  }

  get markup(): readonly MarkupNode[] {
    return this.outline.markup;
  }

  get variables(): readonly Variable[] {
    return this.outline.variables;
  }

  get stylesheets(): readonly Stylesheet[] {
    return this.outline.stylesheets;
  }

  get module(): Module {
    return this.outline.module;
  }

  get holes(): Outline['holes'] {
    return this.outline.holes;
  }

  get lines(): Lines {
    return (this.cachedLines ??= new Lines(this.text));
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  private get outline(): Outline {
    return (this.cachedOutline ??= outlineOf(this.source));
  }
}
