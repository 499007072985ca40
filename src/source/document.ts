import type { AlphaOrder } from '../color/hex';
import { readerFor } from './languages';
import { Lines, lastAtOrBefore } from './lines';
import type { Expression, Outline, Slot, Span } from './model';
import { type Definition, definitionsByName } from './values/definitions';

/** In characters. A larger file is read only near the cursor. */
export const MAX_DOCUMENT_LENGTH = 2_000_000;

/** HTML in a string in a script in HTML is about as far as real files go. */
const MAX_EMBEDDING = 4;

/** Slots overlap only where a template holds code, so the one around an offset starts shortly before it. */
const SLOTS_SEARCHED = 32;

export interface SourceFile {
  readonly text: string;
  /** Identifies the file, and tells its language where `languageId` does not. */
  readonly path: string;
  /** VS Code's id. */
  readonly languageId?: string;
  readonly alphaOrder?: AlphaOrder;
}

function outlineOf({ text, path, languageId, alphaOrder }: SourceFile): Outline {
  let depth = 0;
  const outline: Outline = {
    text,
    path,
    alphaOrder,
    slots: [],
    assignments: [],
    embed(language: string, span: Span) {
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

/** One version of a file, read once. */
export class SourceDocument {
  readonly text: string;
  readonly path: string;
  private readonly outline: Outline;
  private readonly expressions = new Map<Slot, Expression[]>();
  private cachedLines: Lines | undefined;
  private cachedDefinitions: Map<string, Definition[]> | undefined;

  constructor(file: SourceFile) {
    this.text = file.text;
    this.path = file.path;
    this.outline = outlineOf(file);
  }

  get slots(): readonly Slot[] {
    return this.outline.slots;
  }

  get lines(): Lines {
    return (this.cachedLines ??= new Lines(this.text));
  }

  get definitions(): ReadonlyMap<string, readonly Definition[]> {
    return (this.cachedDefinitions ??= definitionsByName(this.outline, this.lines));
  }

  /** Innermost first. An offset at a slot's end counts, as a cursor there touches it. */
  slotsAt(offset: number): Slot[] {
    const last = lastAtOrBefore(this.slots, ({ start }) => start, offset);
    return this.slots
      .slice(Math.max(0, last - SLOTS_SEARCHED), last + 1)
      .filter(({ end }) => offset <= end)
      .reverse();
  }

  expressionsIn(slot: Slot): Expression[] {
    const expressions = this.expressions.get(slot) ?? slot.expressions();
    this.expressions.set(slot, expressions);
    return expressions;
  }
}
