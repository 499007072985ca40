/** Blocks and calls nested deeper than this are read as part of the deepest one. */
export const MAX_NESTING = 64;
