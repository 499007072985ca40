// The tables of tags that TIFF and EXIF share.

const BIG_TIFF = 43;
/** Bytes for a value of each type; those that are left out have one. */
const TYPE_SIZES: Partial<Record<number, number>> = { 3: 2, 4: 4, 5: 8, 13: 4, 16: 8, 18: 8 };

export interface Directory {
  /** A tag's first value, if it is a whole number. */
  number(tag: number): number | undefined;
  bytes(tag: number): Buffer | undefined;
  /** The directory that a tag points to. */
  child(tag: number): Directory | undefined;
}

/** Throws a RangeError, as its methods do, for what lies outside `file`. */
export function firstDirectory(file: Buffer): Directory {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const littleEndian = file.toString('latin1', 0, 2) === 'II';
  const read = (at: number, size: number): number => {
    if (size === 8) return Number(view.getBigUint64(at, littleEndian));
    if (size === 4) return view.getUint32(at, littleEndian);
    return size === 2 ? view.getUint16(at, littleEndian) : view.getUint8(at);
  };
  const [word, countSize] = read(2, 2) === BIG_TIFF ? [8, 8] : [4, 2];

  const directoryAt = (start: number): Directory => {
    const fields = new Map<number, { at: number; size: number; length: number }>();
    for (
      let entry = start + countSize, left = read(start, countSize);
      left > 0;
      entry += 4 + word * 2, left--
    ) {
      const size = TYPE_SIZES[read(entry + 2, 2)] ?? 1;
      const length = size * read(entry + 4, word);
      const valueAt = entry + 4 + word;
      fields.set(read(entry, 2), { at: length > word ? read(valueAt, word) : valueAt, size, length });
    }
    const number = (tag: number): number | undefined => {
      const field = fields.get(tag);
      return field && read(field.at, field.size);
    };
    return {
      number,
      bytes(tag) {
        const field = fields.get(tag);
        return field && file.subarray(field.at, field.at + field.length);
      },
      child(tag) {
        const at = number(tag);
        return at ? directoryAt(at) : undefined;
      },
    };
  };
  return directoryAt(read(word, word));
}
