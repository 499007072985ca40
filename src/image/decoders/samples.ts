/** The sample at `index` of a row that packs 1, 2, 4, 8 or 16 bits for each, the high bits first. */
export function sampleAt(row: Uint8Array, index: number, bits: number): number {
  if (bits === 16) return (row[index * 2] << 8) | row[index * 2 + 1];
  const bit = index * bits;
  return (row[bit >>> 3] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}
