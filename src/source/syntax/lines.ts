/** The index of the last item whose key is at most `value`, or -1. The items are sorted by key. */
export function lastAtOrBefore<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => number,
  value: number,
): number {
  let low = -1;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyOf(items[middle]) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Lines and columns count from 1. */
export class Lines {
  private readonly starts = [0];

  constructor(text: string) {
    for (const { index, 0: lineBreak } of text.matchAll(/\r\n?|\n/g))
      this.starts.push(index + lineBreak.length);
  }

  lineAt(offset: number): number {
    return lastAtOrBefore(this.starts, (start) => start, offset) + 1;
  }

  columnAt(offset: number): number {
    return offset - this.starts[this.lineAt(offset) - 1] + 1;
  }
}
