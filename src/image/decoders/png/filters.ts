// Undoes PNG's row filters (PNG specification, 9). Each byte was stored less a guess from its neighbors.

/** `step` is the bytes of a pixel, at least 1. `above` is all zeros for the first row. */
type Unfilter = (row: Uint8Array, above: Uint8Array, step: number) => void;

const none: Unfilter = () => undefined;

const sub: Unfilter = (row, _, step) => {
  for (let at = step; at < row.length; at++) row[at] += row[at - step];
};

const up: Unfilter = (row, above) => {
  for (let at = 0; at < row.length; at++) row[at] += above[at];
};

const average: Unfilter = (row, above, step) => {
  for (let at = 0; at < step; at++) row[at] += above[at] >> 1;
  for (let at = step; at < row.length; at++) row[at] += (row[at - step] + above[at]) >> 1;
};

/** Without branches, which a photograph's noise would make the processor guess wrong half the time. */
const paeth: Unfilter = (row, above, step) => {
  for (let channel = 0; channel < step; channel++) {
    for (let at = channel, left = 0, corner = 0; at < row.length; at += step) {
      const top = above[at];
      // The specification's three distances come down to where this lies among the two nearer neighbors.
      const threshold = corner * 3 - left - top;
      const excess = (left - top) & ((left - top) >> 31);
      const low = top + excess;
      const high = left - excess;
      const lowOrCorner = low ^ ((low ^ corner) & ((threshold - high) >> 31));
      const guess = high ^ ((high ^ lowOrCorner) & ((low - threshold) >> 31));
      row[at] = left = (row[at] + guess) & 255;
      corner = top;
    }
  }
};

const UNFILTERS = [none, sub, up, average, paeth];

/** `data` holds rows of `stride` bytes, each after its filter's number. Works in place, and gives the rows. */
export function unfilter(data: Uint8Array, stride: number, step: number): Uint8Array[] {
  const rows: Uint8Array[] = [];
  let above: Uint8Array = new Uint8Array(stride);
  for (let at = 0; at < data.length; at += stride + 1) {
    if (data[at] >= UNFILTERS.length) throw new RangeError('No such filter');
    const row = data.subarray(at + 1, at + 1 + stride);
    UNFILTERS[data[at]](row, above, step);
    rows.push((above = row));
  }
  return rows;
}
