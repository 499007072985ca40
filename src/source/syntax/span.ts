/** UTF-16 offsets; the end is not included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Blocks and calls nested deeper than this are read as part of the deepest one. */
export const MAX_NESTING = 64;
