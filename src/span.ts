/** UTF-16 offsets; the end is not included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}
